using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Layout;
using EyeControl.Acquisition.Signals;
using EyeControl.Host.App.Controls;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.App.Setup;

/// <summary>One channel as the board sends it, with its quality and what to do about it.</summary>
internal sealed class ChannelRow : Border
{
    private const double ShownSeconds = 6;

    /// <summary>The scale shrinks this much each frame, so that noise does not fill the plot between movements.</summary>
    private const double ScaleDecay = 0.997;

    private readonly PlotView _view = new() { MinHeight = 70 };
    private readonly StatusBadge _quality = new();
    private readonly TextBlock _advice = new() { Classes = { "muted" }, FontSize = 14 };
    private readonly int _index;
    private readonly int _series;
    private readonly string _exercise;
    private double[] _samples = [];
    private double _reach;

    public ChannelRow(Channel channel, int index)
    {
        _index = index;
        (var title, _exercise, _series) = channel.Role switch
        {
            ChannelRole.Heog => ("Sideways (1 and 2)", "Look left and right: the line should jump.", 0),
            ChannelRole.Veog => ("Up and down (3 and 4)", "Blink: the line should spike.", 1),
            ChannelRole.Emg => ("Eyebrows (6 and 7)", "Raise the eyebrows: the line should thicken.", 2),
            ChannelRole.Ecg => ("Heart", "Not used for control.", 3),
            _ => ($"Channel {channel.Name}", "Move the eyes and blink: the line should follow.", index),
        };
        AutomationProperties.SetName(_view, $"Live signal: {title}");
        _view.Plot.Layout.Frameless();
        _view.Plot.HideGrid();
        var words = new StackPanel
        {
            Width = 290,
            Spacing = 5,
            Margin = new Thickness(0, 0, 16, 0),
            VerticalAlignment = VerticalAlignment.Center,
            Children =
            {
                new TextBlock { Classes = { "heading" }, Text = title },
                _quality,
                _advice,
            },
        };
        Classes.Add("card");
        (Padding, Margin) = (new Thickness(18, 10), new Thickness(0, 0, 0, 10));
        Child = new DockPanel { Children = { words, _view } };
    }

    public void Show(SessionSnapshot snapshot, PlotHistory history)
    {
        var quality = snapshot.Signal.Channels.FirstOrDefault(channel => channel.ChannelIndex == _index);
        var summary = SignalSummary.Of(snapshot.Source, new(quality is null ? [] : [quality]));
        (_quality.Text, _quality.Tone) = (summary.Text, summary.Tone);
        _advice.Text = quality is { Reason.Length: > 0 } ? quality.Reason : _exercise;
        _view.Update(plot =>
        {
            Array.Resize(ref _samples, (int)(ShownSeconds * history.RateHz));
            history.CopyChannel(_index, _samples);
            var centre = _samples.Where(double.IsFinite).DefaultIfEmpty().Average();
            _reach = Math.Max(_reach * ScaleDecay, 1e-9);
            foreach (ref var sample in _samples.AsSpan())
            {
                sample = double.IsFinite(sample) ? sample - centre : 0;
                _reach = Math.Max(_reach, Math.Abs(sample));
            }
            plot.Clear();
            // A wider line through this much noise would double the cost of drawing.
            plot.Add.Signal(_samples, 1, _view.Colors.Series(_series)).LineWidth = 1;
            plot.Axes.SetLimits(0, _samples.Length, -1.1 * _reach, 1.1 * _reach);
        });
    }
}
