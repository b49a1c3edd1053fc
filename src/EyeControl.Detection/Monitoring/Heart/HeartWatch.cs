using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Beats;
using static System.FormattableString;

namespace EyeControl.Detection.Monitoring.Heart;

/// <summary>
/// Follows the heart rate on a spare channel and calls the caregiver. One thread pushes; <see cref="Status"/>,
/// <see cref="Retune"/> and <see cref="Silence"/> are for any thread.
/// </summary>
internal sealed class HeartWatch
{
    public const double SilenceSeconds = 120;

    private const double TickSeconds = 0.5;
    private const double RepeatSeconds = 10;
    private const double LongestPauseSeconds = HeartRateMeter.LongestIntervalSeconds;
    private const double DetectorDelaySeconds = 1;
    private const double LeadOffDelaySeconds = 3;
    private const double NoBeatsDelaySeconds = 1;
    private const double UnreadableDelaySeconds = 15;

    private readonly int _width;
    private readonly int _channel;
    private readonly double _rateHz;
    private readonly int _samplesPerTick;
    private readonly BeatDetector _detector;
    private readonly LeadContact _contact;
    private readonly HeartRateMeter _meter = new();
    private readonly AlarmLatch _latch = new();
    private volatile HeartAlarmSettings _settings;
    private volatile HeartStatus _status = new(null, HeartAlarm.None, "Waiting for clear heartbeats.");
    private bool _isSilenceAsked;
    private string? _leadFault;
    private long _sampleCount;
    private double _skippedSamples;
    private double _lastBeatSeconds;
    private double _disturbedSeconds;
    private double _nextAnnouncementSeconds;

    private HeartWatch(SignalLayout layout, int channel, HeartAlarmSettings settings)
    {
        (_width, _channel, _rateHz, _settings) = (layout.Channels.Count, channel, layout.RateHz, settings);
        _samplesPerTick = (int)(TickSeconds * _rateHz);
        _detector = new BeatDetector(_rateHz, OnBeat);
        _contact = new LeadContact(_rateHz);
    }

    /// <summary>Raised when the alarm changes, also to none, and again every ten seconds unless it is silenced.</summary>
    public event Action<HeartStatus>? Announced;

    public HeartStatus Status => _status;

    private double NowSeconds => _sampleCount / _rateHz;

    /// <summary>Null when no channel is an ECG.</summary>
    public static HeartWatch? For(SignalLayout layout, MonitoringSettings settings) =>
        layout.IndexOf(ChannelRole.Ecg) is >= 0 and var channel ? new(layout, channel, settings.HeartAlarm) : null;

    public void Retune(MonitoringSettings settings) => _settings = settings.HeartAlarm;

    /// <summary>Quiets the present alarm for two minutes. A different alarm still sounds.</summary>
    public void Silence() => Volatile.Write(ref _isSilenceAsked, true);

    public void Push(ReadOnlySpan<double> frames)
    {
        for (var index = _channel; index < frames.Length; index += _width)
        {
            Take(frames[index]);
        }
    }

    /// <summary>Lets time pass in which no frame came, so that a lost link is announced too.</summary>
    public void Skip(double seconds)
    {
        for (_skippedSamples += seconds * _rateHz; _skippedSamples >= 1; _skippedSamples--)
        {
            Take(double.NaN);
        }
    }

    private void Take(double sample)
    {
        _detector.Push(sample);
        _contact.Push(sample);
        if (++_sampleCount % _samplesPerTick == 0)
        {
            Tick();
        }
    }

    private void OnBeat(Heartbeat beat)
    {
        _meter.Add(beat);
        _lastBeatSeconds = beat.OnsetSeconds;
    }

    private void Tick()
    {
        var settings = _settings;
        var pauseSeconds = NowSeconds - DetectorDelaySeconds - _lastBeatSeconds;
        FollowContact(pauseSeconds);
        var (condition, delaySeconds, message) = Judge(settings, pauseSeconds);
        if (settings.Enabled)
        {
            _latch.Advance(condition, _samplesPerTick / _rateHz, delaySeconds);
        }
        else
        {
            _latch.Raise(HeartAlarm.None);
        }
        Publish(condition, message);
    }

