using EyeControl.Acquisition.Recordings;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Tests.Modes;

/// <summary>Real people reading, writing and browsing, with a gesture spliced in every 22 seconds.</summary>
public class OfficeWorkTests(ITestOutputHelper output)
{
    [Theory]
    [InlineData("s01")]
    [InlineData("s03")]
    [InlineData("s05")]
    [InlineData("s07")]
    public void OfficeWork_EitherClassifier_NeverWakesOrCallsForHelp(string person)
    {
        var folder = Requires.Shared($"bench/tasks/office/{person}");
        var profile = Calibrator.Calibrate([Recording.Open($"{folder}/calibration/run1.csv").ReadClip()]).Profile;
        var work = Recording.Open($"{folder}/test/run1.csv").ReadClip();
        foreach (var classifier in Enum.GetValues<ClassifierKind>())
        {
            var found = GestureDetection
                .FindGestures(work.OpenSource(), profile with { Classifier = classifier })
                .ToArray();
            Assert.True(
                found.Count(gesture => gesture.Gesture != Gesture.Blink) > 20,
                "The detector found too little to tell."
            );
            // Someone with fewer gestures is at more risk, because fewer stray ones break a sequence.
            foreach (
                var gestures in GestureSets.Every.Where(set => GestureSets.Parse(set).All(profile.Gestures.Contains))
            )
            {
                Assert.Empty(Replay(found, gestures, ModeKind.Paused).Log);
                Assert.DoesNotContain(Replay(found, gestures, ModeKind.Cursor).Actions, action =>
                    action is HelpAction or RecalibrateAction
                );
            }
        }
    }

    /// <summary>Simulated, and ten times worse than those recordings: 15 stray glances a minute, mostly to and fro.</summary>
    [Theory]
    [InlineData(GestureSets.All, 0)]
    [InlineData(GestureSets.GlancesAndLongBlink, 0)]
    [InlineData(GestureSets.SidewaysAndBrow, 0)]
    [InlineData(GestureSets.Brow, 0)]
    [InlineData(GestureSets.Glances, 0)]
    [InlineData(GestureSets.Sideways, 2)]
    public void StrayGestures_AHundredHoursOfReading_SeldomIfEverSpellASequence(string names, int limit)
    {
        var gestures = GestureSets.Parse(names);
        var settings = new ControlSettings();
        var sequences = GestureSequences.For(new GestureScheme(settings, gestures));
        var strays = Strays(gestures).TakeWhile(stray => stray.OnsetSeconds < 100 * 3600).ToArray();
        var count = new[] { sequences.Wake, sequences.Help }.Sum(steps =>
            strays.Count(new SequenceListener(SequencePurpose.Wake, steps, settings.SequenceRestSeconds).Hear)
        );
        output.WriteLine($"{count} in {strays.Length} stray gestures");
        Assert.InRange(count, 0, limit);
    }

    /// <summary>One in fifty is a gesture other than a glance, which makes one of those every three minutes.</summary>
    private static IEnumerable<GestureEvent> Strays(Gesture[] gestures)
    {
        var random = new Random(1);
        Gesture[] glances = [.. gestures.Where(gesture => gesture.IsGlance())];
        Gesture[] others = [.. gestures.Except(glances)];
        var index = 0;
        for (var time = 0.0; ; time += 1 - 3 * Math.Log(1 - random.NextDouble()))
        {
            var isOther = random.Next(50) == 0;
            index = random.NextDouble() < 0.6 ? index ^ 1 : random.Next(4);
            if ((isOther ? others : glances) is [_, ..] kind)
            {
                yield return new GestureEvent(kind[index % kind.Length], time, 0.8, 1, time + 1);
            }
        }
    }

    private static Person Replay(GestureEvent[] found, string gestures, ModeKind mode)
    {
        var person = new Person(gestures, mode);
        foreach (var gesture in found.Where(gesture => person.Gestures.Contains(gesture.Gesture)))
        {
            person.Controller.OnGesture(gesture);
        }
        return person;
    }
}
