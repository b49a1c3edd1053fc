using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Wfdb;

/// <summary>PhysioNet's records: a <c>.hea</c> header, its signal files, and the <c>.atr</c> annotations.</summary>
internal sealed class WfdbFormat : IRecordingFormat
{
    private static readonly string[] Leads =
    [
        "I",
        "II",
        "III",
        "V",
        "V1",
        "V2",
        "V3",
        "V4",
        "V5",
        "V6",
        "VX",
        "VY",
        "VZ",
    ];

    public bool Recognises(RecordingFile file) =>
        file.HasExtension(".hea", ".atr")
        || (
            (file.HasExtension(".dat", ".xyz") || (file.HasExtension(".mat") && !file.Head.StartsWith("MATLAB"u8)))
            && File.Exists(Path.ChangeExtension(file.Path, ".hea"))
        );

    public RecordingContent Read(RecordingFile file)
    {
        var headerPath = file.Companion(".hea")
            ?? throw file.Refuse("has no .hea header beside it; copy the whole record");
        var header = WfdbHeader.Read(file, headerPath);
        var groups = Group(file, header.Signals);
        var stored = groups.Select(StoredFrames).DefaultIfEmpty().Min();
        var frames = Math.Min(stored, header.FrameCount ?? stored);
        if (frames < header.FrameCount)
        {
            file.Warn(
                $"is cut short: {frames} of the {header.FrameCount} samples in its header are there and are used"
            );
        }
        else if (header.FrameCount is not null)
        {
            VerifyChecksums(file, groups, frames);
        }
        if (header.Signals.FirstOrDefault(signal => signal.Skew != 0) is { } skewed)
        {
            file.Warn($"says that '{skewed.Name}' lags by {skewed.Skew} samples, which is not corrected");
        }
        var fastest = header.Signals.Select(signal => signal.SamplesPerFrame).DefaultIfEmpty().Max();
        return new RecordingContent(
            "WFDB",
            [.. header.Signals.Select(signal => Describe(signal, header.FrameRateHz, frames))],
            frames * fastest,
            Blocks(groups, frames, fastest)
        )
        {
            Events = file.Companion(".atr") is { } path ? WfdbAnnotations.Read(file, path, header.FrameRateHz) : [],
        };
    }

    private static RecordedChannel Describe(WfdbSignal signal, double frameRateHz, long frames)
    {
        var channel = RecordedChannel.Named(
            signal.Name,
            signal.Unit,
            frameRateHz * signal.SamplesPerFrame,
            frames * signal.SamplesPerFrame
        );
        return Leads.Contains(signal.Name, StringComparer.OrdinalIgnoreCase)
            ? channel with
            {
                Role = ChannelRole.Ecg,
            }
            : channel;
    }

    private static List<SignalGroup> Group(RecordingFile file, IReadOnlyList<WfdbSignal> signals)
    {
        var groups = new List<SignalGroup>();
        foreach (var (index, signal) in signals.Index())
        {
            if (index > 0 && signal.FileName == signals[index - 1].FileName)
            {
                groups[^1]
                    .Signals.Add(
                        signal.Format == signals[index - 1].Format
                            ? signal
                            : throw file.Refuse($"gives '{signal.FileName}' two formats; mend the header")
                    );
                continue;
            }
            // Only files beside the header are read, whatever folder it names.
            var beside = Path.Combine(Path.GetDirectoryName(file.Path) ?? "", Path.GetFileName(signal.FileName));
            var path = (signal.FileName.Contains('\0') ? null : FilePaths.FindIgnoringCase(beside))
                ?? throw file.Refuse($"needs its signal file '{signal.FileName}'; put that beside it");
            file.Files.Add(path);
            groups.Add(new SignalGroup(path, [signal]));
        }
        return groups;
    }

    private static long StoredFrames(SignalGroup group)
    {
        using var signalFile = new WfdbSignalFile(group.Path, group.Signals);
        return signalFile.StoredFrames;
    }

    private static void VerifyChecksums(RecordingFile file, List<SignalGroup> groups, long frames)
    {
        var signals = groups.SelectMany(group => group.Signals).ToArray();
        var sums = new int[signals.Length];
        foreach (var run in Runs(groups, frames))
        {
            foreach (var value in run.Values.Span)
            {
                sums[run.Channel] += value;
            }
        }
        // Programs that compute no checksum write 0.
        var wrong = signals.Where(
            (signal, index) => signal.Checksum is not (null or 0) && signal.Checksum != (short)sums[index]
        );
        if (wrong.FirstOrDefault() is { } damaged)
        {
            file.Warn($"fails the checksum of '{damaged.Name}', so some of its samples may be damaged");
        }
    }

    private static IEnumerable<ReadOnlyMemory<double>> Blocks(List<SignalGroup> groups, long frames, int fastest)
    {
        var width = groups.Sum(group => group.Signals.Count);
        var samples = new double[StepFrames(groups) * fastest];
        var block = new double[samples.Length * width];
        foreach (var (channel, signal, values, missing) in Runs(groups, frames))
        {
            var digital = values.Span;
            for (var index = 0; index < digital.Length; index++)
            {
                samples[index] =
                    digital[index] == missing ? double.NaN : (digital[index] - signal.Baseline) / signal.Gain;
            }
            var filled = block.AsMemory(0, values.Length / signal.SamplesPerFrame * fastest * width);
            FrameBlocks.Spread(samples.AsSpan(0, values.Length), filled.Span, channel, width);
            if (channel == width - 1)
            {
                yield return filled;
            }
        }
    }

    /// <summary>For each stretch of frames, the digital values of one signal after another.</summary>
    private static IEnumerable<Run> Runs(List<SignalGroup> groups, long frames)
    {
        var step = StepFrames(groups);
        var files = new List<WfdbSignalFile>();
        try
        {
            files.AddRange(groups.Select(group => new WfdbSignalFile(group.Path, group.Signals)));
            var mixed = new int[step * files.Select(file => file.ValuesPerFrame).DefaultIfEmpty().Max()];
            var own = new int[mixed.Length];
            for (long done = 0; done < frames; done += step)
            {
                var count = (int)Math.Min(step, frames - done);
                var channel = 0;
                foreach (var (file, group) in files.Zip(groups))
                {
                    file.Read(mixed.AsSpan(0, count * file.ValuesPerFrame));
                    var slot = 0;
                    foreach (var signal in group.Signals)
                    {
                        var each = signal.SamplesPerFrame;
                        for (var index = 0; index < count * each; index++)
                        {
                            own[index] = mixed[index / each * file.ValuesPerFrame + slot + index % each];
                        }
                        slot += each;
                        yield return new Run(channel++, signal, own.AsMemory(0, count * each), file.Missing);
                    }
                }
            }
        }
        finally
        {
            files.ForEach(file => file.Dispose());
        }
    }

    private static int StepFrames(List<SignalGroup> groups) =>
        2
        * RecordingLimits.BlockFrames(groups.SelectMany(group => group.Signals).Sum(signal => signal.SamplesPerFrame));

    private sealed record SignalGroup(string Path, List<WfdbSignal> Signals);

    private readonly record struct Run(int Channel, WfdbSignal Signal, ReadOnlyMemory<int> Values, int Missing);
}
