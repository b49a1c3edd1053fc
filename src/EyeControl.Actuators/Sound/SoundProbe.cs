namespace EyeControl.Actuators.Sound;

internal sealed record SoundReport(bool Works, string Sentence);

/// <summary>Tries the speaker and the speech without making a sound.</summary>
internal static class SoundProbe
{
    public static IReadOnlyList<SoundReport> Check(SoundSystem? system = null, string? voice = null)
    {
        system ??= SoundSystem.OfThisComputer;
        return [CheckSpeaker(system), Try(() => system.Synthesize("Test", voice), "Speech works.")];
    }

    public static SoundReport CheckSpeaker(SoundSystem? system = null) =>
        Try(
            () => (system ?? SoundSystem.OfThisComputer).OpenSpeaker().Dispose(),
            "The sound device opens; keep its volume up for the call for help."
        );

    private static SoundReport Try(Action attempt, string success)
    {
        try
        {
            attempt();
            return new SoundReport(Works: true, success);
        }
        catch (SoundException error)
        {
            return new SoundReport(Works: false, error.Message);
        }
    }
}
