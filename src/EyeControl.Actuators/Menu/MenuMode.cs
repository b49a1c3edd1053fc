using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Choosing;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Menu;

/// <summary>Joins the modes. Stray gestures can open it, so it closes by itself and asks before anything that matters.</summary>
internal sealed class MenuMode(ModeContext context, CursorMode cursor, Recalibration recalibration)
    : CommandMode(context)
{
    private Board? _board;
    private Question? _question;

    public override bool ListensForHelp => _question is null && base.ListensForHelp;

    private Board Board => _board ??= new Board(Scheme, MainPage());

    private Controller Controller => Context.Controller;

    public override void OnGesture(GestureEvent gesture)
    {
        if (_question is not { } asked)
        {
            base.OnGesture(gesture);
        }
        else if (asked.Yes.Hear(gesture))
        {
            asked.Act();
            Close();
        }
        else if (Scheme.CommandOf(gesture.Gesture) != Command.None)
        {
            _question = asked.Yes.HasBegun ? asked : null;
            NoteActivity();
        }
    }

    public override void Tick()
    {
        Context.IsViewStale |= _question?.Yes.Tick(Context.TimeSeconds) ?? false;
        base.Tick();
    }

    public override ControlView Describe(ControlView view)
    {
        if (_question is not null)
        {
            return view with
            {
                Title = _question.Title,
                Prompt = $"For yes: {GestureSequences.Describe(_question.Yes.View.Steps)}. For no, just wait.",
                Sequences = [_question.Yes.View],
                IsAsking = true,
            };
        }
        view = base.Describe(view);
        return view with { Board = Board.Describe(view.Hints) };
    }

    protected override IEnumerable<Offer> Offers(double timeSeconds) =>
        _question is not null
            ? []
            : [.. Board.Offers(), new(Command.Back, "Close", Close), new(Command.Menu, "Close", Close)];

    protected override void Release() => (_board, _question) = (null, null);

    protected override void StartOver() => Close();

    private void Close()
    {
        if (Controller.Mode == ModeKind.Menu)
        {
            Context.SetMode(Controller.PreviousMode);
        }
    }

    private Page MainPage()
    {
        Choice?[] choices =
        [
            Mode("Cursor", ModeKind.Cursor, weight: 3),
            Mode("Keyboard", ModeKind.Keyboard, weight: 3),
            Mode("Wheelchair", ModeKind.Wheelchair),
            Mode("Pause", ModeKind.Paused),
            InCursor("Right click", () => cursor.ArmNextClick(ClickKind.Right)),
            InCursor("Double click", () => cursor.ArmNextClick(ClickKind.Double)),
            InCursor("Drag", () => cursor.ArmNextClick(ClickKind.Drag)),
            InCursor("Scroll", cursor.StartScrolling),
            Asking("Call for help", Controller.CallForHelp) with
            {
                Weight = 3,
            },
            Context.Settings.Phrases.Count > 0 ? Opening(PhrasePage()) : null,
            Asking("Recalibrate", recalibration.Request),
            Opening(SettingsPage()),
            Controller.IsCallingForHelp ? Asking("Stop the alarm", Controller.StopHelp) : null,
        ];
        return new Page("Menu", [.. choices.OfType<Choice>()]);
    }

    private Page PhrasePage() =>
        new("Say a phrase", [.. Context.Settings.Phrases.Select(phrase => new Choice(phrase, () =>
                {
                    Context.Emit(new SpeakAction(phrase));
                    Close();
                }))]);

    private Page SettingsPage()
    {
        var now = Context.Settings;
        Choice?[] choices =
        [
            now.Pointing == PointingStyle.Zoom
                ? Changing("Point by gliding", now with { Pointing = PointingStyle.Glide })
                : Changing("Point by zooming", now with { Pointing = PointingStyle.Zoom }),
            now.Layout == KeyboardLayout.Steady
                ? Changing("Predictive keyboard", now with { Layout = KeyboardLayout.Predictive })
                : Changing("Steady keyboard", now with { Layout = KeyboardLayout.Steady }),
            Changing(now.Sounds ? "Sounds off" : "Sounds on", now with { Sounds = !now.Sounds }),
            Changing(now.ClickOnly ? "Point and click" : "Click only", now with { ClickOnly = !now.ClickOnly }),
            now.Keys.Count == 0 ? null : Asking(cursor.Keys.AreOn ? "Gesture keys off" : "Gesture keys on", ToggleKeys),
        ];
        return new Page("Settings", [.. choices.OfType<Choice>()]);

        Choice Changing(string label, ControlSettings changed) => Asking(label, () => Context.Keep(changed));

        void ToggleKeys() => cursor.Keys.AreOn = !cursor.Keys.AreOn;
    }

    private Choice? Mode(string label, ModeKind mode, double weight = 1) =>
        Controller.Offers(mode) ? new Choice(label, () => Context.SetMode(mode), weight) : null;

    private Choice InCursor(string label, Action then) => new(label, (() => Context.SetMode(ModeKind.Cursor)) + then);

    private Choice Opening(Page page) => Choice.Opening(page, () => Board.Open(page));

    private Choice Asking(string label, Action act) => new(label, () =>
        {
            _question = new($"{label}?", Context.Listen(SequencePurpose.Confirm, Context.Sequences.Confirm), act);
            Context.Play(SoundCue.Question);
        });

    private sealed record Question(string Title, SequenceListener Yes, Action Act);
}
