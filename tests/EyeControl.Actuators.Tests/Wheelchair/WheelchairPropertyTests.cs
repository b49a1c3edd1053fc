using CsCheck;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Codes;
using EyeControl.Detection.Gestures;
using static EyeControl.Actuators.Tests.Wheelchair.ChairRig;

namespace EyeControl.Actuators.Tests.Wheelchair;

public sealed class WheelchairPropertyTests
{
    private static readonly string[] People =
    [
        Everything,
        "left right up down",
        "left right",
        "left right frontalis",
        "up down",
        "frontalis long_blink",
        "frontalis",
    ];

    private static readonly Gen<Story> Stories = Gen.Select(
        Gen.OneOf(People),
        Gen.Select(Gen.Double[0.05, 0.6], Gen.Int[1, 5], Gen.Double[0.5, 10], Gen.Double[0.02, 0.3]),
        Gen.Select(Gen.Int[0, 29], Gen.Double[0, 1.4]).Array[20, 60],
        (gestures, limits, steps) =>
            new Story(
                gestures,
                new ChairSettings
                {
                    SpeedCeiling = limits.Item1,
                    SpeedLevels = limits.Item2,
                    MoveSeconds = limits.Item3,
                    TurnSpeed = limits.Item4,
                },
                steps
            )
    );

    [Fact]
    public void AnyStory_KeepsEverySafetyRule()
    {
        var starts = 0;

        Tell(story =>
        {
            using var witness = new Witness(story);
            starts += witness.Starts;
        });

        Assert.True(starts > 300, $"The stories started the chair only {starts} times.");
    }

    [Fact]
    public void AnyStory_LeavesAWayToTheMenu() =>
        Tell(story =>
        {
            using var witness = new Witness(story);
            witness.Recover();
            witness.Rig.Wait(story.Settings.MoveSeconds + story.Settings.IdleSeconds + 0.1);

            witness.Spell(ChairOrder.Leave);

            Assert.Equal(ModeKind.Menu, witness.Rig.Controller.Mode);
        });

    [Fact]
    public void Codebooks_NoCodeStartsAnother_AndNoneMovesAStandingChairInOneGesture() =>
        Assert.All([Codebook.FourGlances, Codebook.TwoKeys, Codebook.TwoKeysAndStop, Codebook.EverythingStops], book =>
        {
            Assert.All(book.Standing, code => Assert.True(code.Keys.Length > 1));
            foreach (var codes in new[] { book.Disarmed, book.Standing, book.Ahead })
            {
                Assert.All(codes, code => Assert.Single(codes, other => other.Keys.AsSpan().StartsWith(code.Keys)));
            }
        });

    [Theory]
    [InlineData("left right up down", 1)]
    [InlineData("left right", 12)]
    public void FifteenRandomGlancesAMinute_For300Hours_HardlyEverArm(string gestures, int mostArmings)
    {
        var glances = Parse(gestures);
        var random = new Random(1);
        var host = new BareHost(glances);
        var mode = new WheelchairMode(new ChairSettings(), new SpyChair());
        mode.Enter(host);
        var armings = 0;

        for (var onset = 0.0; onset < 300 * 3600; onset += 0.8 - 3.2 * Math.Log(1 - random.NextDouble()))
        {
            host.TimeSeconds = onset + 0.7;
            mode.OnGesture(new GestureEvent(glances[random.Next(glances.Length)], onset, 0.5, 1, host.TimeSeconds));
            if (mode.View.IsArmed)
            {
                armings++;
                mode.Halt("");
            }
        }

        TestContext.Current.TestOutputHelper?.WriteLine($"{armings} armings in 300 hours.");
        Assert.InRange(armings, 0, mostArmings);
    }

    private static void Tell(Action<Story> check) => Stories.Cases(200).ForEach(check);

    private sealed class BareHost(IReadOnlyList<Gesture> gestures) : IModeHost
    {
        public double TimeSeconds { get; set; }

        public IReadOnlyList<Gesture> Gestures => gestures;

        public void Emit(Actuators.Actions.ControlAction action) { }

        public void SetMode(ModeKind mode) { }

        public void ViewChanged() { }
    }
}
