using EyeControl.Detection.Monitoring.Bioimpedance;
using EyeControl.Detection.Monitoring.Heart;

namespace EyeControl.Detection.Monitoring;

/// <summary>The profile's <c>monitoring</c> section.</summary>
internal sealed record MonitoringSettings
{
    public HeartAlarmSettings HeartAlarm { get; init; } = new();

    public BioimpedanceSettings Bioimpedance { get; init; } = new();

    public void Validate()
    {
        (HeartAlarm ?? throw SettingCheck.Missing("monitoring.heart_alarm")).Validate();
        (Bioimpedance ?? throw SettingCheck.Missing("monitoring.bioimpedance")).Validate();
    }
}
