using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Tests.Modes;

/// <summary>Makes gestures at a controller at an ordinary pace, and keeps what it does.</summary>
internal sealed class Person : IActionSink
{
    private IGoal? _goal;

    public Person(
        string gestures = GestureSets.All,
        ModeKind mode = ModeKind.Cursor,
        ControlSettings? settings = null,
        ControllerOptions? options = null
    )
    {
        Gestures = GestureSets.Parse(gestures);
        Controller = new Controller(settings ?? new(), Gestures, this, (options ?? new()) with { StartMode = mode });
    }

    public Gesture[] Gestures { get; }

    public Controller Controller { get; }

    public ControlView View => Controller.View;

    public List<(ControlAction Action, double TimeSeconds)> Log { get; } = [];

    /// <summary>Everything but the feedback sounds and the saving of settings.</summary>
    public IEnumerable<ControlAction> Actions =>
        Log.Select(entry => entry.Action).Where(action => action is not (SoundAction or SettingsAction));

    public bool IsButtonDown => All<ButtonAction>().LastOrDefault()?.IsDown ?? false;

    /// <summary>What a text field would hold.</summary>
    public string Typed
    {
        get
        {
            var textBox = new TypingGoal("");
            Log.ForEach(entry => textBox.Perform(entry.Action, entry.TimeSeconds));
            return textBox.Typed;
        }
    }

    public IEnumerable<T> All<T>() => Log.Select(entry => entry.Action).OfType<T>();

    public void Perform(ControlAction action, double timeSeconds)
    {
        Log.Add((action, timeSeconds));
        _goal?.Perform(action, timeSeconds);
    }

    public Person Rest(double seconds)
    {
        Controller.Advance(Controller.TimeSeconds + seconds);
        return this;
    }

    public Person Do(string gestures) => GestureSets.Parse(gestures).Aggregate(this, (_, gesture) => Do(gesture));

    /// <summary>Rests, then makes a gesture, which is decided a second after it begins.</summary>
    public Person Do(Gesture gesture, double restSeconds = 1)
    {
        var onset = Controller.TimeSeconds + restSeconds;
        Controller.OnGesture(new GestureEvent(gesture, onset, 0.8, 1, onset + 1));
        return this;
    }

    public Person Do(SequencePurpose purpose)
    {
        foreach (var step in View.Sequences.Single(sequence => sequence.Purpose == purpose).Steps)
        {
            Do(step.Gesture, step.AfterRest ? 5 : 1);
        }
        return this;
    }

    /// <summary>Follows the view until something is so, and fails if that takes over ten minutes.</summary>
    public Person Until(Func<bool> isDone, Func<ControlView, Gesture?> next)
    {
        for (var limit = Controller.TimeSeconds + 600; !isDone(); )
        {
            Assert.True(Controller.TimeSeconds < limit, $"Stranded at {View}");
            _ = next(View) is { } gesture ? Do(gesture, restSeconds: 0).Rest(0.6) : Rest(0.25);
        }
        return this;
    }

    public Person GoTo(ModeKind mode) => Until(() => Controller.Mode == mode, view => view.Toward(mode));

    /// <summary>Chooses an item of the menu, and says yes if it asks.</summary>
    public Person Choose(string label)
    {
        GoTo(ModeKind.Menu);
        return Until(() => Controller.Mode != ModeKind.Menu, view => view.TowardMenuItem(label));
    }

    /// <summary>Presses a key of the board on show, or of one of its pages.</summary>
    public Person Press(string label, bool isWord = false)
    {
        var isPressed = false;
        return Until(
            () => isPressed,
            view =>
            {
                if (view.Board is null && view.Give(view.CommandFor(label)) is { } hinted)
                {
                    isPressed = true;
                    return hinted;
                }
                var command = view.CommandToward(label, isWord) ?? view.CommandOut();
                var keys = view.Board?.Groups.SingleOrDefault(group => group.Command == command)?.Keys;
                isPressed = view.Give(command) is not null && keys is [var only] && only.Label == label;
                return view.Give(command);
            }
        );
    }

    /// <returns>How many gestures it took.</returns>
    public int Reach(IGoal wanted, PlanOptions? options = null)
    {
        _goal = wanted;
        return GoalSeeker.Pursue(wanted, Controller, Gestures, options ?? new()).Count;
    }
}
