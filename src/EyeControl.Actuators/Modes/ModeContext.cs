using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Prediction;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Modes;

/// <summary>What the modes of one <see cref="Modes.Controller"/> share.</summary>
internal sealed class ModeContext : IModeHost
{
    private readonly IActionSink _sink;

    public ModeContext(
        Controller controller,
        ControlSettings settings,
        IReadOnlyList<Gesture> gestures,
        IActionSink sink,
        ControllerOptions options
    )
    {
        _sink = sink;
        Controller = controller;
        Settings = settings;
        Scheme = new GestureScheme(settings, gestures);
        Screens = options.Screens;
        Pointer = options.Pointer ?? Screens.Screens[0].Bounds.Centre;
        Words = options.Words ?? WordList.English;
    }

    public Controller Controller { get; }

    public double TimeSeconds { get; set; }

    public ControlSettings Settings { get; set; }

    public GestureScheme Scheme { get; set; }

    public IReadOnlyList<Gesture> Gestures => Scheme.Gestures;

    public GestureSequences Sequences => GestureSequences.For(Scheme);

    public ScreenLayout Screens { get; set; }

    public PixelPoint Pointer { get; set; }

    public WordList Words { get; set; }

    /// <summary>A click may move the caret, so the keyboard forgets its text when this has changed.</summary>
    public int ClickCount { get; set; }

    public bool IsViewStale { get; set; } = true;

    public void Emit(ControlAction action)
    {
        ViewChanged();
        _sink.Perform(action, TimeSeconds);
    }

    public void SetMode(ModeKind mode) => Controller.SetMode(mode);

    public void ViewChanged() => IsViewStale = true;

    /// <summary>Makes a feedback sound, unless those are switched off.</summary>
    public void Play(SoundCue cue)
    {
        if (Settings.Sounds)
        {
            _sink.Perform(new SoundAction(cue), TimeSeconds);
        }
    }

    public void MoveTo(PixelPoint point)
    {
        Pointer = point;
        Emit(new MoveAction(point.X, point.Y));
    }

    /// <summary>Takes up a change that the user made, and asks the host to keep it.</summary>
    public void Keep(ControlSettings settings)
    {
        Settings = settings;
        Emit(new SettingsAction(settings));
    }

    public SequenceListener Listen(SequencePurpose purpose, IReadOnlyList<SequenceStep> steps) =>
        new(purpose, steps, Settings.SequenceRestSeconds);
}
