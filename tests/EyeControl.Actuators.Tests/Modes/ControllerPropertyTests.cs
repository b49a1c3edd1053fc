using CsCheck;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Pointing;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Quality;

namespace EyeControl.Actuators.Tests.Modes;

public class ControllerPropertyTests
{
    private const int RescueInput = 20;
    private static readonly SignalStatus Loose = new([new(0, SignalFault.Loose, "The left electrode is loose.")]);

    /// <summary>Each input is a rest and then a gesture, by its index among the person's, or now and then a rescue.</summary>
    private static readonly Gen<(int Input, double RestSeconds)[]> Histories = Gen.Select(
        Gen.Frequency((60, Gen.Int[0, RescueInput - 1]), (1, Gen.Const(RescueInput))),
        Gen.Frequency((12, Gen.Double[0.1, 2.5]), (2, Gen.Double[2.5, 12]), (1, Gen.Double[12, 30]))
    ).Array[0, 40];

    private static readonly Gen<ControlSettings> Settings = Gen.Select(
        Gen.Enum<PointingStyle>(),
        Gen.Enum<KeyboardLayout>(),
        Gen.Select(Gen.Enum<Gesture>(), Gen.Enum<Command>()).Array[0, 3],
        Gen.Int[0, 9],
        (pointing, layout, bindings, special) =>
            new ControlSettings
            {
                Pointing = pointing,
                Layout = layout,
                Bindings = bindings.Where(_ => special < 4).DistinctBy(pair => pair.Item1).ToDictionary(),
                ClickOnly = special == 8,
                Keys = Enum.GetValues<Gesture>()
                    .Where(_ => special == 9)
                    .ToDictionary(gesture => gesture, _ => "Space"),
            }
    );

    private static readonly Gen<ModeKind> StartModes = Gen.Enum<ModeKind>();

    [Fact]
    public void AnyHistory_EverySetOfGestures_LeavesEveryModeAndHelpInReach()
    {
        var sets = GestureSets.Every.SelectMany(set => Enumerable.Repeat(set, 3)).ToList();
        var lives = Gen.Select(Settings, StartModes, Histories).Cases(sets.Count);
        foreach (var (gestures, (settings, mode, history)) in sets.Zip(lives))
        {
            var person = Live(new Person(gestures, mode, settings), history);
            person.Controller.EndCalibration();
            foreach (var next in new[] { ModeKind.Menu, ModeKind.Keyboard, ModeKind.Paused, ModeKind.Cursor })
            {
                Assert.False(person.GoTo(next).IsButtonDown && next != ModeKind.Cursor);
            }
            Assert.True(person.Choose("Call for help").Controller.IsCallingForHelp);
        }
    }

    [Theory]
    [MemberData(nameof(GestureSets.Usual), MemberType = typeof(GestureSets))]
    public void AnyHistory_DefaultBindings_StillLetsThePersonClickAnywhere(string gestures) =>
        ForAll(Gen.Select(StartModes, Histories, Gen.Int[0, 1919], Gen.Int[0, 1079]), sample =>
        {
            var person = Live(new Person(gestures, sample.Item1), sample.Item2);
            person.Controller.EndCalibration();
            person.Controller.Apply(new ControlSettings(), person.Gestures);
            person.Reach(new ClickGoal(new PixelPoint(sample.Item3, sample.Item4)));
            var click = person.All<ClickAction>().Last();
            Assert.InRange(double.Hypot(click.X - sample.Item3, click.Y - sample.Item4), 0, 8);
        });

    [Theory]
    [MemberData(nameof(GestureSets.Usual), MemberType = typeof(GestureSets))]
    public void Interruption_AnyTimeAfterADragBegan_LeavesNothingHeldOrMoving(string gestures) =>
        ForAll(Gen.Select(Gen.Enum<PointingStyle>(), Histories, Gen.Int[0, 6], Gen.Int[0, 5]), sample =>
        {
            var person = new Person(gestures, settings: new() { Pointing = sample.Item1 }).Choose("Drag");
            person.Until(
                () => person.IsButtonDown,
                view =>
                    view.Give(
                        view.CommandFor("Drag")
                            ?? view.CommandToward("Drag")
                            ?? view.CommandFor("Stop and choose")
                            ?? view.Hints[0].Command
                    )
            );
            var controller = Live(person, sample.Item2.Take(sample.Item4)).Controller;
            Assert.Equal(person.IsButtonDown, person.View.IsDragging);
            Action[] interruptions =
            [
                controller.Pause,
                controller.ReleaseAll,
                controller.BeginCalibration,
                () => controller.SetMode(ModeKind.Keyboard),
                () => controller.OnSignalLost("The amplifier is unplugged."),
                () => controller.OnSignalStatus(Loose, controller.TimeSeconds),
                () => controller.OnRescue(controller.TimeSeconds),
            ];
            interruptions[sample.Item3]();
            Assert.False(person.IsButtonDown || person.View.IsDragging);
            var moveCount = person.All<MoveAction>().Count();
            Assert.Equal(moveCount, person.Rest(5).All<MoveAction>().Count());
        });

    [Theory]
    [MemberData(nameof(GestureSets.Usual), MemberType = typeof(GestureSets))]
    public void Actions_AnyChunkingAndAnyReadingOfTheView_AreTheSame(string gestures) =>
        ForAll(Gen.Select(Settings, StartModes, Histories, Gen.Double[0.013, 0.7]), sample =>
        {
            var (settings, mode, history, chunkSeconds) = sample;
            Assert.Equal(
                Printed(Live(new Person(gestures, mode, settings), history)),
                Printed(Live(new Person(gestures, mode, settings), history, chunkSeconds))
            );
        });

    private static IEnumerable<string> Printed(Person person) =>
        person.Log.Where(entry => entry.Action is not SettingsAction).Select(entry => entry.ToString());

    private static void ForAll<T>(Gen<T> samples, Action<T> check) => samples.Cases(25, seed: 2).ForEach(check);

    private static Person Live(
        Person person,
        IEnumerable<(int Input, double RestSeconds)> history,
        double chunkSeconds = 1000
    )
    {
        var controller = person.Controller;
        foreach (var (input, restSeconds) in history)
        {
            var onset = controller.TimeSeconds + restSeconds;
            for (var time = controller.TimeSeconds + chunkSeconds; time < onset + 1; time += chunkSeconds)
            {
                controller.Advance(time);
                Assert.Equal((controller.Mode, controller.Pointer), (controller.View.Mode, controller.View.Pointer));
            }
            if (input == RescueInput)
            {
                controller.OnRescue(onset + 1);
                continue;
            }
            var gesture = input == 0 ? Gesture.Blink : person.Gestures[input % person.Gestures.Length];
            controller.OnGesture(new GestureEvent(gesture, onset, 0.8, 1, onset + 1));
            Assert.False(person.IsButtonDown && controller.Mode != ModeKind.Cursor);
        }
        return person;
    }
}
