using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Pointing;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Views;

/// <summary>Everything a window shows the user. It is immutable, so any thread may read it.</summary>
internal sealed record ControlView
{
    public ModeKind Mode { get; init; }

    /// <summary>A word or two, such as "Paused", "Dragging" or "Call for help?".</summary>
    public string Title { get; init; } = "";

    /// <summary>One sentence about what to do now; may be empty.</summary>
    public string Prompt { get; init; } = "";

    /// <summary>What is wrong with the signal or the settings; empty when nothing is.</summary>
    public string Notice { get; init; } = "";

    public bool IsSignalUsable { get; init; } = true;

    /// <summary>No fresh samples come, so not even a call for help can be heard.</summary>
    public bool IsSignalLost { get; init; }

    /// <summary>The last gesture other than an unbound blink.</summary>
    public GestureEvent? LastGesture { get; init; }

    /// <summary>What each gesture does next. While scanning: the choices, in the order of the highlight.</summary>
    public IReadOnlyList<GestureHint> Hints { get; init; } = [];

    /// <summary>The sequences that are heard now.</summary>
    public IReadOnlyList<SequenceView> Sequences { get; init; } = [];

    public ScanView? Scan { get; init; }

    public PixelPoint Pointer { get; init; }

    public ZoomView? Zoom { get; init; }

    public GlideView? Glide { get; init; }

    /// <summary>The groups to choose among: the keyboard's keys, the menu's items or a small panel of the cursor's.</summary>
    public BoardView? Board { get; init; }

    public KeyboardView? Keyboard { get; init; }

    public bool IsDragging { get; init; }

    public bool IsCallingForHelp { get; init; }

    /// <summary>A question waits for its answer, as after a rescue: show the title and prompt large.</summary>
    public bool IsAsking { get; init; }

    public bool IsCalibrating { get; init; }
}

/// <param name="Gesture">What to do.</param>
/// <param name="Text">What it does, in a few plain words.</param>
/// <param name="Command">The command it gives, if any.</param>
/// <param name="IsHighlighted">While scanning: the gesture would choose this one now.</param>
internal sealed record GestureHint(
    Gesture Gesture,
    string Text,
    Command Command = Command.None,
    bool IsHighlighted = false
);

/// <summary>The signal times between which the present choice is highlighted.</summary>
internal sealed record ScanView(double SinceSeconds, double UntilSeconds);

/// <param name="Purpose">What the sequence is for.</param>
/// <param name="Text">The same in plain words, such as "Wake".</param>
/// <param name="Steps">Its gestures in order.</param>
/// <param name="DoneCount">How many of them have been made.</param>
/// <param name="IsResting">The next step must wait until this turns false.</param>
internal sealed record SequenceView(
    SequencePurpose Purpose,
    string Text,
    IReadOnlyList<SequenceStep> Steps,
    int DoneCount,
    bool IsResting
);

/// <param name="Region">What is left of the desktop.</param>
/// <param name="Depth">How many times it has been narrowed; at 0 the user may just be reading, so draw it faintly.</param>
/// <param name="Parts">What each direction would narrow it to.</param>
internal sealed record ZoomView(PixelRect Region, int Depth, IReadOnlyList<ZoomPart> Parts);

internal sealed record ZoomPart(Command Command, Gesture Gesture, PixelRect Region, bool IsHighlighted);

/// <summary>The way the pointer is gliding; <see cref="Command.None"/> while it stands still.</summary>
internal sealed record GlideView(Command Direction);

/// <param name="Text">The end of what has been typed.</param>
/// <param name="Status">Waiting modifiers and the like, such as "Capital" or "Ctrl"; may be empty.</param>
/// <param name="Word">The letters typed of the current word.</param>
/// <param name="IsSpacePending">A chosen word was just typed, and the next letter will bring its own space.</param>
/// <param name="CanUndo">There is a key that Undo would take back.</param>
internal sealed record KeyboardView(string Text, string Status, string Word, bool IsSpacePending, bool CanUndo = false);
