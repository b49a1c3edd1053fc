using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.App.Shell;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Pages;

internal sealed class EmgPage : MonitorPage
{
    public EmgPage(PageContext context)
        : base(context) => Build("Muscle (EMG)", "Contractions, their strength, and signs of fatigue.", []);

    protected override double LiveSeconds => 30;

    protected override Func<Excerpt, Report> Prepare()
    {
        var channel = ChosenChannel;
        return excerpt => EmgReport.Of(excerpt, channel);
    }
}
