using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Choosing;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Pointing;

/// <summary>Points, clicks, drags and scrolls. What a person has no gesture for is on a small panel.</summary>
internal sealed class CursorMode : CommandMode
{
    /// <summary>For those with no gesture for the menu, clicking again this soon opens it.</summary>
    private const double MenuAfterClickSeconds = 2.5;

    private readonly PointerButtons buttons;
    private IPointing pointing;
    private SequenceListener menuSequence;
    private Board? panel;
    private bool isScrolling;
    private bool isMenuAfterClickShown;

    public CursorMode(ModeContext context)
        : base(context)
    {
        buttons = new PointerButtons(context);
        Keys = new GestureKeys(context);
        pointing = NewPointing();
        menuSequence = context.Listen(SequencePurpose.Menu, context.Sequences.Wake);
    }

    public GestureKeys Keys { get; }

    /// <summary>When gestures press keys or only click, the usual ways to the menu may be gone.</summary>
    private bool NeedsMenuSequence => Keys.AreInUse || Context.Settings.ClickOnly;

    public void ArmNextClick(ClickKind kind) => buttons.Next = kind;

    public void StartScrolling()
    {
        var notches = Context.Settings.ScrollNotches;
        var (left, up) = (Scroll("Scroll left", -notches, 0, 1), Scroll("Scroll up", 0, -notches, 4));
        var (right, down) = (Scroll("Scroll right", notches, 0, 1), Scroll("Scroll down", 0, notches, 12));
        var done = new Choice("Done", PointAfresh, Weight: 4);
        Choice[] choices =
            Scheme.Directions.Count < 4 ? [up, done, left, right, down]
            : Scheme.Has(Command.Select) || Scheme.Has(Command.Back) ? [left, up, right, down]
            : [done, up, left, right, down];
        (panel, isScrolling) = (new Board(Scheme, new Page("Scroll", choices)), true);

        Choice Scroll(string label, int toRight, int toBottom, double weight) =>
            new(label, () => Context.Emit(new ScrollAction(toRight, toBottom)), weight);
    }

    /// <summary>Something else moved the pointer, or the screens changed under it: whatever was under way is dropped.</summary>
    public void FollowPointer(PixelPoint pointer)
    {
        (pointing as ForeignPointing)?.NoteDeparture();
        Context.Pointer = pointer;
        Context.ViewChanged();
        if (pointing is not ForeignPointing && !isScrolling)
        {
            PointAfresh();
        }
    }

    public override void Enter(IModeHost host)
    {
        base.Enter(host);
        menuSequence = Context.Listen(SequencePurpose.Menu, Context.Sequences.Wake);
    }

    public override void OnGesture(GestureEvent gesture)
    {
        if (NeedsMenuSequence && menuSequence.Hear(gesture))
        {
            Context.SetMode(ModeKind.Menu);
        }
        else if (panel is not null || !Keys.Press(gesture.Gesture))
        {
            base.OnGesture(gesture);
        }
    }

    public override void OnReflex(Reflex reflex)
    {
        pointing.Freeze();
        Context.ViewChanged();
    }

    public override void Tick()
    {
        buttons.Tick();
        var before = Context.Pointer;
        if (pointing.Tick() || Context.Pointer != before)
        {
            NoteActivity();
        }
        Context.IsViewStale |= menuSequence.Tick(Context.TimeSeconds);
        Context.IsViewStale |= isMenuAfterClickShown && !DoesClickOpenMenu(Context.TimeSeconds);
        base.Tick();
    }

    public override ControlView Describe(ControlView view)
    {
        isMenuAfterClickShown = DoesClickOpenMenu(Context.TimeSeconds);
        view = base.Describe(view);
        view = view with
        {
            Title =
                isScrolling ? "Scrolling"
                : buttons.IsDragging ? "Dragging"
                : Context.Settings.ClickOnly ? "Click only"
                : view.Title,
            Prompt = buttons.Next == ClickKind.Left ? "" : $"Point, then: {buttons.LabelOf(buttons.Next)}.",
            IsDragging = buttons.IsDragging,
            Hints = panel is null ? Keys.Overlay(view.Hints) : view.Hints,
            Sequences = NeedsMenuSequence ? [menuSequence.View] : [],
            Board = panel?.Describe(view.Hints),
        };
        return panel is null ? pointing.Describe(view) : view;
    }

