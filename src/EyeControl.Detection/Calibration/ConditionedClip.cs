using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Calibration;

/// <summary>One calibration recording after filtering: its ticks, channel by channel, and its cues.</summary>
internal sealed record ConditionedClip(ChannelTick[][] Channels, IReadOnlyList<CueWindow> Cues)
{
    public Motion[] Mix(IMotionMixer mixer)
    {
        var ticks = new ChannelTick[Channels.Length];
        var motions = new Motion[Channels[0].Length];
        for (var tick = 0; tick < motions.Length; tick++)
        {
            for (var channel = 0; channel < ticks.Length; channel++)
            {
                ticks[channel] = Channels[channel][tick];
            }
            motions[tick] = mixer.Mix(ticks);
        }
        return motions;
    }
}
