using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Detection.Gestures;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Shell;
using EyeControl.Host.App.Theme;

namespace EyeControl.Host.App.Practice;

internal sealed partial class PracticePage : UserControl, IPage
{
    internal const string Greeting = "hello there";

    private readonly PageContext _context;
    private IReadOnlyList<Gesture>? _gesturesShown;

    public PracticePage(PageContext context)
    {
        _context = context;
        InitializeComponent();
        Screen.PointerMoved += FollowMouse;
    }

    private PracticeDesktop Desktop => _context.Seat.Practice;

    public void Refresh()
    {
        var session = _context.Seat.IsAtComputer ? null : _context.Session;
        Area.IsVisible = Score.IsVisible = session is not null;
        Elsewhere.IsVisible = session is null;
        PersonTools.IsVisible = session is { Person: not null };
        UserTools.IsVisible = session is { Person: null };
        if (session is null)
        {
            (Reason.Text, Remedy.Content) = _context.Session is null
                ? ("Practice needs a board, or the simulated person.", "Go to Set up")
                : ("Gestures are controlling the computer just now.", "Practise here instead");
            return;
        }
        Score.Text = $"{Desktop.Scene.Hits} hit, {Desktop.Scene.Misses} missed";
        Screen.Show(session.Snapshot, Desktop, hasExit: _context.Seat.CanUseComputer, _context.ClockSeconds);
        if (_gesturesShown?.SequenceEqual(_context.Profile.Detection.Gestures) != true)
        {
            _gesturesShown = _context.Profile.Detection.Gestures;
            Gestures.ItemsSource = _gesturesShown.Select(GestureButton).ToList();
        }
    }

    public void OnHidden()
    {
        // A menu that nobody can see must not go on taking gestures.
        if (!_context.Seat.IsAtComputer && _context.Session is { Snapshot.View.Mode: not ModeKind.Wheelchair } session)
        {
            session.Pursue(null);
            session.Pause();
        }
    }

    private Button GestureButton(Gesture gesture)
    {
        var button = new Button
        {
            Width = 48,
            Padding = default,
            Content = new Glyph { Data = gesture.Icon() },
            [AutomationProperties.NameProperty] = gesture.Caption(),
            [ToolTip.TipProperty] = gesture.Caption(),
        };
        button.Click += (_, _) =>
        {
            _context.Session?.Pursue(null);
            _context.Session?.Person?.Perform(gesture.ToName());
        };
        return button;
    }

    /// <summary>A click-only user points with something else, such as a head mouse.</summary>
    private void FollowMouse(object? sender, PointerEventArgs move)
    {
        if (_context.Profile.Control.ClickOnly)
        {
            var place = move.GetPosition(Screen);
            Desktop.MovePointer(new((int)place.X, (int)place.Y));
        }
    }

    private void Demonstrate(IGoal goal)
    {
        _context.Session?.SetMode(goal.StartMode);
        _context.Session?.Pursue(goal);
    }

    private void OnClickTarget(object? sender, RoutedEventArgs click) =>
        Demonstrate(new ClickGoal(Desktop.Scene.Target.Centre, Desktop.Scene.Target.Width * 0.4));

    private void OnType(object? sender, RoutedEventArgs click)
    {
        Desktop.ClearText();
        // Leaving the keyboard ends the word that was being typed.
        _context.Session?.SetMode(ModeKind.Cursor);
        Demonstrate(new TypingGoal(Greeting));
    }

    private void OnPractisePointing(object? sender, RoutedEventArgs click) =>
        _context.Session?.SetMode(ModeKind.Cursor);

    private void OnPractiseTyping(object? sender, RoutedEventArgs click) =>
        _context.Session?.SetMode(ModeKind.Keyboard);

    private void OnRemedy(object? sender, RoutedEventArgs click)
    {
        if (_context.Session is null)
        {
            _context.Open(CaregiverPages.SetUp);
        }
        else
        {
            _context.Seat.Practise();
        }
    }
}
