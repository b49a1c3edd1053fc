using Avalonia.Controls;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Brain;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.App.Shell;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Pages;

internal sealed class EegPage : MonitorPage
{
    private readonly ComboBox _reference;
    private SignalLayout? _layout;

    public EegPage(PageContext context)
        : base(context) =>
        Build(
            "Brain (EEG)",
            "Band power, and whether the eyes are open, closed or blinking.",
            [_reference = Widgets.Choice("Subtract", [], Reanalyse)]
        );

    protected override double LiveSeconds => 30;

    protected override double LiveStepSeconds => EyeStretch.Seconds;

    public override void Refresh()
    {
        base.Refresh();
        _reference.IsVisible =
            _layout?.Channels.Count > 1 && ChosenChannel is { } chosen && !Montages.Names.Contains(chosen);
    }

    protected override Func<Excerpt, Report> Prepare()
    {
        var isPair = _reference.SelectedIndex > 0 && ChosenChannel is { } chosen && !Montages.Names.Contains(chosen);
        var choice = isPair ? $"{ChosenChannel}-{_reference.SelectedIndex}" : ChosenChannel;
        var isLive = Source.Recording is null;
        return excerpt => EegReport.Of(excerpt, choice, isLive: isLive);
    }

    protected override IEnumerable<string> ChannelsOf(SignalLayout layout)
    {
        _layout = layout;
        _reference.ItemsSource = base.ChannelsOf(layout)
            .Select(name => $"minus {name}")
            .Prepend("as recorded")
            .ToArray();
        _reference.SelectedIndex = 0;
        return Montages
            .Names.Where(montage => Montages.Pairs(layout, montage) is not [])
            .Concat(base.ChannelsOf(layout));
    }
}
