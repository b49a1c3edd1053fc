using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Calibration;

/// <summary>One calibration recording after filtering: its ticks, channel by channel, and its cues.</summary>
internal sealed record ConditionedClip(ChannelTick[][] Channels, IReadOnlyList<CueWindow> Cues)
{
    /// <summary>A recording's motion as a model for nobody in particular sees it: scaled by its own signal.</summary>
    public static (Motion[] Motions, IReadOnlyList<CueWindow> Cues) SelfScaled(SignalClip clip, bool saccades)
    {
        var columns = SignalModel.ControlColumns(clip.Layout);
        var conditioned = new ConditionedClip(
            SignalConditioner.Condition(clip, columns, humHz: []),
            CueWindow.AllIn(clip, saccades)
        );
        var mixer = new SelfScalingMixer([.. columns.Select(column => clip.Layout.Channels[column])]);
        // The first pass only lets the mixer find its scale.
        conditioned.Mix(mixer);
        return (conditioned.Mix(mixer), conditioned.Cues);
    }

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
