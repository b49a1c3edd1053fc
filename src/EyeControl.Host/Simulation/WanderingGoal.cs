using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Host.Simulation;

/// <summary>Points at one place after another for ever. It stays out of any mode but the cursor's, so a pause holds.</summary>
internal sealed class WanderingGoal(PixelRect screen, int seed) : IGoal
{
    private readonly Dice _dice = new(seed);
    private ClickGoal? _click;

    public ModeKind StartMode => ModeKind.Cursor;

    public bool IsReached => false;

    public string Description => "point around the screen";

    public void Perform(ControlAction action, double timeSeconds) => _click?.Perform(action, timeSeconds);

    public Gesture? Next(ControlView view)
    {
        if (_click is not { IsReached: false })
        {
            _click = new ClickGoal(new(screen.X + _dice.Below(screen.Width), screen.Y + _dice.Below(screen.Height)));
        }
        return view.Mode is ModeKind.Cursor or ModeKind.Menu ? _click.Next(view) : null;
    }
}
