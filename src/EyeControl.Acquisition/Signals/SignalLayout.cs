namespace EyeControl.Acquisition.Signals;

/// <summary>The shape of a stream of frames. A frame holds one value for each channel, in this order.</summary>
/// <param name="Channels">The channels.</param>
/// <param name="RateHz">Frames a second.</param>
public sealed record SignalLayout(IReadOnlyList<Channel> Channels, double RateHz)
{
    /// <summary>The position of the first channel with this role, or -1.</summary>
    public int IndexOf(ChannelRole role)
    {
        for (var index = 0; index < Channels.Count; index++)
        {
            if (Channels[index].Role == role)
            {
                return index;
            }
        }
        return -1;
    }
}
