using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Wheelchair;

namespace EyeControl.Host.Pipeline;

/// <summary>What a live session is joined to. The session disposes none of it.</summary>
internal sealed record SessionOptions
{
    public ModeKind StartMode { get; init; } = ModeKind.Paused;

    /// <summary>Where recalibrations, learned words and settings changed by gestures are saved; null for nowhere.</summary>
    public string? ProfilePath { get; init; }

    /// <summary>Null leaves the real pointer and keyboard alone.</summary>
    public IDesktop? Desktop { get; init; }

    /// <summary>The screens to point on while there is no desktop.</summary>
    public ScreenLayout Screens { get; init; } = ScreenLayout.FullHd;

    /// <summary>Further outputs, such as sound or a practice area.</summary>
    public IReadOnlyList<IActionSink> Sinks { get; init; } = [];

    public WheelchairMode? Wheelchair { get; init; }

    /// <summary>Times what goes on while no frames come.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;
}
