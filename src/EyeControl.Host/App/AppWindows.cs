using Avalonia;
using Avalonia.Controls;
using Avalonia.Styling;
using EyeControl.Actuators.Modes;
using EyeControl.Host.App.Cues;
using EyeControl.Host.App.Overlay;
using EyeControl.Host.App.Settings;
using EyeControl.Host.App.Shell;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.App;

/// <summary>Every window of the app, and which of them the session's state calls for.</summary>
internal sealed class AppWindows : IDisposable
{
    private const string DrivingPage = "Wheelchair";

    private readonly PageContext _context;

    private (PassiveWindow Window, CueScreen Screen)? _fullScreenCues;
    private CueScreen? _windowCues;
    private ModeKind _lastMode;

    public AppWindows(PageContext context)
    {
        _context = context;
        ApplyAppearance();
        Shell = new ShellViewModel(context, PageSets.Find());
        Main = new MainWindow(Shell);
    }

    public ShellViewModel Shell { get; }

    public MainWindow Main { get; }

    /// <summary>Null until the user first has the computer.</summary>
    public UserWindows? User { get; private set; }

    public bool IsCalibrating { get; private set; }

    public void Refresh()
    {
        _context.Refresh();
        ApplyAppearance();
        var snapshot = _context.Session?.Snapshot;
        IsCalibrating = snapshot?.Calibration is not null;
        ShowCues(snapshot);
        if (
            !IsCalibrating
            && _context is { Session: { } session, Seat: { IsAtComputer: true, RealScreens: { } screens } }
        )
        {
            // The window manager may refuse the focus, but a driver's stop button must be in sight all the same.
            var isInFront = Main.IsActive || _lastMode == ModeKind.Wheelchair;
            (User ??= new()).Show(
                session,
                screens,
                _context.Preferences.PanelScale,
                isInFront ? Main.Area : default,
                _context.ClockSeconds
            );
        }
        else
        {
            User?.Hide();
        }
        FollowMode(snapshot?.View.Mode ?? ModeKind.Paused);
        if (Main.WindowState != WindowState.Minimized && !IsCalibrating)
        {
            Shell.Refresh();
        }
        else
        {
            _context.Notices.NoteOutOfSight();
        }
    }

    public void Dispose()
    {
        User?.Dispose();
        _fullScreenCues?.Window.Close();
        Main.Close();
        Shell.Dispose();
    }

    private void ApplyAppearance() =>
        Application
            .Current
            ?.RequestedThemeVariant = _context.Preferences.Appearance switch
            {
                Appearance.Light => ThemeVariant.Light,
                Appearance.Dark => ThemeVariant.Dark,
                _ => ThemeVariant.Default,
            };

    /// <summary>A real person gets the whole main screen, since a glance must go far. The simulated one needs no more than the window.</summary>
    private void ShowCues(SessionSnapshot? snapshot)
    {
        if (snapshot is not { Calibration: { } progress })
        {
            Main.CoverWith(null);
            _fullScreenCues?.Window.Hide();
        }
        else if (_context.Seat is { CanUseComputer: true, RealScreens.Screens: [{ Bounds: var area }, ..] })
        {
            var (window, screen) = _fullScreenCues ??= CreateFullScreenCues();
            screen.Show(snapshot, progress);
            window.ShowAt(area, [area]);
            window.Raise();
        }
        else
        {
            Main.CoverWith(_windowCues ??= new CueScreen(StopCalibrating));
            _windowCues.Show(snapshot, progress);
        }
    }

    private (PassiveWindow, CueScreen) CreateFullScreenCues()
    {
        var screen = new CueScreen(StopCalibrating);
        return (new PassiveWindow("EyeControl calibration", screen, letsClicksThrough: false), screen);
    }

    private void StopCalibrating() => _context.Session?.CancelCalibration();

    /// <summary>Whatever page was left open, a user who wakes in practice must see it, and a driver's stop button must be at hand.</summary>
    private void FollowMode(ModeKind mode)
    {
        var page =
            mode == _lastMode ? null
            : mode == ModeKind.Wheelchair ? DrivingPage
            : _lastMode == ModeKind.Paused && !_context.Seat.IsAtComputer ? CaregiverPages.Practise
            : null;
        if (page is not null)
        {
            _context.Open(page);
            Main.ComeForward();
        }
        _lastMode = mode;
    }
}
