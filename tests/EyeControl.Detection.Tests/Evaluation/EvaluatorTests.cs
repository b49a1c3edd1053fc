using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Evaluation;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Tests.Evaluation;

public sealed class EvaluatorTests
{
    private static readonly Contender Thresholds = Contender.Named("threshold");

    [Fact]
    public void HeldOutRecording_WithItsLabelsSwapped_IsAllWrong()
    {
        var clip = Glances(seed: 1, "left", "right");
        var later = Glances(seed: 1, "right", "left");
        var swapped = later with
        {
            Events = [.. later.Events.Select(cue => cue with { Label = cue.Label == "left" ? "right" : "left" })],
        };

        var result = Run(Splits.Fixed([Of("ann", clip)], [Of("ann", swapped)]));

        Assert.Equal(
            [
                [0, 6, 0],
                [6, 0, 0],
                [0, 0, null],
            ],
            result.Scorecards[0].Confusion().Counts
        );
        Assert.Contains(result.Notes, note => note.Contains("--person", StringComparison.Ordinal));
    }

    [Fact]
    public void BlocksOfTime_AddUpToTheRecording_WithItsOwnTimes()
    {
        var recording = Of("ann", Glances(seed: 2, "left", "right"));
        var steps = new List<string>();

        var card = new Evaluator(new ScoringRules(), steps.Add)
            .CrossValidate(Splits.ByTime([recording], 3), [Thresholds])
            .Scorecards[0];

        Assert.Equal((12, 12, 0), (card.Overall.Cues, card.Overall.Hits, card.Overall.False));
        Assert.Equal(recording.Clip.DurationSeconds / 60, card.Overall.Minutes, 1e-9);
        Assert.Equal(["threshold", "threshold", "threshold"], steps);
    }

    [Fact]
    public void Gesture_ThatTrainingNeverSaw_IsMissedAndNoted()
    {
        var result = Run(Splits.Fixed([Of("ann", Glances(3, "left"))], [Of("ann", Glances(3, "left", "up"))]));

        Assert.Equal(0, result.Scorecards[0].Of(Gesture.Up).Recall);
        Assert.Contains(result.Notes, note => note.Contains("has no up to learn from", StringComparison.Ordinal));
    }

    [Fact]
    public void Pooling_PeopleOfOtherGainAndSign_ServesAStrangerWiredLikeTheMost()
    {
        LabelledRecording Person(int seed, double gain)
        {
            var clip = Glances(seed, "left", "right");
            var scaled = clip.Frames.ToArray().Select(value => gain * value).ToArray();
            // Scaled, the values are no longer microvolts.
            var layout = clip.Layout with
            {
                Channels = [.. clip.Layout.Channels.Select(each => each with { Unit = "" })],
            };
            return Of($"p{seed}", clip with { Layout = layout, Frames = scaled });
        }
        LabelledRecording[] train = [Person(4, -1), Person(5, -40), Person(7, 0.05)];

        var lesson = Lessons.Pooled([.. train.Select(recording => recording.Whole)], saccades: false, _ => { });
        var result = Run(Splits.Fixed(train, [Person(6, -3)]));

        Assert.Equal(
            3,
            lesson.ExamplesOf(Gesture.Left).CountBy(example => example.Take).Count(count => count.Value >= 5)
        );
        Assert.InRange(result.Scorecards[0].Overall.F1 ?? 0, 0.8, 1);
        Assert.Contains(
            "'p7' is reversed",
            Assert.Single(result.Notes, note => note.Contains("reversed", StringComparison.Ordinal)),
            StringComparison.Ordinal
        );
    }

    private static SignalClip Glances(int seed, params string[] labels) =>
        SimulatedRecordings.Gestures(seed, Enumerable.Repeat(labels, 6).SelectMany(round => round));

    private static LabelledRecording Of(string person, SignalClip clip) =>
        new(person + ".csv", person, clip, saccades: false);

    private static EvaluationResult Run(SplitPlan plan) =>
        new Evaluator(new ScoringRules(), _ => { }).CrossValidate(plan, [Thresholds]);
}
