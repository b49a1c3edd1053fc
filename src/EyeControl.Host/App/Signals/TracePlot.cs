using Avalonia.Automation;
using Avalonia.Controls;
using EyeControl.Detection.Gestures;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Theme;
using EyeControl.Host.Pipeline;
using ScottPlot;

namespace EyeControl.Host.App.Signals;

/// <param name="Title">What the trace shows.</param>
/// <param name="Above">What lies beyond the upper threshold.</param>
/// <param name="Below">The same for the lower one; null when the trace has only a size.</param>
/// <param name="Marks">Which gestures are drawn on it.</param>
internal sealed record TraceLane(string Title, string Above, string? Below, Func<Gesture, bool> Marks)
{
    /// <summary>In the order of the detector's traces.</summary>
    public static IReadOnlyList<TraceLane> All { get; } =
    [
        new("Sideways", "right", "left", gesture => gesture is Gesture.Left or Gesture.Right),
        new("Up, down and blinks", "up", "down", gesture =>
            gesture is not (Gesture.Left or Gesture.Right or Gesture.Frontalis)
        ),
        new("Eyebrows", "raised", null, gesture => gesture is Gesture.Frontalis),
    ];
}

/// <summary>One of the detector's traces over the last seconds, with its thresholds and the gestures found in it.</summary>
internal sealed class TracePlot : Decorator
{
    private const double Reach = 3.4;
    private const float LabelSize = 13;
    private const double LabelHalfWidthSeconds = 0.8;

    private readonly PlotView _view = new();
    private readonly int _index;
    private double[] _samples = [];

    public TracePlot(int index)
    {
        (_index, Child) = (index, _view);
        AutomationProperties.SetName(_view, $"Live trace: {Lane.Title}");
        var ticks = new ScottPlot.TickGenerators.NumericManual();
        ticks.AddMajor(1, Lane.Above);
        if (Lane.Below is { } below)
        {
            ticks.AddMajor(-1, below);
        }
        _view.Plot.Axes.Left.TickGenerator = ticks;
        _view.Plot.Axes.Left.TickLabelStyle.FontSize = LabelSize;
        _view.Plot.Axes.Bottom.TickGenerator = new ScottPlot.TickGenerators.EmptyTickGenerator();
        _view.Plot.Layout.Fixed(new PixelPadding(54, 2, 2, 2));
        _view.Plot.HideGrid();
    }

    private TraceLane Lane => TraceLane.All[_index];

    public void Show(PlotHistory history) =>
        _view.Update(plot =>
        {
            plot.Clear();
            Array.Resize(ref _samples, history.Length);
            history.CopyTrace(_index, _samples);
            foreach (ref var sample in _samples.AsSpan())
            {
                sample = double.IsNaN(sample) ? 0 : Math.Clamp(sample, -Reach, Reach);
            }
            var startSeconds = history.EndSeconds - PlotHistory.Seconds;
            foreach (var level in Lane.Below is null ? (double[])[1] : [1, -1])
            {
                plot.Add.HorizontalLine(level, 1.5f, _view.Colors.Muted, LinePattern.Dashed);
            }
            plot.Add.Signal(_samples, 1 / history.RateHz, _view.Colors.Series(_index)).LineWidth = 2;
            foreach (var gesture in history.Gestures.Where(gesture => Lane.Marks(gesture.Gesture)))
            {
                Mark(plot, gesture, gesture.OnsetSeconds - startSeconds);
            }
            plot.Axes.SetLimits(0, PlotHistory.Seconds, Lane.Below is null ? -0.4 : -Reach - 0.2, Reach + 1.3);
        });

    private void Mark(Plot plot, GestureEvent gesture, double onset)
    {
        var isCommand = gesture.Gesture != Gesture.Blink;
        if (isCommand)
        {
            var span = plot.Add.HorizontalSpan(
                onset,
                onset + gesture.DurationSeconds,
                _view.Colors.Named("Amber").WithAlpha(0.28)
            );
            span.LineWidth = 0;
        }
        var middle = onset + gesture.DurationSeconds / 2;
        if (middle < LabelHalfWidthSeconds)
        {
            return;
        }
        var label = plot.Add.Text(gesture.Gesture.Caption(), middle, Reach + 1.3);
        (label.LabelFontSize, label.LabelBold, label.LabelAlignment, label.OffsetY) = (
            LabelSize,
            isCommand,
            Alignment.UpperCenter,
            2
        );
        label.LabelFontColor = isCommand ? _view.Colors.Ink : _view.Colors.Muted;
    }
}
