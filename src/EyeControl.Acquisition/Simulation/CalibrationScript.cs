using EyeControl.Acquisition.Signals;
using static EyeControl.Acquisition.Simulation.MovementLabels;

namespace EyeControl.Acquisition.Simulation;

/// <summary>The cues of a calibration, for a real person or the simulated one. It takes under three minutes.</summary>
internal sealed record CalibrationScript(IReadOnlyList<Cue> Cues, double DurationSeconds)
{
    private const int Rounds = 6;
    private const double LeadInSeconds = 3;
    private const double WindowSeconds = 1.8;
    private const double EverydaySeconds = 16;
    private const double SettleSeconds = 1.5;
    private const double LongestRoundSeconds = 23;

    private static readonly Step[] Steps =
    [
        new(Left, 2.5, "Look far left, and straight back"),
        new(Right, 2.5, "Look far right, and straight back"),
        new(Up, 2.5, "Look far up, and straight back"),
        new(Down, 2.5, "Look far down, and straight back"),
        new(Blink, 2.0, "Blink once"),
        new(LongBlink, 3.0, "Shut your eyes for one second"),
        new(DoubleBlink, 2.4, "Blink twice, quickly"),
        new(TripleBlink, 2.8, "Blink three times, quickly"),
        new(Frontalis, 2.7, "Raise your eyebrows, and relax"),
    ];

    /// <summary>The labels for the recording. Reading and looking around have none, since unlabelled time means just that.</summary>
    public IReadOnlyList<Annotation> Events =>
        [.. Cues.Where(cue => cue.IsGesture).Select(cue => new Annotation(cue.OnsetSeconds, WindowSeconds, cue.Label))];

    /// <summary>Six rounds of every gesture that these channels can show, each round in another order.</summary>
    public static CalibrationScript For(SignalLayout layout, int seed = 0)
    {
        var steps = Steps.Where(step => layout.Channels.Any(channel => Shows(channel.Role, step.Label))).ToArray();
        if (steps.Length == 0)
        {
            throw new InputException(
                "None of these channels picks up the eyes or eyebrows; name one heog, veog or emg with --channels."
            );
        }
        // With few gestures there is time for a longer rest after each.
        var spareSeconds = Math.Min(0.8, (LongestRoundSeconds - steps.Sum(step => step.Seconds)) / steps.Length);
        var dice = new Dice(seed);
        var cues = new List<Cue>();
        var time = LeadInSeconds;
        for (var round = 1; round <= Rounds; round++)
        {
            dice.Shuffle<Step>(steps);
            foreach (var step in steps)
            {
                Add(step.Label, WindowSeconds, step.Instruction, step.Seconds + spareSeconds);
            }
            if (round == Rounds / 3)
            {
                Add(Cue.Reading, EverydaySeconds, "Read something, as you usually do", EverydaySeconds + SettleSeconds);
            }
            else if (round == 2 * Rounds / 3)
            {
                Add(Cue.LookingAround, EverydaySeconds, "Look around the screen", EverydaySeconds + SettleSeconds);
            }
        }
        return new CalibrationScript(cues, time + 1);

        void Add(string label, double durationSeconds, string instruction, double slotSeconds)
        {
            cues.Add(new Cue(label, time, durationSeconds, instruction));
            time = Math.Round(time + slotSeconds, 2);
        }
    }

    public CalibrationScript Delayed(double seconds) =>
        new([.. Cues.Select(cue => cue with { OnsetSeconds = cue.OnsetSeconds + seconds })], DurationSeconds + seconds);

    private static bool Shows(ChannelRole role, string label) =>
        role switch
        {
            ChannelRole.Heog => label is Left or Right,
            ChannelRole.Veog or ChannelRole.Eeg => label is not (Left or Right),
            ChannelRole.Emg => label is Frontalis,
            ChannelRole.Ecg => false,
            _ => true,
        };

    private sealed record Step(string Label, double Seconds, string Instruction);
}
