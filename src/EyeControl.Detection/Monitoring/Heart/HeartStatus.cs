namespace EyeControl.Detection.Monitoring.Heart;

internal enum HeartAlarm
{
    None,
    RateLow,
    RateHigh,

    /// <summary>The electrodes seem as sound as before, but no beat comes.</summary>
    NoBeats,

    /// <summary>The signal is flat, at the amplifier's limits, lost, or swamped.</summary>
    LeadOff,

    /// <summary>There is a signal of ordinary size, but beats cannot be told in it.</summary>
    Unreadable,
}

/// <param name="RateBpm">Null while it cannot be told.</param>
/// <param name="Alarm">What the caregiver is being called for.</param>
/// <param name="Message">The state in a plain sentence.</param>
/// <param name="IsSilenced">The caregiver has quieted this alarm for a while.</param>
internal sealed record HeartStatus(double? RateBpm, HeartAlarm Alarm, string Message, bool IsSilenced = false)
{
    /// <summary>The alarm is about the person, not the equipment.</summary>
    public bool IsUrgent => Alarm is HeartAlarm.RateLow or HeartAlarm.RateHigh or HeartAlarm.NoBeats;
}
