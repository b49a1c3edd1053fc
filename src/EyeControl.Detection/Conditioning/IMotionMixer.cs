namespace EyeControl.Detection.Conditioning;

/// <summary>Turns the channels' ticks into motion that is the same for every person and amplifier.</summary>
internal interface IMotionMixer
{
    /// <summary>False while the size of the signal is still unknown.</summary>
    bool IsReady { get; }

    Motion Mix(ReadOnlySpan<ChannelTick> ticks);
}
