using System.Diagnostics.CodeAnalysis;
using System.Runtime.Versioning;
using System.Speech.AudioFormat;
using System.Speech.Synthesis;

namespace EyeControl.Actuators.Sound.Windows;

/// <summary>Speech from the voices installed in Windows.</summary>
[SupportedOSPlatform("windows")]
internal static class WindowsSpeech
{
    /// <inheritdoc cref="Synthesizer"/>
    public static float[] Synthesize(string text, string? voice)
    {
        try
        {
            using var output = new MemoryStream();
            using var speech = new SpeechSynthesizer();
            if (!string.IsNullOrWhiteSpace(voice))
            {
                speech.SelectVoice(Find(speech, voice));
            }
            speech.SetOutputToAudioStream(
                output,
                new SpeechAudioFormatInfo(Clips.RateHz, AudioBitsPerSample.Sixteen, AudioChannel.Mono)
            );
            speech.Speak(text);
            return Clips.FromPcm(output.ToArray(), 0, Clips.RateHz);
        }
        // A damaged voice registry surfaces as any of several exceptions, and none is worth the user's control of the computer.
        catch (Exception error) when (error is not SoundException)
        {
            throw new SoundException(
                "Windows cannot speak; add a voice under Settings, Time and language, Speech.",
                error
            );
        }
    }

    [SuppressMessage("Globalization", "CA1304", Justification = "The voices of every language are wanted.")]
    private static string Find(SpeechSynthesizer speech, string voice) =>
        speech
            .GetInstalledVoices()
            .Select(installed => installed.VoiceInfo)
            .FirstOrDefault(info =>
                info.Culture.Name.StartsWith(voice, StringComparison.OrdinalIgnoreCase)
                || info.Name.Split(' ').Append(info.Name).Contains(voice, StringComparer.OrdinalIgnoreCase)
            )
            ?.Name
        ?? throw new SoundException(
            $"Windows has no voice \"{voice}\"; add it under Settings, Time and language, Speech."
        );
}
