using System.Text.Json.Serialization;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Detection.Conditioning;

/// <summary>What calibration learned about one channel. Levels are in the channel's unit.</summary>
/// <param name="Name">Its name during calibration.</param>
/// <param name="Role">Its role, by which it is found again.</param>
/// <param name="ToHorizontal">Glances to the right for each unit. With the other channels' weights it undoes cross-talk.</param>
/// <param name="ToVertical">Glances up for each unit.</param>
/// <param name="ToMuscle">Multiples of the resting muscle level for each unit.</param>
/// <param name="GestureLevel">The size of a large gesture; 0 when not known.</param>
/// <param name="NoiseLevel">The usual root mean square above the band of eye movements; 0 when not known.</param>
/// <param name="HumLevel">The usual root mean square of mains hum; 0 when not known.</param>
internal sealed record ChannelModel(
    string Name,
    ChannelRole Role,
    double ToHorizontal = 0,
    double ToVertical = 0,
    double ToMuscle = 0,
    double GestureLevel = 0,
    double NoiseLevel = 0,
    double HumLevel = 0
)
{
    /// <summary>Whether it is named a muscle's channel, or has no name and turned out to show next to nothing of the eyes.</summary>
    [JsonIgnore]
    public bool IsMuscle =>
        Role == ChannelRole.Emg
        || (
            Role == ChannelRole.None
            && GestureLevel > 0
            && (Math.Abs(ToHorizontal) + Math.Abs(ToVertical)) * GestureLevel < 0.25
        );

    public static ChannelModel Unknown(Channel channel) => new(channel.Name, channel.Role);

    /// <summary>False when the channel has next to no part in this axis.</summary>
    public bool Carries(Axis axis)
    {
        const double NegligibleShare = 0.3;
        var (own, other) = axis == Axis.Horizontal ? (ToHorizontal, ToVertical) : (ToVertical, ToHorizontal);
        return Math.Abs(own) >= NegligibleShare * Math.Abs(other);
    }
}
