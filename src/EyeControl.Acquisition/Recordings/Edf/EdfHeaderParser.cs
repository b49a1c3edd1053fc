using System.Globalization;
using System.Numerics;

namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>Reads a header, believing no size that it states until that has been checked.</summary>
internal sealed class EdfHeaderParser(RecordingFile file, Stream stream)
{
    private const int MostAnnotationSignals = 64;

    public EdfHeader Parse()
    {
        var sampleBytes = file.Head[0] == 0xFF ? 3 : 2;
        Fields(1, 88);
        var (recording, start) = (Fields(1, 80)[0], Fields(1, 16)[0]);
        var (length, kind) = (Fields(1, 8)[0], Fields(1, 44)[0]);
        var recordCount = Fields(1, 8)[0] is { Length: > 0 } stated ? Number<long>(stated, "number of records") : -1;
        var recordSeconds = Number<decimal>(Fields(1, 8)[0], "record length");
        var count = Number<int>(Fields(1, 4)[0], "number of signals");
        if (count > RecordingLimits.MostChannels + MostAnnotationSignals)
        {
            RecordingLimits.CheckChannels(file, count);
        }
        if (count < 1 || Number<int>(length, "header size") != EdfHeader.BlockBytes * (count + 1))
        {
            throw Damaged($"{count} signals do not fit a header of {length} bytes");
        }
        var header = new EdfHeader(sampleBytes, recordSeconds, ParseSignals(count))
        {
            RecordCount = recordCount,
            HasGaps =
                kind.StartsWith("EDF+D", StringComparison.Ordinal)
                || kind.StartsWith("BDF+D", StringComparison.Ordinal),
            Start = recording.StartsWith("Startdate X", StringComparison.Ordinal) ? null : ParseStart(start),
        };
        if (
            (long)header.FramesPerRecord * header.Channels.Count() > RecordingLimits.MostValuesInRecord
            || header.Signals.Sum(signal => (long)signal.SamplesPerRecord) > RecordingLimits.MostValuesInRecord
        )
        {
            throw file.Refuse(
                $"claims records of more than {RecordingLimits.MostValuesInRecord} values, which is the limit; export it with shorter records"
            );
        }
        if (recordSeconds <= 0 && header.Channels.Any())
        {
            throw Damaged("its records last no time");
        }
        var isPadded = int.TryParse(recording.Split(EdfHeader.PaddingNote).ElementAtOrDefault(1), out var padding);
        return isPadded && padding > 0 && padding < header.FramesPerRecord
            ? header with
            {
                PaddingFrames = padding,
            }
            : header;
    }

    private EdfSignal[] ParseSignals(int count)
    {
        var (labels, transducers, units) = (Fields(count, 16), Fields(count, 80), Fields(count, 8));
        var (lows, highs) = (Fields(count, 8), Fields(count, 8));
        var (digitalLows, digitalHighs) = (Fields(count, 8), Fields(count, 8));
        Fields(count, 80);
        var samples = Fields(count, 8);
        Fields(count, 32);
        return [.. Enumerable.Range(0, count).Select(Signal)];

        EdfSignal Signal(int index)
        {
            var label = labels[index].Length > 0 ? labels[index] : $"ch{index + 1}";
            var signal = new EdfSignal(
                label,
                units[index],
                Number<int>(samples[index], "samples in a record"),
                new EdfScale(0, 1, 0, 1)
            );
            if (signal.SamplesPerRecord < 1)
            {
                throw Damaged($"'{label}' has no samples in a record");
            }
            if (signal.HoldsAnnotations)
            {
                return signal;
            }
            var scale = new EdfScale(
                Number<double>(lows[index], "physical minimum"),
                Number<double>(highs[index], "physical maximum"),
                Number<int>(digitalLows[index], "digital minimum"),
                Number<int>(digitalHighs[index], "digital maximum"),
                MarksLost: transducers[index] == EdfHeader.LostNote
            );
            if (double.IsNormal(scale.Step))
            {
                return signal with { Scale = scale.WithExactness() };
            }
            file.Warn($"gives '{label}' an empty range, so its values are the stored integers");
            return signal with { Unit = "" };
        }
    }

    private static DateTime? ParseStart(string text)
    {
        if (
            !DateTime.TryParseExact(
                text.Insert(Math.Min(6, text.Length), "20"),
                "dd.MM.yyyyHH.mm.ss",
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var start
            )
        )
        {
            return null;
        }
        return start.Year >= 2085 ? start.AddYears(-100) : start;
    }

    private string[] Fields(int count, int width)
    {
        var bytes = new byte[count * width];
        return stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length
            ? [.. bytes.Chunk(width).Select(field => TextFile.Decode(field).Trim(' ', '\0'))]
            : throw file.Refuse("ends inside its header, before any samples; get a whole copy of it");
    }

    // Some recorders print their locale's decimal comma.
    private T Number<T>(string text, string field)
        where T : INumber<T> =>
        T.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && T.IsFinite(value)
            ? value
            : throw Damaged($"the {field} is '{RecordingFile.Excerpt(text)}'");

    private InputException Damaged(string fault) => file.Refuse($"has a damaged header ({fault}); export it again");
}
