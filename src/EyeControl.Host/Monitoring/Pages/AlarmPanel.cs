using Avalonia.Controls;
using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Shell;

namespace EyeControl.Host.Monitoring.Pages;

/// <summary>Sets the heart alarm's range, and says whether anything is being watched.</summary>
internal sealed class AlarmPanel : UserControl
{
    private readonly PageContext _context;
    private readonly CheckBox _enabled = new() { Content = "Alarm below" };
    private readonly NumericUpDown _low = Widgets.Number("Lowest heart rate", 20, (20, 250), 5);
    private readonly NumericUpDown _high = Widgets.Number("Highest heart rate", 250, (20, 250), 5);
    private readonly StatusBadge _state = new();
    private readonly Button _apply;
    private HeartAlarmSettings? _shown;

    public AlarmPanel(PageContext context)
    {
        _context = context;

        // Applied by a button, because on the way to 120 the box holds 1 and 12.
        _apply = Widgets.Button(
            "Apply",
            () =>
                context.Change(profile =>
                    profile with
                    {
                        Monitoring = profile.Monitoring with { HeartAlarm = Edited },
                    }
                ),
            "primary"
        );
        Content = Widgets.Row(_enabled, _low, Widgets.Text("or above"), _high, _apply, _state);
    }

    private HeartAlarmSettings InForce => _context.Profile.Monitoring.HeartAlarm;

    private HeartAlarmSettings Edited =>
        InForce with
        {
            Enabled = _enabled.IsChecked == true,
            LowBpm = (double?)_low.Value ?? InForce.LowBpm,
            HighBpm = (double?)_high.Value ?? InForce.HighBpm,
        };

    public void Refresh()
    {
        if (_shown != InForce)
        {
            _shown = InForce;
            (_enabled.IsChecked, _low.Value, _high.Value) = (
                _shown.Enabled,
                (decimal)_shown.LowBpm,
                (decimal)_shown.HighBpm
            );
        }
        _apply.IsEnabled = Edited != InForce;
        (_state.Tone, _state.Text) = _context.Session?.Heart?.Status switch
        {
            null => (Tone.Neutral, "Not watching: no live channel is an ECG. Name one ecg in “Channels” under Set up."),
            _ when !InForce.Enabled => (Tone.Warning, "The alarm is off"),
            { IsUrgent: true } => (Tone.Bad, "Heart alarm: check the person"),
            { Alarm: HeartAlarm.LeadOff } => (Tone.Warning, "Lead off: not watching"),
            { RateBpm: null } => (Tone.Warning, "No clear beats"),
            _ => (Tone.Good, "Watching, on every page"),
        };
    }
}
