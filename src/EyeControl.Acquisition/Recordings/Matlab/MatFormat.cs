using EyeControl.Acquisition.Recordings.Tables;
using EyeControl.Acquisition.Recordings.Timing;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Matlab;

/// <summary>MATLAB v5 files: Biopac's exports, our own, and whatever holds a matrix or vectors of samples.</summary>
internal sealed class MatFormat : IRecordingFormat
{
    private const int FewestStamps = 16;

    private static readonly string[] RateNames =
    [
        "fs",
        "srate",
        "sfreq",
        "samplerate",
        "samplingrate",
        "samplingfrequency",
        "samplefrequency",
        "fsample",
        "rate",
        "sr",
    ];

    public bool Recognises(RecordingFile file) => IsMat(file.Head) || file.HasExtension(".mat");

    public RecordingContent Read(RecordingFile file)
    {
        if (!IsMat(file.Head) || file.Head[MatContents.HeaderBytes - 4] + file.Head[MatContents.HeaderBytes - 3] != 1)
        {
            throw file.Refuse("is not a MATLAB v5 file; in MATLAB, save it again with the option -v7");
        }
        var contents = new MatContents(file);
        var (labels, units) = (
            contents.Texts("labels", "channel_names", "ch_names", "channels", "label"),
            contents.Texts("units", "unit")
        );
        var (signals, timeVector) = ChooseSignals(file, contents, labels.Count);
        RecordingLimits.CheckChannels(file, signals.Sum(signal => (long)signal.Width));
        var length = signals[0].Length;
        var columns = signals
            .SelectMany(signal =>
                Enumerable.Range(0, signal.Width).Select(channel => (Signal: signal, Channel: channel))
            )
            .ToList();
        var names = columns
            .Select(
                (column, index) =>
                    labels.Count >= columns.Count && labels[index].Length > 0 ? labels[index]
                    : column.Signal.Array.IsVector ? column.Signal.Array.Field
                    : $"ch{index + 1}"
            )
            .ToList();
        if (contents.IsDamaged)
        {
            file.Warn("is cut short or damaged; what comes before the damage is used");
        }

        var statedRateHz = StatedRateHz(contents);
        var hasTimeFirst = timeVector is null && columns.Count > 1 && IsTime(file, columns[0], names[0], statedRateHz);
        var skipped = hasTimeFirst ? 1 : 0;
        var time =
            hasTimeFirst ? columns[0]
            : timeVector is null ? default((MatSignal, int)?)
            : (timeVector, 0);
        var (rateHz, gaps) = statedRateHz is { } stated ? (stated, []) : Clock(file, time, length, columns.Count);
        var channels = names.Select(
            (name, index) =>
                RecordedChannel.Named(
                    name,
                    units.ElementAtOrDefault(units.Count == 1 ? 0 : index) ?? "",
                    rateHz,
                    length
                )
        );
        return new RecordingContent(
            "MATLAB v5",
            [.. channels.Skip(skipped)],
            length + gaps.Sum(gap => gap.Frames),
            FrameBlocks.WithGaps(MatSignal.Blocks(columns[skipped..], length), columns.Count - skipped, gaps)
        )
        {
            Events = Events(contents),
        };
    }

    private static bool IsMat(ReadOnlySpan<byte> head) =>
        head.Length >= MatContents.HeaderBytes
        && head.StartsWith("MATLAB"u8)
        && head[126..128] is [(byte)'I', (byte)'M'] or [(byte)'M', (byte)'I'];

