using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.App.Shell;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Pages;

internal sealed class EcgPage : MonitorPage
{
    private readonly AlarmPanel _alarms;

    public EcgPage(PageContext context)
        : base(context) =>
        Build("Heart (ECG)", "Beats, rate, variability and the twelve leads.", [], _alarms = new AlarmPanel(context));

    public override void Refresh()
    {
        base.Refresh();
        _alarms.IsVisible = Source.Recording is null;
        _alarms.Refresh();
    }

    protected override Func<Excerpt, Report> Prepare()
    {
        var (channel, alarm) = (ChosenChannel, Source.Recording is null ? Context.Profile.Monitoring.HeartAlarm : null);
        return excerpt => EcgReport.Full(excerpt, channel, alarm);
    }

    protected override IEnumerable<string> ChannelsOf(SignalLayout layout) =>
        EcgLeads
            .Derive(layout)
            .Select(lead => lead.Name)
            .Union(base.ChannelsOf(layout), StringComparer.OrdinalIgnoreCase);
}
