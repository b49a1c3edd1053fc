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

    public static IReadOnlyList<Annotation> ReadBeside(RecordingFile file) =>
        file.Companion(Ending) is { } path ? Read(path) : [];

    public static IReadOnlyList<Annotation> Read(string path) =>
        [
            .. File.ReadLines(path)
                .Skip(1)
                .Select(line => line.Split('\t'))
                .Select(cells => new Annotation(
                    double.Parse(cells[0], CultureInfo.InvariantCulture),
                    double.Parse(cells[1], CultureInfo.InvariantCulture),
                    cells[2]
                )),
        ];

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