    /// <summary>The array called data or else the largest, with any vectors as long as it is.</summary>
    private static (List<MatSignal> Signals, MatSignal? Time) ChooseSignals(
        RecordingFile file,
        MatContents contents,
        int labelCount
    )
    {
        var arrays = contents.Arrays.FindAll(array =>
            (array.Count > 1 || array.Field == "data") && !array.Name.StartsWith("events.", StringComparison.Ordinal)
        );
        var (times, others) = (
            arrays.FindAll(array => ColumnTitle.Parse(array.Field).NamesTime),
            arrays.FindAll(array => !ColumnTitle.Parse(array.Field).NamesTime)
        );
        var main = others.MaxBy(array => (array.Field == "data", array.Present))
            ?? throw file.Refuse(
                contents.IsDamaged
                    ? "is damaged before its samples begin; get a whole copy of it"
                    : "holds no matrix of samples; save them as a numeric variable called data"
            );
        var isByColumn = main.Columns == labelCount || (main.Rows != labelCount && main.Rows >= main.Columns);
        var signal = new MatSignal(main, isByColumn);
        var signals =
            main.IsVector && main.Field != "data" ? others.FindAll(IsAlongside).ConvertAll(AsVector) : [signal];
        if (
            others.Find(array => array.Count == main.Count && !signals.Exists(used => used.Array == array)) is { } rival
        )
        {
            file.Warn($"holds several arrays of samples; '{main.Name}' is used and '{rival.Name}' is not");
        }
        return (signals, times.Find(IsAlongside) is { } time ? AsVector(time) : null);

        bool IsAlongside(MatArray array) =>
            array == main || (array.IsVector && array.Count == (isByColumn ? main.Rows : main.Columns));
        static MatSignal AsVector(MatArray array) => new(array, array.Columns == 1);
    }

    private static double? StatedRateHz(MatContents contents) =>
        contents.Scalar(RateNames)
        ?? (
            contents.Scalar("isi", "dt") is { } interval
                ? Rounding.ToDigits(
                    1
                        / (
                            interval
                            * (new ColumnTitle("", contents.Texts("isi_units").FirstOrDefault() ?? "").UnitSeconds ?? 1)
                        ),
                    12
                )
                : null
        );

    /// <summary>Whether a matrix's first column is its time: by its name, or by rising steadily at any rate that is known.</summary>
    private static bool IsTime(
        RecordingFile file,
        (MatSignal Signal, int Channel) column,
        string name,
        double? statedRateHz
    )
    {
        if (ColumnTitle.Parse(name).NamesTime)
        {
            return true;
        }
        var stamps = Stamps(column, column.Signal.Length).Take(StampClock.JudgedRows).ToList();
        return stamps.Count >= FewestStamps
            && ChannelRoles.FromName(name) == ChannelRole.None
            && Cadence.Of(stamps) is { IsRegular: true } cadence
            && ((statedRateHz ?? file.RateHz) is not { } rateHz || Math.Abs(rateHz * cadence.Period - 1) < 0.02);
    }

    private static (double RateHz, List<(long Row, long Frames)> Gaps) Clock(
        RecordingFile file,
        (MatSignal Signal, int Channel)? time,
        long length,
        int channels
    )
    {
        if (time is not { } column)
        {
            return (file.RateHz ?? throw file.RefuseForLackOfRate(), []);
        }
        var clock = new StampClock(
            file,
            new StampColumn(0, StampKind.Number),
            [.. Stamps(column, length).Take(StampClock.JudgedRows).Select(stamp => (stamp, false))]
        );
        foreach (var stamp in Stamps(column, length))
        {
            clock.Push(
                double.IsNaN(stamp)
                    ? throw file.Refuse("has a time that is not a number; mend it, or save the rate as fs")
                    : stamp
            );
        }
        var (rateHz, gaps) = clock.Finish(statedRateHz: null, channels);
        return (rateHz, gaps ?? []);
    }

    private static IEnumerable<double> Stamps((MatSignal, int) column, long length) =>
        MatSignal.Blocks([column], length).SelectMany(block => block.ToArray());

    private static Annotation[] Events(MatContents contents)
    {
        var labels = contents.Texts("events.trial_type");
        double[] Column(string name) =>
            contents.Arrays.Find(array => array.Name == name && array.Present == labels.Count)?.ReadAll() ?? [];
        return
        [
            .. Column("events.onset")
                .Zip(Column("events.duration"), labels)
                .Where(item => double.IsFinite(item.First))
                .Select(item => new Annotation(item.First, item.Second > 0 ? item.Second : 0, item.Third)),
        ];
    }
}
