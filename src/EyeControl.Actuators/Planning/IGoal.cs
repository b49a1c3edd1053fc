using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Planning;

/// <summary>
/// Something a simulated person wants done. They know only what a real one does: the view, and what the actions did to
/// the desktop. So they notice and correct a wrong gesture.
/// </summary>
internal interface IGoal : IActionSink
{
    ModeKind StartMode { get; }

    bool IsReached { get; }

    /// <summary>How many clicks or characters it takes, which says when to give up.</summary>
    int Size => 1;

    /// <summary>The goal in words that follow "cannot", such as "click at 10,20".</summary>
    string Description { get; }

    /// <summary>The gesture to begin now, once the last has been decided; or null to wait a moment and look again.</summary>
    /// <exception cref="Acquisition.InputException">The goal cannot be reached.</exception>
    Gesture? Next(ControlView view);
}
