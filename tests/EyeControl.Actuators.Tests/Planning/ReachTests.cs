using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Tests.Modes;

namespace EyeControl.Actuators.Tests.Planning;

/// <summary>What a click and a character cost. Each limit is just above today's figure, which the test prints.</summary>
public class ReachTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData(GestureSets.All, 0, 7.6)]
    [InlineData(GestureSets.All, 0.05, 8.9)]
    [InlineData(GestureSets.GlancesAndLongBlink, 0, 7.6)]
    [InlineData(GestureSets.GlancesAndLongBlink, 0.05, 10.8)]
    [InlineData(GestureSets.Glances, 0, 9)]
    [InlineData(GestureSets.Glances, 0.05, 13.6)]
    [InlineData(GestureSets.SidewaysAndBrow, 0, 13.4)]
    [InlineData(GestureSets.Sideways, 0, 16)]
    [InlineData(GestureSets.Sideways, 0.05, 39)]
    [InlineData(GestureSets.Brow, 0, 7.6)]
    public void Zoom_AnyPointOnFullHd_TakesFewGestures(string gestures, double errorRate, double limit) =>
        AssertClickCost(PointingStyle.Zoom, gestures, errorRate, limit, pointCount: 500);

    [Theory]
    [InlineData(GestureSets.All, 12.8)]
    [InlineData(GestureSets.Glances, 14.2)]
    [InlineData(GestureSets.SidewaysAndBrow, 11.9)]
    [InlineData(GestureSets.Vertical, 12.7)]
    [InlineData(GestureSets.Brow, 8.6)]
    public void Glide_AnyPointOnFullHd_TakesFewGestures(string gestures, double limit) =>
        AssertClickCost(PointingStyle.Glide, gestures, 0, limit, pointCount: 100);

    [Theory]
    [InlineData(GestureSets.All, false, 0, 1.06)]
    [InlineData(GestureSets.All, true, 0, 1.23)]
    [InlineData(GestureSets.All, false, 0.05, 1.21)]
    [InlineData(GestureSets.All, true, 0.05, 1.4)]
    [InlineData(GestureSets.GlancesAndLongBlink, false, 0, 1.08)]
    [InlineData(GestureSets.Glances, false, 0, 1.22)]
    [InlineData(GestureSets.Glances, true, 0, 1.48)]
    [InlineData(GestureSets.Glances, false, 0.05, 1.65)]
    [InlineData(GestureSets.Sideways, false, 0, 2.37)]
    public void Typing_StandardPhrases_TakesFewGesturesACharacter(
        string gestures,
        bool isSteady,
        double errorRate,
        double limit
    )
    {
        var phrases = File.ReadAllLines(Requires.Shared("bench/phrases.txt"));
        var settings = new ControlSettings { Layout = isSteady ? KeyboardLayout.Steady : KeyboardLayout.Predictive };
        // Each phrase starts afresh, so that nothing is learned from the others.
        var gestureCount = phrases
            .Select((phrase, seed) => Count(new TypingGoal(phrase), settings, gestures, errorRate, seed))
            .Sum();
        Report((double)gestureCount / phrases.Sum(phrase => phrase.Length), limit);
    }

    private static int Count(IGoal goal, ControlSettings settings, string gestures, double errorRate, int seed) =>
        GoalSeeker
            .Plan(goal, settings, GestureSets.Parse(gestures), new() { ErrorRate = errorRate, Seed = seed })
            .Count;

    private void AssertClickCost(PointingStyle style, string gestures, double errorRate, double limit, int pointCount)
    {
        var random = new Random(1);
        var mean = Enumerable
            .Range(0, pointCount)
            .Average(seed =>
                Count(
                    new ClickGoal(new PixelPoint(random.Next(1920), random.Next(1080))),
                    new ControlSettings { Pointing = style },
                    gestures,
                    errorRate,
                    seed
                )
            );
        Report(mean, limit);
    }

    private void Report(double figure, double limit)
    {
        output.WriteLine(FormattableString.Invariant($"{figure:F3} gestures"));
        Assert.InRange(figure, 0.5, limit);
    }
}
