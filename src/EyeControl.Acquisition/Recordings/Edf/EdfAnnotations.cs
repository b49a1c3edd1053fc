using System.Globalization;
using System.Text;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>The time-stamped annotation lists of EDF+: onset [15 duration] 14 text 14 ... 00.</summary>
internal static class EdfAnnotations
{
    /// <summary>The label over lost samples, which MNE's filters and epochs know to leave out.</summary>
    public const string LostLabel = "BAD_ACQ_SKIP";

    private const char DurationMark = '\u0015';
    private const char TextMark = '\u0014';

    public static byte[] Encode(Annotation annotation)
    {
        var label = string.Concat(annotation.Label.Select(letter => char.IsControl(letter) ? ' ' : letter));
        var duration =
            annotation.DurationSeconds > 0
                ? DurationMark + annotation.DurationSeconds.ToString("0.#######", CultureInfo.InvariantCulture)
                : "";
        var onset = annotation.OnsetSeconds.ToString("+0.#######;-0.#######;+0", CultureInfo.InvariantCulture);
        return Encoding.UTF8.GetBytes($"{onset}{duration}{TextMark}{(label.Length > 0 ? label : "event")}{TextMark}\0");
    }

    /// <summary>The list with no text that opens every record and says when it starts.</summary>
    public static byte[] EncodeRecordStart(decimal seconds) =>
        Encoding.ASCII.GetBytes(
            string.Create(CultureInfo.InvariantCulture, $"+{seconds:0.#######}{TextMark}{TextMark}\0")
        );

    /// <summary>Adds the annotations to <paramref name="events"/>, and returns false if a list is malformed.</summary>
    /// <param name="bytes">One annotation signal of one record.</param>
    /// <param name="events">Receives them, with onsets as stored.</param>
    /// <param name="recordStartSeconds">When the record starts, if these bytes say.</param>
    public static bool Decode(ReadOnlySpan<byte> bytes, List<Annotation> events, out double? recordStartSeconds)
    {
        (recordStartSeconds, var isWellFormed) = (null, true);
        bytes = bytes.TrimEnd((byte)0);
        foreach (var range in bytes.Split((byte)0))
        {
            var list = bytes[range];
            var textStart = list.IndexOf((byte)TextMark);
            if (textStart < 0 || !TryParseTimes(list[..textStart], out var onset, out var duration))
            {
                isWellFormed &= list.IsEmpty;
                continue;
            }
            var texts = list[(textStart + 1)..];
            if (range.Start.Value == 0 && texts is [] or [(byte)TextMark, ..])
            {
                recordStartSeconds = onset;
            }
            foreach (var text in texts.Split((byte)TextMark))
            {
                if (!texts[text].IsEmpty)
                {
                    events.Add(new Annotation(onset, duration, TextFile.Decode(texts[text])));
                }
            }
        }
        return isWellFormed;
    }

    private static bool TryParseTimes(ReadOnlySpan<byte> times, out double onset, out double duration)
    {
        var mark = times.IndexOf((byte)DurationMark);
        duration = 0;
        return TryParse(mark < 0 ? times : times[..mark], out onset)
            && (mark < 0 || mark == times.Length - 1 || (TryParse(times[(mark + 1)..], out duration) && duration >= 0));
    }

    private static bool TryParse(ReadOnlySpan<byte> text, out double seconds) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out seconds)
        && double.IsFinite(seconds);
}
