using System.Globalization;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Wfdb;

/// <summary>Reads an <c>.atr</c> file. A label is the code's usual symbol, then its text if it has one: <c>+ (AFIB</c>.</summary>
internal static class WfdbAnnotations
{
    private const string Symbols = " NLRaVFJASEj/Q~ | sT*D\"=pB^t+u?![]en@xf()r";
    private const string Resolution = "## time resolution:";
    private const int Note = 22;
    private const int Skip = 59;
    private const int Text = 63;

    public static List<Annotation> Read(RecordingFile file, string path, double ticksPerSecond)
    {
        var events = new List<Annotation>();
        using var reader = new BinaryReader(RecordingFile.OpenRead(path));
        long ticks = 0;
        try
        {
            for (int word; (word = reader.ReadUInt16()) != 0; )
            {
                var (code, number) = (word >> 10, word & 1023);
                if (code < Skip)
                {
                    ticks += number;
                    if (code != 0)
                    {
                        events.Add(new Annotation(ticks / ticksPerSecond, 0, Symbol(code)));
                        RecordingLimits.CheckEvents(path, events.Count);
                    }
                }
                else if (code == Skip)
                {
                    ticks += reader.ReadUInt16() << 16 | reader.ReadUInt16();
                }
                else if (code == Text)
                {
                    var bytes = reader.ReadBytes(number + number % 2);
                    var text = TextFile.Decode(bytes.AsSpan(0, Math.Min(number, bytes.Length))).Split('\0')[0].Trim();
                    Attach(text, events, ref ticksPerSecond);
                }
            }
        }
        catch (EndOfStreamException)
        {
            file.Warn(
                $"has an annotation file that is cut off; the {events.Count} annotations before the cut are used"
            );
        }
        return events;
    }

    private static void Attach(string text, List<Annotation> events, ref double ticksPerSecond)
    {
        if (text.Length == 0 || events is not [.., var last])
        {
            return;
        }
        if (
            last.OnsetSeconds == 0
            && last.Label == Symbol(Note)
            && text.StartsWith(Resolution, StringComparison.Ordinal)
        )
        {
            events.RemoveAt(events.Count - 1);
            if (
                double.TryParse(text[Resolution.Length..], CultureInfo.InvariantCulture, out var stated)
                && RecordingLimits.IsRate(stated)
            )
            {
                ticksPerSecond = stated;
            }
            return;
        }
        // A second text replaces the first.
        events[^1] = last with { Label = $"{last.Label.Split(' ')[0]} {text}" };
    }

    private static string Symbol(int code) =>
        code < Symbols.Length && Symbols[code] != ' ' ? Symbols[code].ToString() : $"[{code}]";
}
