using System.Globalization;
using System.Text;
using EyeControl.Acquisition.Recordings.Tables;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Events;

/// <summary>The <c>NAME_events.tsv</c> beside a recording: onset, duration and trial_type.</summary>
internal static class EventsFile
{
    private const string Ending = "_events.tsv";

    public static string PathBeside(string recordingPath) => Path.ChangeExtension(recordingPath, null) + Ending;

    /// <summary>The events beside a recording, in seconds from its first sample.</summary>
    public static IReadOnlyList<Annotation> ReadBeside(
        RecordingFile file,
        double durationSeconds,
        double? firstStampSeconds
    )
    {
        if ((file.Companion(Ending) ?? file.Companion("_events.csv")) is not { } path)
        {
            return [];
        }
        var events = EventsTable.Read(path, file.Warnings);
        var late = events.Count(item => item.OnsetSeconds > durationSeconds);
        if (late == 0 || durationSeconds == 0)
        {
            return events;
        }
        var (first, last) = (events.Min(item => item.OnsetSeconds), events.Max(item => item.OnsetSeconds));
        if (
            late == events.Count
            && firstStampSeconds is { } origin
            && first >= origin - 1e-6
            && last - origin <= durationSeconds
        )
        {
            file.Warn("has events that are timed by its time column; they are counted from its first sample instead");
            return events.ConvertAll(item =>
                item with
                {
                    OnsetSeconds = Math.Round(item.OnsetSeconds - origin, 6) + 0,
                }
            );
        }
        // Onsets that would span most of the recording as milliseconds can hardly be anything else.
        if (last / 1000 / durationSeconds is > 0.6 and <= 1)
        {
            file.Warn("has events far beyond its end unless they are in milliseconds, so they are taken as that");
            return events.ConvertAll(item => new Annotation(
                item.OnsetSeconds / 1000,
                item.DurationSeconds / 1000,
                item.Label
            ));
        }
        file.Warn(
            $"ends before {late} of the {events.Count} events in '{path}'; check that these are in seconds from the first sample"
        );
        return events;
    }

    public static void Write(string path, IEnumerable<Annotation> events)
    {
        var text = new StringBuilder("onset\tduration\ttrial_type\n");
        foreach (var (onset, duration, label) in events.OrderBy(item => item.OnsetSeconds))
        {
            text.Append(
                CultureInfo.InvariantCulture,
                $"{onset:0.000###}\t{duration:0.000###}\t{TableText.Escape(label, '\t')}\n"
            );
        }
        AtomicFile.WriteAllText(path, text.ToString());
    }
}
