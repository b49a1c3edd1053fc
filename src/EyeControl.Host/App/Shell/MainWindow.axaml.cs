using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using EyeControl.Actuators.Pointing;

namespace EyeControl.Host.App.Shell;

internal sealed partial class MainWindow : Window
{
    private const double TitleBarHeight = 40;

    private readonly ShellViewModel _shell;

    public MainWindow(ShellViewModel shell)
    {
        DataContext = _shell = shell;
        InitializeComponent();
        AddHandler(KeyDownEvent, OnAnyKey, RoutingStrategies.Tunnel);
        ShrinkToScreen();
    }

    /// <summary>What it takes up of the screen; empty while it is minimised.</summary>
    public PixelRect Area =>
        WindowState == WindowState.Minimized
            ? default
            : new(Position.X, Position.Y, (int)(Bounds.Width * DesktopScaling), (int)(Bounds.Height * DesktopScaling));

    /// <summary>Shows a control in place of everything else; null brings the pages back.</summary>
    public void CoverWith(Control? cover) => (Cover.Child, Body.IsVisible) = (cover, cover is null);

    public void ComeForward()
    {
        if (WindowState == WindowState.Minimized)
        {
            WindowState = WindowState.Normal;
        }
        Activate();
    }

    protected override void OnClosing(WindowClosingEventArgs e)
    {
        base.OnClosing(e);
        if (
            e is { IsProgrammatic: false, CloseReason: WindowCloseReason.WindowClosing }
            && _shell.Context is { Seat.IsAtComputer: true } or { HasRealChair: true }
        )
        {
            e.Cancel = _shell.IsAskingToQuit = true;
            ComeForward();
        }
    }

    private void ShrinkToScreen()
    {
        if (Screens.Primary is { } screen)
        {
            var room = screen.WorkingArea.Size.ToSize(screen.Scaling);
            (Width, Height) = (Math.Min(Width, room.Width), Math.Min(Height, room.Height - TitleBarHeight));
            (MinWidth, MinHeight) = (Math.Min(MinWidth, Width), Math.Min(MinHeight, Height));
        }
    }

    // The global pause key is not listened for while the simulated person is on, so the window hears it too.
    private void OnAnyKey(object? sender, KeyEventArgs press)
    {
        if (press is { Key: Key.Pause } or { Key: Key.P, KeyModifiers: KeyModifiers.Control | KeyModifiers.Alt })
        {
            _shell.Context.Session?.Pause();
        }
        else if (
            press is { Key: >= Key.D1 and <= Key.D9, KeyModifiers: KeyModifiers.Control }
            && _shell.Items.ElementAtOrDefault(press.Key - Key.D1) is { } page
        )
        {
            _shell.Context.Open(page.Title);
        }
        else if (press.Key == Key.Escape)
        {
            _shell.IsAskingToQuit = false;
            _shell.Context.Session?.CancelCalibration();
        }
    }

    private void OnKeepRunning(object? sender, RoutedEventArgs click)
    {
        _shell.IsAskingToQuit = false;
        WindowState = WindowState.Minimized;
    }

    private void OnQuit(object? sender, RoutedEventArgs click) => Close();
}
