namespace EyeControl.Detection.Monitoring.Heart;

/// <summary>Raises an alarm once its condition has lasted, and holds it until all has been well for a while.</summary>
internal sealed class AlarmLatch
{
    private const double RecoverySeconds = 3;

    // Each condition keeps its own total, so that two which take turns cannot keep each other from sounding.
    private readonly double[] _secondsIn = new double[Enum.GetValues<HeartAlarm>().Length];

    public HeartAlarm Alarm { get; private set; }

    public void Advance(HeartAlarm condition, double seconds, double delaySeconds)
    {
        if (condition != HeartAlarm.None)
        {
            _secondsIn[(int)HeartAlarm.None] = 0;
        }
        _secondsIn[(int)condition] += seconds;
        if (_secondsIn[(int)condition] < (condition == HeartAlarm.None ? RecoverySeconds : delaySeconds))
        {
            return;
        }
        // A signal that gets worse is no reason to think that the person is better.
        var wouldPlayDown =
            (Alarm, condition)
            is
                (HeartAlarm.NoBeats, HeartAlarm.LeadOff)
                or
                (HeartAlarm.NoBeats or HeartAlarm.RateLow or HeartAlarm.RateHigh, HeartAlarm.Unreadable);
        if (!wouldPlayDown)
        {
            Raise(condition);
        }
    }

    public void Raise(HeartAlarm alarm)
    {
        Alarm = alarm;
        Array.Clear(_secondsIn);
    }
}