    protected override IEnumerable<Offer> Offers(double timeSeconds)
    {
        if (panel is not null && isScrolling)
        {
            return
            [
                .. panel.Offers(),
                new(Command.Select, "Done", PointAfresh),
                new(Command.Back, "Done", PointAfresh),
            ];
        }
        var clickCommand =
            Context.Settings.ClickOnly && !Scheme.Has(Command.Select) ? Scheme.Directions[^1] : Command.Select;
        Offer[] always =
        [
            DoesClickOpenMenu(timeSeconds) ? OpenMenu(clickCommand) : ClickOffer(clickCommand, buttons.Next),
            ClickOffer(Command.DoubleClick, ClickKind.Double),
            ClickOffer(Command.RightClick, ClickKind.Right),
            ClickOffer(Command.Drag, ClickKind.Drag),
            new(Command.Scroll, "Scroll", () => Settled(timeSeconds, StartScrolling)),
        ];
        return panel is not null ? [.. panel.Offers(), new(Command.Back, "Back", () => panel = null), .. always]
            : Context.Settings.ClickOnly && Scheme.IsScanning ? always
            : [.. pointing.Offers(timeSeconds), OpenMenu(Command.Back), .. always];

        Offer ClickOffer(Command command, ClickKind kind) =>
            new(command, buttons.LabelOf(kind), () => Settled(timeSeconds, () => Click(kind)));
    }

    protected override void Release()
    {
        buttons.Release();
        PointAfresh();
    }

    /// <summary>Scrolling outlasts a rest, because that is when the page is read.</summary>
    protected override void StartOver()
    {
        if (!isScrolling && pointing is not ForeignPointing)
        {
            PointAfresh();
        }
    }

    private bool DoesClickOpenMenu(double timeSeconds) =>
        timeSeconds - buttons.LastClickSeconds < MenuAfterClickSeconds
        && buttons.LastClickPlace == Context.Pointer
        && !(Scheme.Has(Command.Back) || Scheme.Has(Command.Menu) || NeedsMenuSequence);

    private void Settled(double timeSeconds, Action then)
    {
        pointing.SettleAt(timeSeconds);
        then();
    }

    private void Click(ClickKind kind)
    {
        buttons.Click(kind);
        PointAfresh();
    }

    private void PointAfresh() => (pointing, panel, isScrolling) = (NewPointing(), null, false);

    private IPointing NewPointing() =>
        Context.Settings.ClickOnly ? new ForeignPointing(Context)
        : Context.Settings.Pointing == PointingStyle.Glide ? new GlidePointing(Context, OpenPanel)
        : new ZoomPointing(Context, OpenPanel);

    private void OpenPanel()
    {
        ClickKind[] otherClicks = buttons.IsDragging ? [] : [.. Enum.GetValues<ClickKind>().Except([buttons.Next])];
        Choice[] choices =
        [
            ClickChoice(buttons.Next, Scheme.Has(Command.Select) ? 1 : 24),
            new("Menu", () => Context.SetMode(ModeKind.Menu), Weight: 8),
            new("Start over", PointAfresh, Weight: 6),
            .. pointing.PanelChoices().Select(Closing),
            .. otherClicks.Select(kind => ClickChoice(kind, 1)),
            new("Scroll", StartScrolling),
        ];
        panel = new Board(Scheme, new Page("Here", choices));

        Choice ClickChoice(ClickKind kind, double weight) => new(buttons.LabelOf(kind), () => Click(kind), weight);

        Choice Closing(Choice choice) => choice with { Pick = choice.Pick + (() => panel = null) };
    }
}
