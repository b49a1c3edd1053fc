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

    private readonly PointerButtons _buttons;
    private IPointing _pointing;
    private SequenceListener _menuSequence;
    private Board? _panel;
    private bool _isScrolling;
    private bool _isMenuAfterClickShown;

    public CursorMode(ModeContext context)
        : base(context)
    {
        _buttons = new PointerButtons(context);
        Keys = new GestureKeys(context);
        _pointing = NewPointing();
        _menuSequence = context.Listen(SequencePurpose.Menu, context.Sequences.Wake);
    }

    public GestureKeys Keys { get; }

    /// <summary>When gestures press keys or only click, the usual ways to the menu may be gone.</summary>
    private bool NeedsMenuSequence => Keys.AreInUse || Context.Settings.ClickOnly;

    private bool HasWayOutOfScrolling => Scheme.Has(Command.Select) || Scheme.Has(Command.Back);

    /// <summary>Each glance scrolls its own way, so the hints say it all and no panel need cover the page.</summary>
    private bool ScrollsByGlances =>
        _isScrolling && Scheme is { IsScanning: false, Directions.Count: 4 } && HasWayOutOfScrolling;

    public void ArmNextClick(ClickKind kind) => _buttons.Next = kind;

    public void StartScrolling()
    {
        var notches = Context.Settings.ScrollNotches;
        var (left, up) = (Scroll("Scroll left", -notches, 0, 1), Scroll("Scroll up", 0, -notches, 4));
        var (right, down) = (Scroll("Scroll right", notches, 0, 1), Scroll("Scroll down", 0, notches, 12));
        var done = new Choice("Done", PointAfresh, Weight: 4);
        Choice[] choices =
            Scheme.Directions.Count < 4 ? [up, done, left, right, down]
            : HasWayOutOfScrolling ? [left, up, right, down]
            : [done, up, left, right, down];
        (_panel, _isScrolling) = (new Board(Scheme, new Page("Scroll", choices)), true);

        Choice Scroll(string label, int toRight, int toBottom, double weight) =>
            new(label, () => Context.Emit(new ScrollAction(toRight, toBottom)), weight);
    }

    /// <summary>Something else moved the pointer, or the screens changed under it: whatever was under way is dropped.</summary>
    public void FollowPointer(PixelPoint pointer)
    {
        (_pointing as ForeignPointing)?.NoteDeparture();
        Context.Pointer = pointer;
        Context.ViewChanged();
        if (_pointing is not ForeignPointing && !_isScrolling)
        {
            PointAfresh();
        }
    }

    public override void Enter(IModeHost host)
    {
        base.Enter(host);
        _menuSequence = Context.Listen(SequencePurpose.Menu, Context.Sequences.Wake);
    }

    public override void OnGesture(GestureEvent gesture)
    {
        if (NeedsMenuSequence && _menuSequence.Hear(gesture))
        {
            Context.SetMode(ModeKind.Menu);
        }
        else if (_panel is not null || !Keys.Press(gesture.Gesture))
        {
            base.OnGesture(gesture);
        }
    }

    public override void OnReflex(Reflex reflex)
    {
        _pointing.Freeze();
        Context.ViewChanged();
    }

    public override void Tick()
    {
        _buttons.Tick();
        var before = Context.Pointer;
        if (_pointing.Tick() || Context.Pointer != before)
        {
            NoteActivity();
        }
        Context.IsViewStale |= _menuSequence.Tick(Context.TimeSeconds);
        Context.IsViewStale |= _isMenuAfterClickShown && !DoesClickOpenMenu(Context.TimeSeconds);
        base.Tick();
    }

    public override ControlView Describe(ControlView view)
    {
        _isMenuAfterClickShown = DoesClickOpenMenu(Context.TimeSeconds);
        view = base.Describe(view);
        view = view with
        {
            Title =
                _isScrolling ? "Scrolling"
                : _buttons.IsDragging ? "Dragging"
                : Context.Settings.ClickOnly ? "Click only"
                : view.Title,
            Prompt = _buttons.Next == ClickKind.Left ? "" : $"Point, then: {_buttons.LabelOf(_buttons.Next)}.",
            IsDragging = _buttons.IsDragging,
            Hints = _panel is null ? Keys.Overlay(view.Hints) : view.Hints,
            Sequences = NeedsMenuSequence ? [_menuSequence.View] : [],
            Board = ScrollsByGlances ? null : _panel?.Describe(view.Hints),
        };
        return _panel is null ? _pointing.Describe(view) : view;
    }

    protected override IEnumerable<Offer> Offers(double timeSeconds)
    {
        if (_panel is not null && _isScrolling)
        {
            return
            [
                .. _panel.Offers(),
                new(Command.Select, "Done", PointAfresh),
                new(Command.Back, "Done", PointAfresh),
            ];
        }
        var clickCommand =
            Context.Settings.ClickOnly && !Scheme.Has(Command.Select) ? Scheme.Directions[^1] : Command.Select;
        Offer[] always =
        [
            DoesClickOpenMenu(timeSeconds) ? OpenMenu(clickCommand) : ClickOffer(clickCommand, _buttons.Next),
            ClickOffer(Command.DoubleClick, ClickKind.Double),
            ClickOffer(Command.RightClick, ClickKind.Right),
            ClickOffer(Command.Drag, ClickKind.Drag),
            new(Command.Scroll, "Scroll", () => Settled(timeSeconds, StartScrolling)),
        ];
        return _panel is not null ? [.. _panel.Offers(), new(Command.Back, "Back", () => _panel = null), .. always]
            : Context.Settings.ClickOnly && Scheme.IsScanning ? always
            : [.. _pointing.Offers(timeSeconds), OpenMenu(Command.Back), .. always];

        Offer ClickOffer(Command command, ClickKind kind) =>
            new(command, _buttons.LabelOf(kind), () => Settled(timeSeconds, () => Click(kind)));
    }

    protected override void Release()
    {
        _buttons.Release();
        PointAfresh();
    }

    /// <summary>Scrolling outlasts a rest, because that is when the page is read.</summary>
    protected override void StartOver()
    {
        if (!_isScrolling && _pointing is not ForeignPointing)
        {
            PointAfresh();
        }
    }

    private bool DoesClickOpenMenu(double timeSeconds) =>
        timeSeconds - _buttons.LastClickSeconds < MenuAfterClickSeconds
        && _buttons.LastClickPlace == Context.Pointer
        && !(Scheme.Has(Command.Back) || Scheme.Has(Command.Menu) || NeedsMenuSequence);

    private void Settled(double timeSeconds, Action then)
    {
        _pointing.SettleAt(timeSeconds);
        then();
    }

    private void Click(ClickKind kind)
    {
        _buttons.Click(kind);
        PointAfresh();
    }

    private void PointAfresh() => (_pointing, _panel, _isScrolling) = (NewPointing(), null, false);

    private IPointing NewPointing() =>
        Context.Settings.ClickOnly ? new ForeignPointing(Context)
        : Context.Settings.Pointing == PointingStyle.Glide ? new GlidePointing(Context, OpenPanel)
        : new ZoomPointing(Context, OpenPanel);

    private void OpenPanel()
    {
        ClickKind[] otherClicks = _buttons.IsDragging ? [] : [.. Enum.GetValues<ClickKind>().Except([_buttons.Next])];
        Choice[] choices =
        [
            ClickChoice(_buttons.Next, Scheme.Has(Command.Select) ? 1 : 24),
            new("Menu", () => Context.SetMode(ModeKind.Menu), Weight: 8),
            new("Start over", PointAfresh, Weight: 6),
            .. _pointing.PanelChoices().Select(Closing),
            .. otherClicks.Select(kind => ClickChoice(kind, 1)),
            new("Scroll", StartScrolling),
        ];
        _panel = new Board(Scheme, new Page("Here", choices));

        Choice ClickChoice(ClickKind kind, double weight) => new(_buttons.LabelOf(kind), () => Click(kind), weight);

        Choice Closing(Choice choice) => choice with { Pick = choice.Pick + (() => _panel = null) };
    }
}