    private void FollowContact(double pauseSeconds)
    {
        _contact.Measure();
        if (_contact.Fault is not null || pauseSeconds > LongestPauseSeconds)
        {
            _meter.Forget();
        }
        var wasOff = _leadFault is not null;
        _leadFault = _meter.RateBpm is null ? _contact.ExplainSilence() : null;
        if (_leadFault is not null || _contact.HasJolted)
        {
            _disturbedSeconds = NowSeconds;
        }
        else if (_meter.RateBpm is not null && pauseSeconds < TickSeconds)
        {
            _contact.LearnHealthy();
        }
        else if (wasOff && _meter.RateBpm is null)
        {
            // The jolts of a lead going back on must not set the size that beats are expected to have.
            _detector.ForgetBeats();
        }
    }

    private (HeartAlarm Condition, double DelaySeconds, string Message) Judge(
        HeartAlarmSettings settings,
        double pauseSeconds
    )
    {
        if (_meter.RateBpm is { } rateBpm)
        {
            var shown = Math.Round(rateBpm);
            var rate = Invariant($"The heart rate is {shown} a minute");
            return shown < settings.LowBpm
                    ? (
                        HeartAlarm.RateLow,
                        settings.DelaySeconds,
                        Invariant($"{rate}, below {settings.LowBpm}: check the person.")
                    )
                : shown > settings.HighBpm
                    ? (
                        HeartAlarm.RateHigh,
                        settings.DelaySeconds,
                        Invariant($"{rate}, above {settings.HighBpm}: check the person.")
                    )
                : (HeartAlarm.None, 0, $"{rate}.");
        }

        // Silence is the heart's only if beats have shown the electrodes to be sound since they were last disturbed.
        var isSilent = pauseSeconds > LongestPauseSeconds && _contact.IsQuiet;
        var diedAway =
            isSilent && _disturbedSeconds >= _lastBeatSeconds ? "the signal jumped and has not come back" : null;
        if ((_leadFault ?? diedAway) is { } fault)
        {
            return (
                HeartAlarm.LeadOff,
                LeadOffDelaySeconds,
                $"ECG lead off, so the heart is not watched: {fault}. Check the electrodes, the cable and the person."
            );
        }
        return isSilent
            ? (
                HeartAlarm.NoBeats,
                NoBeatsDelaySeconds,
                "No heartbeat is seen, although the electrodes seem to be on: check the person now."
            )
            : (
                HeartAlarm.Unreadable,
                UnreadableDelaySeconds,
                "Cannot tell the heart rate: the ECG shows no clear beats. Check the person and the electrodes."
            );
    }

    private void Publish(HeartAlarm condition, string message)
    {
        var (before, alarm) = (_status, _latch.Alarm);
        var isSilenced = before.IsSilenced;
        if (Interlocked.Exchange(ref _isSilenceAsked, false) && before.Alarm != HeartAlarm.None)
        {
            (isSilenced, _nextAnnouncementSeconds) = (true, NowSeconds + SilenceSeconds);
        }
        var isDue = alarm != before.Alarm || (alarm != HeartAlarm.None && NowSeconds >= _nextAnnouncementSeconds);

        // Words and alarm must agree while the latch lags behind the condition.
        var words =
            alarm == condition ? message
            : alarm != HeartAlarm.None ? before.Message
            : _meter.RateBpm is { } rateBpm ? Invariant($"The heart rate is {Math.Round(rateBpm)} a minute.")
            : "Waiting for clear heartbeats.";
        _status = new HeartStatus(_meter.RateBpm, alarm, words, isSilenced && !isDue);
        if (isDue)
        {
            _nextAnnouncementSeconds = NowSeconds + RepeatSeconds;
            Announced?.Invoke(_status);
        }
    }
}
