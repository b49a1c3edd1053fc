using Avalonia;
using Avalonia.Controls;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards.Amplifier;
using EyeControl.Detection.Monitoring.Bioimpedance;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Shell;
using EyeControl.Host.Monitoring.Pages;
using EyeControl.Host.Monitoring.Reports;
using static System.FormattableString;

namespace EyeControl.Host.Monitoring.Bioimpedance;

/// <summary>The warning, then the current and its reading. Leaving the page switches the current off.</summary>
internal sealed class BioimpedancePage : UserControl, IPage, IDisposable
{
    private readonly PageContext _context;
    private readonly CurrentSwitch _current = new(TimeProvider.System);
    private readonly ReportRunner _runner;
    private readonly CheckBox _accepted = new()
    {
        Content = "This person has no pacemaker and no neurological disorder",
    };
    private readonly NumericUpDown _kilohertz;
    private readonly Button _start;
    private readonly Button _stop;
    private readonly StatusBadge _state = new();
    private readonly ResistorEditor _resistors;
    private readonly TableEditor _table;
    private readonly BoardSwitches _switches;
    private (object? Signal, BioimpedanceSettings? Settings) _analysed;
    private bool _wasOn;

    public BioimpedancePage(PageContext context)
    {
        _context = context;
        Source = new SourceChoice(context);
        _runner = new ReportRunner(View);
        var range = (BioimpedanceSettings.LowestFrequencyHz / 1000, BioimpedanceSettings.HighestFrequencyHz / 1000);
        _kilohertz = Widgets.Number("Frequency in kilohertz", Settings.FrequencyHz / 1000, range, 5);
        _start = Widgets.Button("Start the current", Start, "primary");
        _stop = Widgets.Button("Stop the current", _current.Dispose, "danger");
        _resistors = new ResistorEditor(KeepResistor, gone =>
            Change(Settings with { Resistors = [.. Settings.Resistors.Except([gone])] })
        );
        _table = new TableEditor(table => Change(Settings with { Table = table }));
        _switches = new BoardSwitches(Switch);
        var tabs = new TabControl
        {
            Padding = new Thickness(0, 8, 0, 0),
            Items =
            {
                new TabItem { Header = "Reading", Content = View },
                new TabItem { Header = "Resistors", Content = _resistors },
                new TabItem { Header = "Table", Content = _table },
                new TabItem { Header = "Board", Content = _switches },
            },
        };

        Content = new ScrollViewer
        {
            Content = Widgets.Column(
                tabs,
                new PageHeader
                {
                    Title = "Bioimpedance",
                    Summary = "The body's impedance, with the magdalena board. This is not a diagnosis.",
                },
                new StatusBadge { Tone = Tone.Bad, Text = Measurement.Warning },
                _accepted,
                Widgets.Row([_kilohertz, Widgets.Text("kHz"), _start, _stop, .. Source.Controls, _state]),
                tabs
            ),
        };
    }

    public SourceChoice Source { get; }

    public ReportView View { get; } = new(leastChartHeight: 150);

    private BioimpedanceSettings Settings => _context.Profile.Monitoring.Bioimpedance;

    public void Refresh()
    {
        Source.Poll();
        if (_accepted.IsChecked != true || Source.Recording is not null)
        {
            _current.Dispose();
        }
        _current.Check(_context.Session);
        if (_wasOn && !_current.IsOn)
        {
            // The next measurement may be of someone else.
            _accepted.IsChecked = false;
        }
        _wasOn = _current.IsOn;
        ShowControls();
        ShowReading();
    }

    public void OnHidden()
    {
        _current.Dispose();
        _accepted.IsChecked = false;
    }

    public void Dispose() => _current.Dispose();

    private void ShowControls()
    {
        var board = CurrentSwitch.BoardOf(_context.Session);
        var isOn = _current.IsOn;
        (_start.IsVisible, _stop.IsVisible, _kilohertz.IsEnabled) = (!isOn, isOn, !isOn);
        _start.IsEnabled = _accepted.IsChecked == true && board is not null;
        (_state.Tone, _state.Text) =
            _current.Measurement is { EndReason: null } running
                ? (Tone.Warning, Invariant($"Current on, {running.Remaining:m\\:ss} left"))
            : board?.State.IsCurrentOn == true ? (Tone.Warning, "Switching off")
            : (Tone.Neutral, "Current off");
        _resistors.Refresh(Settings.Resistors, isOn);
        _table.Refresh(Settings.Table);
        _switches.Refresh(board);
    }

    private void ShowReading()
    {
        var settings = Settings;
        if (Source.Recording is { } recording)
        {
            if (_analysed != (recording, settings))
            {
                _runner.Start(() => BioimpedanceReport.Of(Excerpt.Of(recording), null, settings), isLive: false);
            }
        }
        else if (_current.Measurement is not { EndReason: null } running)
        {
            _runner.ShowMessage(
                CurrentSwitch.BoardOf(_context.Session) is null
                    ? "No magdalena board is connected."
                    : _current.Measurement?.EndReason
                        ?? "Confirm the warning, then start the current. It stops after ten minutes, or when you leave this page."
            );
        }
        else if (_runner.IsRested)
        {
            _runner.Start(() => BioimpedanceReport.Of(running.Volts(), settings), isLive: true);
        }
        _analysed = (Source.Recording, settings);
        _runner.Poll();
    }

    private void Start()
    {
        if (Change(Settings with { FrequencyHz = 1000 * (double?)_kilohertz.Value ?? Settings.FrequencyHz }))
        {
            Source.GoLive();
            _context.Attempt(() => _current.Start(_context.Session, Settings.FrequencyHz, _accepted.IsChecked == true));
        }
    }

    private void KeepResistor(double ohms) =>
        _context.Attempt(() =>
        {
            if (_current.Measurement is { EndReason: null } running)
            {
                var reading = BioimpedanceReport.Read(running.Volts(), Settings);
                Change(
                    Settings.WithResistor(
                        ohms,
                        reading.Value?.Volts
                            ?? throw new InputException($"The resistor was not read: {reading.Reason}; try again.")
                    )
                );
            }
        });

    private void Switch(MagdalenaSetting setting)
    {
        _current.Dispose();
        _context.Session?.Pause();
        CurrentSwitch.BoardOf(_context.Session)?.Select(setting);
    }

    private bool Change(BioimpedanceSettings settings) =>
        _context.Change(profile => profile with { Monitoring = profile.Monitoring with { Bioimpedance = settings } });
}
