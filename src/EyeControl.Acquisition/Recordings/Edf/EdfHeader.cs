using System.Globalization;
using System.Text;

namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>The header of an EDF or BDF file, and the shape of the records that follow it.</summary>
/// <param name="SampleBytes">2 in EDF, 3 in BDF.</param>
/// <param name="RecordSeconds">The length of a record, exactly as printed.</param>
/// <param name="Signals">The signals, those that hold annotations included.</param>
internal sealed record EdfHeader(int SampleBytes, decimal RecordSeconds, IReadOnlyList<EdfSignal> Signals)
{
    public const int BlockBytes = 256;
    public const int RecordCountOffset = 236;

    /// <summary>In a signal's transducer field.</summary>
    public const string LostNote = "The digital minimum marks a lost sample";

    /// <summary>In the recording field, before the number of frames that fill up the last record.</summary>
    public const string PaddingNote = "EyeControl padding=";

    /// <summary>Negative if not known.</summary>
    public long RecordCount { get; init; }

    public int PaddingFrames { get; init; }

    public DateTime? Start { get; init; }

    public bool HasGaps { get; init; }

    public string Family => SampleBytes == 2 ? "EDF" : "BDF";

    public int Length => BlockBytes * (Signals.Count + 1);

    public int RecordBytes => Signals.Sum(signal => signal.SamplesPerRecord) * SampleBytes;

    public IEnumerable<EdfSignal> Channels => Signals.Where(signal => !signal.HoldsAnnotations);

    public int FramesPerRecord => Channels.Select(signal => signal.SamplesPerRecord).DefaultIfEmpty().Max();

    public static string RecordCountField(long count) => count.ToString(CultureInfo.InvariantCulture).PadRight(8);

    public byte[] ToBytes()
    {
        var text = new StringBuilder();
        void Put(object value, int width)
        {
            var field = Ascii(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");
            text.Append(field.PadRight(width), 0, width);
        }
        void PutEach(Func<EdfSignal, object> field, int width) =>
            Signals.ToList().ForEach(signal => Put(field(signal), width));

        var start = Start is { Year: >= 1985 and < 2085 } ? Start : null;
        var date = start?.ToString("dd-MMM-yyyy", CultureInfo.InvariantCulture).ToUpperInvariant() ?? "X";
        text.Append(SampleBytes == 2 ? "0       " : "\u00ffBIOSEMI");
        Put("X X X X", 80);
        Put($"Startdate {date} X X {PaddingNote}{PaddingFrames}", 80);
        Put(start?.ToString("dd.MM.yyHH.mm.ss", CultureInfo.InvariantCulture) ?? "01.01.8500.00.00", 16);
        Put(Length, 8);
        Put($"{Family}+C", 44);
        Put(RecordCount, 8);
        Put(EdfScale.Print((double)RecordSeconds), 8);
        Put(Signals.Count, 4);
        PutEach(signal => signal.Label, 16);
        PutEach(signal => signal.Scale.MarksLost ? LostNote : "", 80);
        PutEach(signal => signal.Unit, 8);
        PutEach(signal => EdfScale.Print(signal.Scale.PhysicalMinimum), 8);
        PutEach(signal => EdfScale.Print(signal.Scale.PhysicalMaximum), 8);
        PutEach(signal => signal.Scale.DigitalMinimum, 8);
        PutEach(signal => signal.Scale.DigitalMaximum, 8);
        PutEach(_ => "", 80);
        PutEach(signal => signal.SamplesPerRecord, 8);
        PutEach(_ => "", 32);
        return Encoding.Latin1.GetBytes(text.ToString());
    }

    private static string Ascii(string text) =>
        string.Concat(
            text.Select(letter =>
                letter is >= ' ' and <= '~' ? letter
                : letter is 'µ' or 'μ' ? 'u'
                : '_'
            )
        );
}
