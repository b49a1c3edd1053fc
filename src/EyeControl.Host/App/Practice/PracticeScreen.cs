using Avalonia.Controls;
using Avalonia.Markup.Xaml.MarkupExtensions;
using Avalonia.Media;
using EyeControl.Actuators.Views;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Overlay;
using EyeControl.Host.Pipeline;
using PixelRect = EyeControl.Actuators.Pointing.PixelRect;

namespace EyeControl.Host.App.Practice;

/// <summary>The practice scene under the very panels and zoom that the user will meet on the real screen.</summary>
internal sealed class PracticeScreen : Canvas
{
    private readonly PracticePicture _scene = new();
    private readonly ZoomPicture _zoom = new();
    private readonly StatusPanel _status = new();
    private readonly BoardPanel _board = new();
    private readonly Viewbox _statusBox;
    private readonly Viewbox _boardBox;
    private readonly Avalonia.Controls.Shapes.Path _pointer = new()
    {
        Data = Geometry.Parse("M0,0 L0,26 L7,20 L12,31 L17,29 L12,18 L21,18 Z"),
        Fill = Brushes.White,
        Stroke = Brushes.Black,
        StrokeThickness = 2,
        StrokeJoin = PenLineJoin.Round,
    };
    private ZoomView? _zoomShown;

    public PracticeScreen()
    {
        (Width, Height) = (PracticeScene.Screen.Width, PracticeScene.Screen.Height);
        this[!BackgroundProperty] = new DynamicResourceExtension("Raised");
        (_statusBox, _boardBox) = (new Viewbox { Child = _status }, new Viewbox { Child = _board });
        Children.AddRange([_scene, _zoom, _pointer, _boardBox, _statusBox]);
        Place(_scene, PracticeScene.Screen);
        Place(_zoom, PracticeScene.Screen);
    }

    public void Show(SessionSnapshot snapshot, PracticeDesktop desktop, bool hasExit, double clockSeconds)
    {
        var view = snapshot.View;
        _scene.Show(desktop.Scene, hasExit);
        if (view.Zoom != _zoomShown)
        {
            _zoomShown = view.Zoom;
            _zoom.Show(
                ZoomFigure.Of(view.Zoom, desktop.Screens),
                PracticeScene.Screen,
                isScanning: view.Scan is not null
            );
        }
        Place(_pointer, new PixelRect(view.Pointer.X, view.Pointer.Y, 24, 34));
        _status.Model.Show(
            view,
            SignalSummary.Of(snapshot.Source, snapshot.Signal),
            snapshot.TimeSeconds,
            clockSeconds
        );
        _board.Show(view);
        var places = PanelPlaces.For(view, desktop.Screens.Screens[0], _status.NaturalSize());
        Place(_statusBox, places.Status);
        Place(_boardBox, places.Board ?? default);
    }

    private static void Place(Control control, PixelRect area)
    {
        SetLeft(control, area.X);
        SetTop(control, area.Y);
        (control.Width, control.Height, control.IsVisible) = (area.Width, area.Height, !area.IsEmpty);
    }
}
