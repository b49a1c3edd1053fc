using Avalonia.Controls;
using Avalonia.Media;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Host.App.Controls;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.App.Overlay;

/// <summary>What the user sees above other programs: the status panel, the keyboard or menu, and the zoom on every screen.</summary>
internal sealed class UserWindows : IDisposable
{
    private const double CornerRadius = 14;
    private const double RaiseEverySeconds = 0.5;

    private readonly StatusPanel _status = new();
    private readonly BoardPanel _board = new();
    private readonly PassiveWindow _statusWindow;
    private readonly PassiveWindow _boardWindow;
    private readonly List<(PassiveWindow Window, ZoomPicture Picture)> _zooms = [];
    private (ZoomView? Zoom, ScreenLayout? Screens) _zoomShown;
    private double _raisedSeconds;

    public UserWindows()
    {
        _statusWindow = new PassiveWindow("EyeControl status", new Viewbox { Stretch = Stretch.Fill, Child = _status });
        _boardWindow = new PassiveWindow(
            "EyeControl keyboard and menu",
            new Viewbox { Stretch = Stretch.Fill, Child = _board }
        );
    }

    /// <summary>From the bottom of the stack to the top.</summary>
    public IEnumerable<PassiveWindow> Windows => [.. _zooms.Select(zoom => zoom.Window), _boardWindow, _statusWindow];

    public void Show(
        LiveSession session,
        ScreenLayout screens,
        double panelScale,
        PixelRect keepClear,
        double clockSeconds
    )
    {
        var snapshot = session.Snapshot;
        var view = snapshot.View;
        var hasZoomChanged = ShowZoom(view, screens);
        _status.Model.Show(
            view,
            SignalSummary.Of(session),
            snapshot.TimeSeconds,
            clockSeconds,
            session.Heart?.Status is { Alarm: not HeartAlarm.None } heart ? heart.Message : null
        );
        _board.Show(view);
        var places = PanelPlaces.For(
            view,
            screens.ScreenAt(view.Pointer),
            _status.NaturalSize(),
            panelScale,
            keepClear
        );
        ShowRounded(_statusWindow, places.Status, _status.Width);
        ShowRounded(_boardWindow, places.Board ?? default, BoardPanel.SizeFor(view).Width);
        if (hasZoomChanged || clockSeconds - _raisedSeconds > RaiseEverySeconds)
        {
            _raisedSeconds = clockSeconds;
            ForEach(window => window.Raise());
        }
    }

    public void Hide()
    {
        _zoomShown = default;
        ForEach(window => window.Hide());
    }

    public void Dispose() => ForEach(window => window.Close());

    private static void ShowRounded(PassiveWindow window, PixelRect area, double naturalWidth) =>
        window.ShowAt(area, PixelShapes.Rounded(area, (int)(CornerRadius * area.Width / naturalWidth)));

    private bool ShowZoom(ControlView view, ScreenLayout screens)
    {
        if (_zoomShown == (view.Zoom, screens))
        {
            return false;
        }
        _zoomShown = (view.Zoom, screens);
        while (_zooms.Count < screens.Screens.Count)
        {
            var picture = new ZoomPicture();
            _zooms.Add((new PassiveWindow("EyeControl zoom", picture), picture));
        }
        var figure = ZoomFigure.Of(view.Zoom, screens);
        foreach (var (index, (window, picture)) in _zooms.Index())
        {
            // A window whose screen was unplugged gets an empty area, and so hides.
            var screen = screens.Screens.ElementAtOrDefault(index)?.Bounds ?? default;
            picture.Show(figure, screen, isScanning: view.Scan is not null);
            window.ShowAt(screen, figure.Shape);
        }
        return true;
    }

    private void ForEach(Action<PassiveWindow> act)
    {
        foreach (var window in Windows)
        {
            act(window);
        }
    }
}
