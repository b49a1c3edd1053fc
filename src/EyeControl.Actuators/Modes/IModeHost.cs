using EyeControl.Actuators.Actions;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Modes;

/// <summary>What a mode may know and do.</summary>
internal interface IModeHost
{
    /// <summary>The signal time of the input being handled.</summary>
    double TimeSeconds { get; }

    /// <summary>The gestures that the profile detects as commands.</summary>
    IReadOnlyList<Gesture> Gestures { get; }

    void Emit(ControlAction action);

    void SetMode(ModeKind mode);

    /// <summary>Says that a tick changed what <see cref="IMode.Describe"/> returns. Gestures and actions imply it.</summary>
    void ViewChanged();
}
