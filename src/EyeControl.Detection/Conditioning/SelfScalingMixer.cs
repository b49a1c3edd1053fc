using EyeControl.Acquisition.Signals;

namespace EyeControl.Detection.Conditioning;

/// <summary>
/// Stands in for a calibration. It takes the largest quick movements of late for glances and blinks, and the way that
/// blinks point for up. Nothing in a signal tells left from right, so right is taken to be positive.
/// </summary>
internal sealed class SelfScalingMixer : IMotionMixer
{
    private const int SettlingTicks = 60;

    // The usual proportions between a blink and a glance, and their usual sizes on the skin.
    private const double BlinkInGlancesUp = 1.3;
    private const double BlinkInGlancesSideways = 0.85;
    private const double GlanceMicrovolts = 480;

    // One channel's yardstick is kept this near the other's, or its ordinary movements would pass for gestures.
    private const double LeastShareOfOther = 0.65;

    private readonly int _horizontalChannel;
    private readonly int _verticalChannel;
    private readonly int _muscleChannel;
    private readonly SizeGauge _across;
    private readonly SizeGauge _upright;
    private readonly RestingLevel _muscleRest = new();
    private double _firstMuscleSum = Subnormals.Guard;
    private int _ticksSeen;

    public SelfScalingMixer(IReadOnlyList<Channel> channels)
    {
        int Find(ChannelRole role, int after = -1) =>
            Enumerable
                .Range(0, channels.Count)
                .FirstOrDefault(index => index > after && channels[index].Role == role, -1);
        double Expected(int channel, double microvolts) =>
            channel >= 0 && channels[channel].Unit == "uV" ? microvolts : 0;

        _horizontalChannel = Math.Max(Find(ChannelRole.Heog), Find(ChannelRole.None));
        _verticalChannel = Math.Max(
            Math.Max(Find(ChannelRole.Veog), Find(ChannelRole.Eeg)),
            Find(ChannelRole.None, _horizontalChannel)
        );
        _muscleChannel = Find(ChannelRole.Emg);
        _across = new SizeGauge(Expected(_horizontalChannel, GlanceMicrovolts));
        _upright = new SizeGauge(Expected(_verticalChannel, BlinkInGlancesSideways * GlanceMicrovolts));
    }

    public bool IsReady =>
        _ticksSeen >= SettlingTicks
        && (_across.Size + _upright.Size > 0 || Math.Max(_horizontalChannel, _verticalChannel) < 0);

    public Motion Mix(ReadOnlySpan<ChannelTick> ticks)
    {
        var horizontalStep = _horizontalChannel < 0 ? 0 : _across.Push(ticks[_horizontalChannel].Level);
        var verticalStep = _verticalChannel < 0 ? 0 : _upright.BlinkSign * _upright.Push(ticks[_verticalChannel].Level);
        var glance = Math.Max(_across.Size, LeastShareOfOther * _upright.Size / BlinkInGlancesSideways);
        var blink = Math.Max(_upright.Size, LeastShareOfOther * _across.Size * BlinkInGlancesSideways);
        return glance > 0
            ? new Motion(
                Math.Clamp(horizontalStep / glance, -1, 1),
                Math.Clamp(BlinkInGlancesUp * verticalStep / blink, -1, 1),
                MusclePower(ticks)
            )
            : new Motion(0, 0, MusclePower(ticks));
    }

    private double MusclePower(ReadOnlySpan<ChannelTick> ticks)
    {
        const double LargestPower = 1e7;
        var power = _muscleChannel < 0 ? 1 : ticks[_muscleChannel].MusclePower;
        if (_ticksSeen < SettlingTicks)
        {
            _ticksSeen += ticks[0].IsStill ? 0 : 1;
            _firstMuscleSum += Math.Sqrt(power);
            return 1;
        }
        var rest = _firstMuscleSum / SettlingTicks;
        return _muscleRest.Normalise(Math.Min(power / (rest * rest), LargestPower));
    }
}
