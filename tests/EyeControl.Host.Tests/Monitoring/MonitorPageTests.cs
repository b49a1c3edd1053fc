using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Avalonia.VisualTree;
using EyeControl.Acquisition.Boards.Amplifier;
using EyeControl.Host.Monitoring.Bioimpedance;
using EyeControl.Host.Monitoring.Pages;
using EyeControl.Host.Sources;
using EyeControl.Host.Tests.App;
using static EyeControl.TestSupport.SyntheticSignals;

namespace EyeControl.Host.Tests.Monitoring;

public sealed class MonitorPageTests
{
    [AvaloniaTheory]
    [InlineData("Heart (ECG)", "ecg-12-lead/s0010_re.hea", "heart_rate_bpm", "81.8 a minute")]
    [InlineData("Brain (EEG)", "eeg-eyes/S002R01.edf", "eyes", "open")]
    [InlineData("Muscle (EMG)", "emg-bursts/plux_bursts.csv", "contraction_count", "9")]
    [InlineData("Spectrum", "blinks-and-jaw/s01_demo.csv", "hum_hz", "59.9 Hz")]
    [InlineData("Filter stages", "blinks-and-jaw/s01_demo.csv", "stage_3", "-3 dB at 40.0 Hz")]
    public void RealRecording_ShowsItsFiguresAndEverySheet(string title, string recording, string key, string expected)
    {
        var path = Requires.Shared($"recordings/{recording}");
        using var app = new OpenApp();
        var page = Open<MonitorPage>(app, title);

        page.Source.Open(path);

        app.Until(
            () => page.Source.Recording is not null && FigureOn(page.View, key) == expected,
            $"the page shows {expected}"
        );
        app.UntilShown("not a diagnosis");
        for (var sheet = 0; sheet < page.View.Report?.Sheets.Count; sheet++)
        {
            page.View.SheetChoice.SelectedIndex = sheet;
            app.Inspect($"monitor-{page.GetType().Name}-{sheet}");
        }
    }

    [AvaloniaFact]
    public void EegPage_MakesAnyBipolarPairOrAMontage()
    {
        var path = Requires.Shared("recordings/eeg-eyes/S002R02.edf");
        using var app = new OpenApp();
        var page = Open<MonitorPage>(app, "Brain (EEG)");
        page.Source.Open(path);
        app.Until(() => page.View.Report is not null, "the recording is analysed");

        page.ChannelChoice.SelectedItem = "Fp1";
        app.Refresh();
        app.Find<ComboBox>("Subtract").SelectedItem = "minus Fp2";
        app.Until(() => page.View.Report?.Subject == "Fp1-Fp2", "the pair is analysed");
        page.ChannelChoice.SelectedItem = "longitudinal";
        app.Until(() => page.View.Report?.Subject == "mean of 18 channels", "the montage is analysed");

        page.View.SheetChoice.SelectedItem = "Traces";
        app.Inspect("monitor-montage");
    }

    [AvaloniaFact]
    public void FlatOrUnreadableRecording_GivesTheReason()
    {
        using var app = new OpenApp();
        using var shell = new MonitorShell();
        var page = Open<MonitorPage>(app, "Heart (ECG)");

        page.Source.Open(shell.Files.PathOf("missing.csv"));
        app.UntilShown("missing.csv");
        page.Source.Open(shell.Save(250, ("ecg", new double[5000])));

        app.UntilShown("Cannot tell: the signal is flat");
        app.Inspect("monitor-flat");
    }

    [AvaloniaFact]
    public void RangeSetOnTheEcgPage_IsSavedAndCallsOnAnotherPage()
    {
        using var app = new OpenApp();
        using var shell = new MonitorShell();
        var path = shell.Save(125, ("heog", Noise(900, 125, 10)), ("ecg", Ecg(Beats(100, 0.3, 900), 900, 125)));
        app.Context.Connect(path, settings => new SourceRequest(path, settings) { Speed = 10 });
        var page = Open<MonitorPage>(app, "Heart (ECG)");
        app.Until(() => FigureOn(page.View, "heart_rate_bpm") == "100 a minute", "the live rate is shown");
        app.UntilShown("Watching");
        app.Inspect("monitor-live");

        app.Find<NumericUpDown>("Highest heart rate").Value = 90;
        app.Click("Apply");
        app.Context.Open("Spectrum");

        app.UntilShown("above 90");
        Assert.Equal(90, app.Saved(OpenApp.ProfileName).Monitoring.HeartAlarm.HighBpm);
    }

