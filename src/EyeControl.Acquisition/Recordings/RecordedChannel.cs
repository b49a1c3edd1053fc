using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings;

/// <summary>A channel as its file stores it.</summary>
/// <param name="Name">The name the file gives it.</param>
/// <param name="Role">What it picks up.</param>
/// <param name="Unit">The unit of its values, such as <c>uV</c>; empty when not known.</param>
/// <param name="RateHz">Its own samples a second, which may be fewer than the recording's frames.</param>
/// <param name="SampleCount">How many samples are stored. Gaps in time are not counted.</param>
public sealed record RecordedChannel(string Name, ChannelRole Role, string Unit, double RateHz, long SampleCount)
{
    internal static RecordedChannel Named(string name, string unit, double rateHz, long sampleCount) =>
        new(name, ChannelRoles.FromName(name), unit.Replace('µ', 'u').Replace('μ', 'u'), rateHz, sampleCount);
}
