using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Choosing;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Keyboard;

/// <summary>The on-screen keyboard. Back leaves a group or page, and from the letters it undoes the last key.</summary>
internal sealed class KeyboardMode : CommandMode
{
    private const int ShownCharacters = 120;

    private readonly Typist _typist;
    private readonly SidePages _sidePages;
    private Board? _board;
    private Func<Page>? _sidePage;
    private int _clickCountSeen;

    public KeyboardMode(ModeContext context)
        : base(context)
    {
        _typist = new Typist(context);
        _sidePages = new SidePages(_typist, Show);
    }

    /// <summary>Built when first needed, so a key is sent before the next prediction is worked out.</summary>
    private Board Board => _board ??= NewBoard();

    public override void Enter(IModeHost host)
    {
        base.Enter(host);
        if (_clickCountSeen != Context.ClickCount)
        {
            _clickCountSeen = Context.ClickCount;
            _typist.Forget();
        }
    }

    public override ControlView Describe(ControlView view)
    {
        view = base.Describe(view);
        var draft = _typist.Draft;
        var text = draft.Text[Math.Max(0, draft.Text.Length - ShownCharacters)..];
        return view with
        {
            Board = Board.Describe(view.Hints),
            Keyboard = new KeyboardView(text, draft.Status, draft.Word, draft.IsSpacePending, _typist.CanUndo),
        };
    }

    protected override IEnumerable<Offer> Offers(double timeSeconds) =>
        [
            .. Board.Offers(),
            _typist.CanUndo
                ? new(Command.Back, KeyLabels.Undo, _typist.Undo + (Action)ShowLetters)
                : OpenMenu(Command.Back),
            new(Command.Keyboard, "Cursor", () => Context.SetMode(ModeKind.Cursor)),
        ];

    protected override void Release()
    {
        _typist.DropModifiers();
        ShowLetters();
    }

    protected override void StartOver() => ShowLetters();

    private void ShowLetters() => Show(null);

    private void Show(Func<Page>? page) => (_board, _sidePage) = (null, page);

    private Board NewBoard()
    {
        var alphabet = Alphabet.Of(Context.Words.Load());
        Choice[] pages =
        [
            Opening(_sidePages.Editing(), 0.005),
            Opening(_sidePages.Digits(), 0.003),
            Opening(_sidePages.Symbols(), 0.002),
            Opening(_sidePages.Accents(alphabet), 0.001),
            Opening(_sidePages.Shortcuts(), 0.001),
            new("Menu", () => Context.SetMode(ModeKind.Menu), Scheme.Has(Command.Menu) ? 0.001 : 0.01),
        ];
        var letters = new LetterPage(Context, _typist, () => Board.PassedBySelect, ShowLetters);
        var built = new Board(Scheme, letters.Build(alphabet, pages));
        if (_sidePage is not null)
        {
            built.Open(_sidePage());
        }
        return built;
    }

    private Choice Opening(Page page, double weight) => Choice.Opening(page, () => Board.Open(page), weight);
}
