using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.App.Shell;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Pages;

internal sealed class SpectrumPage : MonitorPage
{
    public SpectrumPage(PageContext context)
        : base(context) => Build("Spectrum", "The frequencies in a channel, and how much of it is mains hum.", []);

    protected override double LiveSeconds => 10;

    protected override Func<Excerpt, Report> Prepare()
    {
        var channel = ChosenChannel;
        return excerpt => SpectrumReport.Of(excerpt, channel);
    }
}