    [AvaloniaFact]
    public void BioimpedancePage_MeasuresOnlyAfterTheWarningAndGivesTheBoardBack()
    {
        using var uno = new SimulatedUno("amplifier");
        using var cable = new UnoCable(uno);
        using var app = new OpenApp();
        uno.SetAnalog(0, 2870);
        app.Context.Connect(cable.PortPath, settings => new SourceRequest(
            cable.PortPath,
            settings with
            {
                FrontEnd = "magdalena",
            }
        ));
        var page = Open<BioimpedancePage>(app, "Bioimpedance");
        app.Until(
            () => CurrentSwitch.BoardOf(app.Context.Session)?.Switches.Module == MagdalenaModule.Eog,
            "the board is on EOG"
        );
        Assert.False(app.Find<Button>("Start the current").IsEnabled);

        MeasureUntil(
            () =>
                FigureOn(page.View, "class") == "normal"
                && uno.Output(MeasurementTests.CurrentEnablePin) == 255
                && app.Words.Contains("Measuring bioimpedance")
                && app.Windows.Shell.Status.Trouble is null,
            "the reading is shown, with the current on and no complaint about the signal"
        );
        app.Inspect("monitor-bioimpedance");
        app.Click("Resistors");
        MeasureUntil(KeepsAReading, "the resistor is kept");
        app.Inspect("monitor-resistors");
        Assert.Equal(2.87, Assert.Single(app.Saved(OpenApp.ProfileName).Monitoring.Bioimpedance.Resistors).Volts, 0.01);

        app.Context.Open("Spectrum");
        app.Until(
            () => CurrentSwitch.BoardOf(app.Session)?.Switches.Module == MagdalenaModule.Eog,
            "the board is back on EOG"
        );
        Assert.Equal(0, uno.Output(MeasurementTests.CurrentEnablePin));

        app.Context.Open("Bioimpedance");
        app.Click("Board");
        Assert.False(app.Find<Button>("Start the current").IsEnabled);
        app.Find<ComboBox>("Lead").SelectedItem = "Lead V3";
        app.Click("Switch the board");
        app.UntilShown("The board reports ECG, Lead V3, Gain 500 × 5");
        app.Inspect("monitor-board");

        // On an overloaded machine the current may lapse, or a reading lack samples; a caregiver would try again.
        void MeasureUntil(Func<bool> isDone, string what) =>
            app.Until(
                () =>
                {
                    if (app.Words.Contains("Start the current"))
                    {
                        app.Click("This person has no pacemaker and no neurological disorder");
                        app.Click("Start the current");
                    }
                    return isDone();
                },
                what
            );

        bool KeepsAReading()
        {
            app.Click("Keep this reading");
            return app.Context.Profile.Monitoring.Bioimpedance.Resistors is not [];
        }
    }

    [AvaloniaFact]
    public void EditedBioimpedanceTable_IsSavedAndClassifiesARecording()
    {
        using var app = new OpenApp();
        using var shell = new MonitorShell();
        var page = Open<BioimpedancePage>(app, "Bioimpedance");
        page.Source.Open(shell.Save(100, ("volts", Of(3, 100, _ => 1.63))));
        app.Until(() => FigureOn(page.View, "class") == "low", "the reading is shown");

        app.Click("Table");
        app.Enter("Word", "dry");
        app.Click("Save the table");

        app.Until(() => FigureOn(page.View, "class") == "dry", "the new word is used");
        Assert.Equal("dry", app.Saved(OpenApp.ProfileName).Monitoring.Bioimpedance.Table[0].Label);
        app.Inspect("monitor-table");
    }

    private static T Open<T>(OpenApp app, string title)
    {
        app.Context.Open(title);
        app.Refresh();
        return app.Windows.Main.GetVisualDescendants().OfType<T>().Single();
    }

    private static string? FigureOn(ReportView view, string key) =>
        view.Report?.Figures.FirstOrDefault(figure => figure.Key == key)?.Text;
}
