using EyeControl.Acquisition.Signals;

namespace EyeControl.Detection.Conditioning;

/// <summary>
/// Stands in for a calibration. It takes the largest quick movements of late for glances and blinks, and the way that
/// blinks point for up. Nothing in a signal tells left from right, so right is taken to be positive.
/// </summary>
internal sealed class SelfScalingMixer : IMotionMixer
{
    private const int SettlingTicks = 60;

    private readonly SizeGauge?[] _gauges = new SizeGauge?[2];
    private readonly int[] _eyeChannels;
    private readonly int _muscleChannel;
    private readonly RestingLevel _muscleRest = new();
    private double _firstMuscleSum = Subnormals.Guard;
    private int _ticksSeen;

    public SelfScalingMixer(IReadOnlyList<ChannelModel> channels)
    {
        var roles = channels.Select(channel => channel.Role).ToList();
        var eyes = Enumerable.Range(0, roles.Count).Where(index => roles[index] != ChannelRole.Emg).ToList();
        var vertical = eyes.FirstOrDefault(index => roles[index] is ChannelRole.Veog or ChannelRole.Eeg, -1);
        var horizontal = eyes.FirstOrDefault(index => roles[index] is ChannelRole.Heog or ChannelRole.None, -1);
        _eyeChannels =
        [
            horizontal,
            vertical >= 0
                ? vertical
                : eyes.FirstOrDefault(index => index != horizontal && roles[index] == ChannelRole.None, -1),
        ];
        _muscleChannel = roles.IndexOf(ChannelRole.Emg);
        for (var axis = 0; axis < 2; axis++)
        {
            _gauges[axis] = _eyeChannels[axis] < 0 ? null : new SizeGauge();
        }
    }

    public bool IsReady => _ticksSeen >= SettlingTicks && (_gauges[1]?.IsKnown == true || _gauges[0]?.IsKnown != false);

    public Motion Mix(ReadOnlySpan<ChannelTick> ticks)
    {
        // A blink is the yardstick that everyone supplies unasked.
        const double BlinkInGlancesUp = 1.3;
        const double BlinkInGlancesSideways = 0.85;
        var (across, upright) = (_gauges[0], _gauges[1]);
        var horizontalStep = across?.Push(ticks[_eyeChannels[0]].Level) ?? 0;
        var verticalStep = upright?.Push(ticks[_eyeChannels[1]].Level) ?? 0;
        var blink = upright is { IsKnown: true } ? upright.Size : 0;
        var glance = Math.Max(across is { IsKnown: true } ? across.Size : 0, blink / BlinkInGlancesSideways / 2);
        return new Motion(
            glance > 0 ? Math.Clamp(horizontalStep / glance, -1, 1) : 0,
            blink > 0 ? Math.Clamp((upright?.BlinkSign ?? 1) * BlinkInGlancesUp * verticalStep / blink, -1, 1) : 0,
            MusclePower(ticks)
        );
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
