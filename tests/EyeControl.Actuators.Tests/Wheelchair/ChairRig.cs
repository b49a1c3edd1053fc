using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Drivers;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Tests.Wheelchair;

/// <summary>Wheelchair mode inside the real controller, fed with gestures in signal time.</summary>
internal sealed class ChairRig : IActionSink
{
    public const string Everything = "left right up down long_blink frontalis";
    public const string ArmWithFour = "left right up down right left";
    public const string ArmWithTwo = "left right right left right left left right";

    public ChairRig(string gestures = Everything, ChairSettings? settings = null, IChair? chair = null)
    {
        Mode = new WheelchairMode(settings ?? new ChairSettings(), chair ?? new NoChair());
        var options = new ControllerOptions { StartMode = ModeKind.Wheelchair, Wheelchair = Mode };
        Controller = new Controller(new ControlSettings(), Parse(gestures), this, options);
    }

    public WheelchairMode Mode { get; }

    public Controller Controller { get; }

    public List<(double Seconds, ControlAction Action)> Actions { get; } = [];

    public double Now => Controller.TimeSeconds;

    /// <summary>Called after each tick's worth of time, to let a simulated device keep up.</summary>
    public Action? Ticked { get; set; }

    /// <summary>The speeds as the actions tell them.</summary>
    public WheelSpeeds Speeds { get; private set; }

    public IEnumerable<ChairAction> History => Actions.Select(each => each.Action).OfType<ChairAction>();

    public (ChairEvent, string) LastEvent => (History.Last().Event, History.Last().Reason);

    public static Gesture[] Parse(string names) =>
        [
            .. names
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(name => GestureNames.Parse(name))
                .OfType<Gesture>(),
        ];

    public void Perform(ControlAction action, double timeSeconds)
    {
        Actions.Add((timeSeconds, action));
        Speeds = action is DriveAction drive ? new WheelSpeeds(drive.Left, drive.Right) : Speeds;
    }

    public ChairRig Wait(double seconds)
    {
        for (var end = Now + seconds; Now < end; Ticked?.Invoke())
        {
            Controller.Advance(Math.Min(end, Now + Controller.TickSeconds));
        }
        return this;
    }

    /// <summary>Makes each gesture after a short rest, and waits for the tick that follows its decision.</summary>
    public ChairRig Make(string names, double restSeconds = 0.2, double confidence = 0.9)
    {
        foreach (var gesture in Parse(names))
        {
            var onset = Wait(restSeconds).Now;
            Controller.OnGesture(new GestureEvent(gesture, onset, 0.5, confidence, Wait(0.6).Now));
            Wait(Controller.TickSeconds);
        }
        return this;
    }
}
