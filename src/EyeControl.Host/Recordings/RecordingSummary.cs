using EyeControl.Acquisition;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Host.Recordings;

/// <summary>One channel in the output of <c>info</c>. A lost sample among the first is null.</summary>
internal sealed record ChannelSummary(
    string Name,
    string? Role,
    double Rate,
    string Unit,
    long Samples,
    IReadOnlyList<double?> First
);

/// <summary>What <c>info</c> reports. The names are those of its JSON, on which scripts rely.</summary>
internal sealed record RecordingSummary(
    string Format,
    double Duration,
    IReadOnlyList<ChannelSummary> Channels,
    int Events
)
{
    private const int FirstCount = 5;

    public static RecordingSummary Of(Recording recording)
    {
        var channels = recording.Channels.Zip(FirstValues(recording), (channel, first) =>
            new ChannelSummary(
                channel.Name,
                channel.Role == ChannelRole.None ? null : channel.Role.ToSnakeCase(),
                channel.RateHz,
                channel.Unit,
                channel.SampleCount,
                first
            )
        );
        return new RecordingSummary(
            recording.Format,
            Math.Round(recording.DurationSeconds, 6),
            [.. channels],
            recording.Events.Count
        );
    }

    /// <summary>Each channel's own first samples, without the repeats by which a slow one fills the frames.</summary>
    private static List<double?>[] FirstValues(Recording recording)
    {
        var firsts = recording.Channels.Select(_ => new List<double?>()).ToArray();
        if (firsts.Length == 0)
        {
            return firsts;
        }
        using var source = recording.OpenSource();
        var frame = new double[firsts.Length];
        for (
            long index = 0;
            firsts.Any(first => first.Count < FirstCount) && source.Read(frame).FrameCount > 0;
            index++
        )
        {
            foreach (var (channel, first) in firsts.Index())
            {
                var dueFrame = first.Count * source.Layout.RateHz / recording.Channels[channel].RateHz;
                if (first.Count < FirstCount && index >= dueFrame * (1 - 1e-6))
                {
                    first.Add(double.IsFinite(frame[channel]) ? frame[channel] : null);
                }
            }
        }
        return firsts;
    }
}
