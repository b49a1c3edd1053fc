namespace EyeControl.Actuators.Sound;

/// <summary>An open sound device that takes mono samples at <see cref="Clips.RateHz"/>. Disposing lets it finish.</summary>
internal interface ISpeaker : IDisposable
{
    /// <summary>Waits while the device's buffer is full.</summary>
    /// <exception cref="SoundException">The device has gone.</exception>
    void Write(ReadOnlySpan<short> samples);
}

/// <summary>Turns text into mono samples at <see cref="Clips.RateHz"/>.</summary>
/// <param name="text">What to say.</param>
/// <param name="voice">A voice or language; null for the system's default.</param>
/// <exception cref="SoundException">There is no speech on this computer, or no such voice.</exception>
internal delegate float[] Synthesizer(string text, string? voice);

/// <summary>Sound or speech does not work. The message is one sentence with the cause and the remedy.</summary>
internal sealed class SoundException(string message, Exception? cause = null) : Exception(message, cause);
