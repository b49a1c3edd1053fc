using EyeControl.Acquisition.Signals;

namespace EyeControl.Detection.Quality;

/// <summary>Says what is wrong with a channel, and what to do. A channel is a pair of electrodes, and either may be at fault.</summary>
internal static class FaultWords
{
    public static string Describe(SignalFault fault, Channel channel)
    {
        var electrode = channel.Role switch
        {
            ChannelRole.Heog => "left or right electrode",
            ChannelRole.Veog => "upper or lower electrode",
            ChannelRole.Emg => "eyebrow electrode",
            _ => $"electrode of channel {channel.Name}",
        };
        return fault switch
        {
            SignalFault.None => "",
            SignalFault.Hum =>
                $"The {electrode} picks up mains hum; press the reference electrode on, and move away from power cables.",
            SignalFault.Weakening =>
                $"The signal of the {electrode} is fading; its gel may be drying, so renew it soon.",
            SignalFault.LostSamples => "Samples are being lost; check the cable to the board.",
            SignalFault.Popping => $"The {electrode} is making poor contact; press it on, and tape its wire down.",
            SignalFault.Loose => $"The {electrode} is loose; press it on, or replace it.",
            SignalFault.Railed =>
                $"The signal of the {electrode} is stuck at its limit; put the electrode back on, or turn the gain down.",
            _ => $"There is no signal from the {electrode}; check its wire and the amplifier's battery.",
        };
    }
}
