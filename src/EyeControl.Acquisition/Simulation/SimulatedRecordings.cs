using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Simulation;

/// <summary>Whole labelled recordings of a simulated person. Each kind is another sitting, so none repeats another's noise.</summary>
internal static class SimulatedRecordings
{
    /// <summary>Time for a detector's filters to settle before the first gesture.</summary>
    public const double LeadInSeconds = 3;

    private const double TailSeconds = 2.5;

    public static SignalClip Calibration(int seed, FrontEndPreset? frontEnd = null)
    {
        using var person = new SimulatedPerson(seed, frontEnd, take: 1);
        var script = CalibrationScript.For(person.Layout, seed);
        person.Follow(script);
        return new SignalClip(person.Layout, Record(person, script.DurationSeconds), script.Events);
    }

    public static SignalClip Gestures(int seed, IEnumerable<string> labels, FrontEndPreset? frontEnd = null)
    {
        using var person = new SimulatedPerson(seed, frontEnd, take: 2);
        foreach (var label in labels)
        {
            person.Perform(label, LeadInSeconds);
        }
        var frames = new List<double>();
        while (!person.IsIdle)
        {
            frames.AddRange(Record(person, 0.2));
        }
        frames.AddRange(Record(person, TailSeconds));
        return new SignalClip(person.Layout, frames.ToArray(), Windows(person.TakePerformed()));
    }

    /// <summary>Reading and looking around by turns, with natural blinks and no gesture.</summary>
    public static SignalClip Everyday(int seed, double seconds, FrontEndPreset? frontEnd = null)
    {
        const double TurnSeconds = 20;
        using var person = new SimulatedPerson(seed, frontEnd, take: 3);
        var frames = new List<double>();
        for (var turn = 0; turn * TurnSeconds < seconds; turn++)
        {
            person.Activity = turn % 2 == 0 ? Activity.Reading : Activity.LookingAround;
            frames.AddRange(Record(person, Math.Min(TurnSeconds, seconds - turn * TurnSeconds)));
        }
        return new SignalClip(person.Layout, frames.ToArray(), []);
    }

    /// <summary>The next stretch of the person's signal.</summary>
    public static double[] Record(SimulatedPerson person, double seconds)
    {
        var frames = new double[(int)Math.Round(seconds * person.Layout.RateHz) * person.Layout.Channels.Count];
        person.Read(frames);
        return frames;
    }

    /// <summary>Labels as a cue would give them: a window in which each movement starts.</summary>
    public static Annotation[] Windows(IEnumerable<Annotation> performed) =>
        [
            .. performed.Select(movement => new Annotation(
                Math.Round(movement.OnsetSeconds - 0.3, 3),
                0.8,
                movement.Label
            )),
        ];
}
