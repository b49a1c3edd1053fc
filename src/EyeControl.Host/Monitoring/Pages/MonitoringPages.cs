using EyeControl.Host.App.Shell;
using EyeControl.Host.Monitoring.Bioimpedance;

namespace EyeControl.Host.Monitoring.Pages;

internal sealed class MonitoringPages : IPageSet
{
    public string Heading => "Monitor";

    public int Order => 30;

    public IReadOnlyList<PageLink> Pages =>
        [
            new("Heart (ECG)", "M2,13 H7 L9,15 L12,4 L15,20 L17,13 H22", context => new EcgPage(context)),
            new("Brain (EEG)", "M2,12 C4,3 6,3 7,12 S10,21 12,12 S15,3 17,12 S20,21 22,12", context => new EegPage(
                context
            )),
            new("Muscle (EMG)", "M2,12 H5 M8,8 V16 M12,3 V21 M16,7 V17 M19,12 H22", context => new EmgPage(context)),
            new("Spectrum", "M3,20 H21 M6,20 V13 M10,20 V4 M14,20 V10 M18,20 V16", context => new SpectrumPage(
                context
            )),
            new("Filter stages", "M3,4 V20 H21 M3,8 H11 C15,8 16,13 19,17", context => new StagesPage(context)),
            new("Bioimpedance", "M2,12 H5 L7,7 L10,17 L14,7 L17,17 L19,12 H22", context => new BioimpedancePage(
                context
            )),
        ];
}
