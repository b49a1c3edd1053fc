using CsCheck;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Evaluation;
using EyeControl.Detection.Gestures;
using static EyeControl.Detection.Gestures.Gesture;
using static EyeControl.Detection.Tests.Evaluation.Labelled;

namespace EyeControl.Detection.Tests.Evaluation;

public sealed class ScoringTests
{
    [Theory]
    [InlineData(9.89, 0)]
    [InlineData(9.91, 1)]
    [InlineData(11.09, 1)]
    [InlineData(11.11, 0)]
    public void Onset_AtTheEdgeOfItsWindow_HitsWithinATenthOfASecond(double onsetSeconds, int hits)
    {
        var score = Card([new(10, 1, "left")], [Found(Left, onsetSeconds)]).Overall;

        Assert.Equal((1, hits, 1 - hits), (score.Cues, score.Hits, score.False));
    }

    [Fact]
    public void Window_AnsweredTwice_IsHitOnceAndTheRepeatIsFalse() =>
        Assert.Equal(["left>left", "none>left"], Pairs([new(10, 2, "left")], Found(Left, 10.2), Found(Left, 11.5)));

    [Fact]
    public void Window_AnsweredWronglyAndThenRightly_IsHit() =>
        Assert.Equal(["left>left", "none>up"], Pairs([new(10, 2, "left")], Found(Up, 10.2), Found(Left, 11.5)));

    [Fact]
    public void UnscoredWindow_ForgivesFalseDetections_ButKeepsHits() =>
        Assert.Equal(
            ["left>left", "none>up"],
            Pairs(
                [new(5, 20, "Unscored"), new(10, 1, "left")],
                Found(Up, 6),
                Found(Left, 10.5),
                Found(Up, 24),
                Found(Up, 25.05)
            )
        );

    [Fact]
    public void OtherAndUnknownLabels_MustStaySilent() =>
        Assert.Equal(
            ["other>frontalis", "other>none"],
            Pairs([new(5, 1, "other"), new(10, 1, "jaw clench")], Found(Frontalis, 5.5), Found(Blink, 10.5))
        );

    [Fact]
    public void DetectedAnnotations_AreNeitherCuesNorOther() =>
        Assert.Equal(["none>left"], Pairs([new(5, 1, "detected left")], Found(Left, 5.5)));

    [Fact]
    public void Marker_StandsForTheSecondAfterIt_AndCuesPastTheEndAreDropped() =>
        Assert.Equal(["left>left"], Pairs([new(5, 0, "left"), new(130, 1, "left")], Found(Left, 5.8)));

    [Fact]
    public void MissedCue_IsTakenForAFalseCommandRatherThanABlink() =>
        Assert.Equal(
            ["long_blink>up", "long_blink>blink"],
            Pairs(
                [new(5, 2, "long_blink"), new(10, 2, "long_blink")],
                Found(Blink, 5.1),
                Found(Up, 6),
                Found(Blink, 10.5)
            )
        );

    [Fact]
    public void Blinks_CountOnlyWhenAllAreLabelled()
    {
        Annotation[] labels = [new(5, 1, "blink"), new(10, 1, "blink"), new(15, 1, "left")];
        GestureEvent[] found = [Found(Blink, 5.5), Found(Left, 15.5), Found(Blink, 30)];

        var usual = Card(labels, found);
        var strict = Card(labels, found, new ScoringRules(ScoresBlinks: true));

        Assert.Equal((1, 1, 0), (usual.Overall.Cues, usual.Overall.Hits, usual.Overall.False));
        Assert.Equal((0.5, null, null), (usual.Of(Blink).Recall, usual.Of(Blink).Precision, usual.Of(Blink).F1));
        Assert.Equal((3, 2, 1), (strict.Overall.Cues, strict.Overall.Hits, strict.Overall.False));
    }

    [Fact]
    public void Figures_OfAWorkedExample_AreAsByHand()
    {
        var card = Card(
            [
                new(10, 1, "left"),
                new(20, 1, "left"),
                new(30, 1, "left"),
                new(40, 1, "left"),
                new(50, 1, "up"),
                new(60, 1, "other"),
            ],
            [Found(Left, 10.5, 0.4), Found(Left, 20.5, 0.9), Found(Up, 30.5), Found(Up, 50.5, 0.6), Found(Left, 90)]
        );

        var (all, matrix) = (card.Overall, card.Confusion());

        Assert.Equal((0.6, 0.6, 0.6, 1.0), (all.Precision, all.Recall, all.F1, all.FalsePerMinute));
        Assert.Equal(0.6, all.MedianDelaySeconds ?? 0, 1e-9);
        Assert.Equal(0.84, all.DelaySeconds(0.9) ?? 0, 1e-9);
        Assert.Equal((2.0 / 3, 0.5, 4.0 / 7), (card.Of(Left).Precision, card.Of(Left).Recall, card.Of(Left).F1));
        Assert.Equal(["left", "up", "other", "none"], matrix.Cued);
        Assert.Equal(["left", "up", "none"], matrix.Detected);
        Assert.Equal(
            [
                [2, 1, 1],
                [0, 1, 0],
                [0, 0, 1],
                [1, 0, null],
            ],
            matrix.Counts
        );
    }

    [Fact]
    public void Figures_WithNothingToDivideBy_AreNull()
    {
        var score = Card([], []).Overall;

        Assert.Equal((null, null, null, null), (score.Precision, score.Recall, score.F1, score.MedianDelaySeconds));
        Assert.Equal(0, score.FalsePerMinute);
    }

    [Fact]
    public void Matching_OfAnyOverlappingWindows_CountsEveryCueAndEveryCommandOnce()
    {
        var label = Gen.Select(Gen.Double[0, 30], Gen.Double[0.1, 6], Gen.Int[0, 2], (onset, length, kind) =>
            new Annotation(onset, length, new[] { "left", "up", "other" }[kind])
        );
        var detection = Gen.Select(Gen.Int[0, 3], Gen.Double[0, 40], (gesture, onset) =>
            Found((Gesture)gesture, onset)
        );
        foreach (var (labels, found) in Gen.Select(label.Array[0, 12], detection.Array[0, 12]).Cases(300))
        {
            var card = Card(labels, [.. found.OrderBy(item => item.OnsetSeconds)]);

            Assert.Equal(labels.Count(item => item.Label != "other"), card.Overall.Cues);
            Assert.Equal(found.Length, card.Overall.Hits + card.Overall.False);
            // No window is left unanswered while its gesture was seen within it and called false.
            var wrong = card.Outcomes.Where(outcome => !outcome.IsHit).ToList();
            Assert.DoesNotContain(wrong.SelectMany(missed => wrong.Select(stray => (missed.Cue, stray.Found))), pair =>
                pair is ({ } cue, { } seen) && cue.Gesture == seen.Gesture && cue.Holds(seen.OnsetSeconds, 0.1)
            );
        }
    }

    private static IEnumerable<string> Pairs(Annotation[] labels, params GestureEvent[] found) =>
        Card(labels, found).Outcomes.Select(outcome => $"{outcome.CuedLabel}>{outcome.FoundLabel}");

    private static Scorecard Card(Annotation[] labels, GestureEvent[] found, ScoringRules? rules = null)
    {
        rules ??= new ScoringRules();
        var recording = Ramp("a", "ann", seconds: 120, labels);
        var fold = new Fold("a", SplitKind.None, [], [recording.Whole]);
        return new Scorecard(
            "any",
            [new Trial(fold, recording.Whole, EventMatcher.Match(recording.Windows, found, rules))],
            rules
        );
    }
}
