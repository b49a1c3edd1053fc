using EyeControl.Acquisition;
using static System.FormattableString;

namespace EyeControl.Detection.Monitoring.Heart;

/// <summary>When the caregiver is called. It takes effect when the source has an ECG channel.</summary>
internal sealed record HeartAlarmSettings
{
    public bool Enabled { get; init; } = true;

    public double LowBpm { get; init; } = 45;

    public double HighBpm { get; init; } = 120;

    /// <summary>How long the rate must stay outside the range, so that a few early beats call nobody.</summary>
    public double DelaySeconds { get; init; } = 10;

    public void Validate()
    {
        SettingCheck.RequireWithin("The lowest heart rate", LowBpm, 20, 250, "beats a minute");
        SettingCheck.RequireWithin("The highest heart rate", HighBpm, 20, 250, "beats a minute");
        SettingCheck.RequireWithin("The heart alarm's delay", DelaySeconds, 0, 60, "seconds");
        if (LowBpm >= HighBpm)
        {
            throw new InputException(
                Invariant($"The lowest heart rate ({LowBpm}) is not below the highest ({HighBpm}); change one of them.")
            );
        }
    }
}
