using Avalonia.Controls;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.App.Shell;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Pages;

internal sealed class StagesPage : MonitorPage
{
    private readonly ComboBox _frontEnd;

    public StagesPage(PageContext context)
        : base(context)
    {
        string[] names = [.. FrontEndPresets.All.Select(preset => preset.Name)];
        var usual = Array.IndexOf(names, context.Profile.Source.FrontEnd ?? FrontEndPresets.Magdalena.Name);
        _frontEnd = Widgets.Choice("Front end", names, Reanalyse, Math.Max(0, usual));
        Build("Filter stages", "What each digital filter of a front end does to the signal.", [_frontEnd]);
    }

    protected override double LiveSeconds => 20;

    private FrontEndPreset Preset => FrontEndPresets.All[Math.Max(0, _frontEnd.SelectedIndex)];

    protected override Func<Excerpt, Report> Prepare()
    {
        var (preset, channel) = (Preset, ChosenChannel);
        return excerpt => StagesReport.Of(preset, excerpt, channel);
    }

    protected override void ShowWithNoSignal(ReportRunner runner)
    {
        var preset = Preset;
        runner.Start(() => StagesReport.Of(preset), isLive: false);
    }
}
