using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Evaluation;
using static EyeControl.Detection.Tests.Evaluation.Labelled;

namespace EyeControl.Detection.Tests.Evaluation;

public sealed class SplitTests
{
    private static readonly LabelledRecording[] Study =
    [
        Cued("a1", "ann", 10, "left", "up"),
        Cued("a2", "ann", 10, "left", "up"),
        Cued("a3", "ann", 10, "left", "up"),
        Cued("b1", "bob", 10, "left", "up"),
        Cued("b2", "bob", 10, "left", "up"),
        Cued("c1", "cy", 10, "left", "up"),
    ];

    [Fact]
    public void ByRecording_OfSeveralPeople_StaysWithinEachPerson()
    {
        var plan = Splits.ByRecording(Study[..5], folds: null);

        Assert.Equal(["a2 a3>a1", "a1 a3>a2", "a1 a2>a3", "b2>b1", "b1>b2"], Sides(plan));
        Assert.DoesNotContain(plan.Folds, fold => fold.IsPooled);
    }

    [Fact]
    public void ByRecording_InTwoFolds_DealsWholeRecordings() =>
        Assert.Equal(["a2>a1 a3", "a1 a3>a2"], Sides(Splits.ByRecording(Study[..3], folds: 2)));

    [Fact]
    public void ByRecording_OfOneRecording_CutsItAndSaysSo()
    {
        var plan = Splits.ByRecording(Study[5..], folds: null);

        Assert.Equal([0, 10, 18, 26, 34], plan.Folds.Select(fold => Assert.Single(fold.Test).FromSeconds));
        Assert.StartsWith(
            "Split by time: there is only one recording",
            Assert.Single(plan.Sentences),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void ByPerson_HoldsOutAllOfAPerson()
    {
        var plan = Splits.ByPerson(Study, folds: null);

        Assert.Equal(["b1 b2 c1>a1 a2 a3", "a1 a2 a3 c1>b1 b2", "a1 a2 a3 b1 b2>c1"], Sides(plan));
        Assert.All(plan.Folds, fold => Assert.True(fold.IsPooled));
    }

    [Fact]
    public void Suited_WhenEachRecordingHoldsOneGesture_SplitsByTime()
    {
        var plan = Splits.Suited([Cued("l", "ann", 6, "left"), Cued("u", "ann", 6, "up")], folds: 3);

        Assert.Equal(["l u>l u", "l l u u>l u", "l u>l u"], Sides(plan));
        Assert.Contains("left is cued in only one recording", plan.Sentences[0], StringComparison.Ordinal);
    }

    [Fact]
    public void Fixed_CalibratesKnownPeople_AndPoolsForStrangers()
    {
        var plan = Splits.Fixed([Study[0], Study[3]], [Study[1], Study[4], Study[5]]);

        Assert.Equal(["a1>a2", "b1>b2", "a1 b1>c1"], Sides(plan));
        Assert.Equal([false, false, true], plan.Folds.Select(fold => fold.IsPooled));
    }

    [Fact]
    public void ByTime_WithNoGapBetweenCues_IsRefused() =>
        Assert.Throws<InputException>(() =>
            Splits.ByTime([Ramp("a", "ann", 30, new(1, 20, "left"), new(9, 20, "up"))], null)
        );

    [Theory]
    [InlineData(1, 2)]
    [InlineData(2, 5)]
    [InlineData(3, 9)]
    [InlineData(4, 100)]
    public void ByTime_WithIrregularCues_TestsEachSampleOnceAndNeverTrainsOnIt(int seed, int folds)
    {
        var random = new Random(seed);
        var cues = Enumerable
            .Range(0, 30)
            .Select(_ => new Annotation(118 * random.NextDouble(), 2 * random.NextDouble(), "left"));
        var recording = Ramp("a", "ann", 120, [.. cues]);
        var everySample = recording.Clip.Frames.ToArray();

        var plan = Splits.ByTime([recording], folds);

        Assert.Equal(everySample, Samples(plan.Folds.SelectMany(fold => fold.Test)));
        Assert.All(plan.Folds, fold => Assert.Equal(everySample, Samples(fold.Train.Concat(fold.Test)).Order()));
        Assert.All(plan.Folds.Select(fold => fold.Test[0].FromSeconds), cut =>
            Assert.DoesNotContain(recording.Windows, cue => cue.StartSeconds < cut && cut < cue.EndSeconds)
        );
    }

    [Fact]
    public void Segment_AsAClip_KeepsItsOwnCuesAndWhatIsUnscoredInIt()
    {
        var recording = Ramp(
            "a",
            "ann",
            40,
            new(2, 1, "up"),
            new(8, 4, "unscored"),
            new(15, 1, "left"),
            new(25, 1, "down")
        );

        var clip = new Segment(recording, 10, 20).ToClip();

        Assert.Equal([new(-2, 4, "unscored"), new(5, 1, "left")], clip.Events);
        Assert.Equal((100, 100), (clip.Frames.Span[0], clip.FrameCount));
    }

    private static IEnumerable<double> Samples(IEnumerable<Segment> segments) =>
        segments.SelectMany(segment => segment.ToClip().Frames.ToArray());

    private static IEnumerable<string> Sides(SplitPlan plan)
    {
        static string Names(IEnumerable<Segment> side) =>
            string.Join(' ', side.Select(segment => segment.Recording.Name));

        return plan.Folds.Select(fold => $"{Names(fold.Train)}>{Names(fold.Test)}");
    }
}
