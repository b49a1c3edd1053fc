using EyeControl.Acquisition.Recordings.Events;
using EyeControl.Acquisition.Signals;
using static System.FormattableString;

namespace EyeControl.Acquisition.Recordings;

/// <summary>A recording on disk, in any format that is read. It keeps no file open and no samples in memory.</summary>
public sealed class Recording
{
    private readonly RecordingContent _content;
    private readonly SignalLayout? _layout;

    private Recording(RecordingFile file, RecordingContent content, string? roles)
    {
        _content = content;
        var channels = ChannelRoles.Assign(
            [.. content.Channels.Select(channel => new Channel(channel.Name, channel.Role, channel.Unit))],
            roles
        );
        Channels = [.. content.Channels.Zip(channels, (stored, assigned) => stored with { Role = assigned.Role })];
        _layout = channels.Count == 0 ? null : new SignalLayout(channels, Channels.Max(channel => channel.RateHz));
        Events = EventsOf(file, content, DurationSeconds);
        (Path, Files, Warnings) = (file.Path, file.Files, file.Warnings);
    }

    /// <summary>The path it was opened by.</summary>
    public string Path { get; }

    /// <summary>The channels as stored, each with its own rate. A file of annotations alone has none.</summary>
    public IReadOnlyList<RecordedChannel> Channels { get; }

    /// <summary>The shape of its frames: the rate of the fastest channel, at which slower ones repeat their values.</summary>
    /// <exception cref="InputException">The file holds annotations alone.</exception>
    public SignalLayout Layout =>
        _layout
        ?? throw new InputException($"'{Path}' holds annotations but no signal; name the recording they belong to.");

    /// <summary>The events of <c>NAME_events.tsv</c> beside it, or else the file's own annotations, by onset.</summary>
    public IReadOnlyList<Annotation> Events { get; }

    /// <summary>Plain sentences about what was damaged, skipped or assumed.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The number of frames, those that fill gaps in time included.</summary>
    public long FrameCount => _content.FrameCount;

    /// <summary>The length of the signal.</summary>
    public double DurationSeconds => _layout is null ? 0 : FrameCount / _layout.RateHz;

    /// <summary>Every file that belongs to it, which no output may replace.</summary>
    internal IReadOnlyList<string> Files { get; }

    internal string Format => _content.Format;

    internal DateTime? Start => _content.Start;

    internal IEnumerable<ReadOnlyMemory<double>> Blocks => _content.Blocks;

    /// <summary>Reads what the file says about itself, and checks it.</summary>
    /// <exception cref="InputException">The file cannot be used; the message says why.</exception>
    public static Recording Open(string path, RecordingOptions? options = null)
    {
        if (options?.RateHz is { } rateHz && !RecordingLimits.IsRate(rateHz))
        {
            throw new InputException(
                Invariant(
                    $"A rate of {rateHz} Hz is not possible; give --rate between {RecordingLimits.LowestRateHz} and {RecordingLimits.HighestRateHz}."
                )
            );
        }
        // WFDB records go by their name alone.
        var file = new RecordingFile(
            !File.Exists(path) && File.Exists(path + ".hea") ? path + ".hea" : path,
            options?.RateHz
        );
        var content = RecordingFormats.Readers.First(format => format.Recognises(file)).Read(file);
        Check(file, content);
        return new Recording(file, content, options?.Channels);
    }

    /// <summary>Streams the frames from the start, as fast as they are read. Lost samples and gaps are NaN.</summary>
    public ISampleSource OpenSource() => new BlockSource(Layout, Blocks);

    /// <summary>Reads the whole signal into memory.</summary>
    /// <exception cref="InputException">It has more than 250 million values; use <see cref="OpenSource"/>.</exception>
    public SignalClip ReadClip()
    {
        var width = Layout.Channels.Count;
        if (FrameCount > RecordingLimits.MostValuesInClip / width)
        {
            throw new InputException(
                $"'{Path}' has more than the {RecordingLimits.MostValuesInClip} values that can be held at once; use a shorter part of it."
            );
        }
        var frames = new double[FrameCount * width];
        using var source = OpenSource();
        return new SignalClip(Layout, frames.AsMemory(0, source.Read(frames).FrameCount * width), Events);
    }

    private static void Check(RecordingFile file, RecordingContent content)
    {
        if (content.Channels.Count == 0)
        {
            return;
        }
        RecordingLimits.CheckChannels(file, content.Channels.Count);
        foreach (var channel in content.Channels)
        {
            RecordingLimits.CheckRate(file, channel.RateHz);
        }
        if (content.FrameCount == 0)
        {
            throw file.Refuse("holds no samples; record or export it again");
        }
        var rateHz = content.Channels.Max(channel => channel.RateHz);
        if (file.RateHz is { } givenHz && givenHz != rateHz)
        {
            file.Warn(Invariant($"states its own rate of {rateHz:G6} Hz, so --rate is not used"));
        }
    }

    private static Annotation[] EventsOf(RecordingFile file, RecordingContent content, double durationSeconds)
    {
        var beside = EventsFile.ReadBeside(file, durationSeconds, content.FirstStampSeconds);
        var own = content.Events;
        if (beside.Count > 0 && own.Count > 0 && beside.Count != own.Count)
        {
            file.Warn(
                $"has {own.Count} annotations, but the {beside.Count} in the events file beside it are used instead"
            );
        }
        return [.. (beside.Count > 0 ? beside : own).OrderBy(item => item.OnsetSeconds)];
    }
}
