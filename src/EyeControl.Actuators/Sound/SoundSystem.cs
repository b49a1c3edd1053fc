using EyeControl.Actuators.Sound.Linux;
using EyeControl.Actuators.Sound.Windows;

namespace EyeControl.Actuators.Sound;

/// <summary>Where sound goes and where speech comes from.</summary>
/// <param name="OpenSpeaker">Throws <see cref="SoundException"/> when there is no device.</param>
/// <param name="Synthesize">Makes speech.</param>
internal sealed record SoundSystem(Func<ISpeaker> OpenSpeaker, Synthesizer Synthesize)
{
    public static SoundSystem OfThisComputer { get; } =
        OperatingSystem.IsWindows()
            ? new(WinMmSpeaker.Open, WindowsSpeech.Synthesize)
            : new(() => AlsaSpeaker.Open("default"), Espeak.Synthesize);
}
