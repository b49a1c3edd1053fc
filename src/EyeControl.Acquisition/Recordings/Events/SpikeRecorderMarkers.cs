using EyeControl.Acquisition.Recordings.Tables;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Events;

/// <summary>Spike Recorder's marker file: lines of a name, a comma, a tab and the time in seconds.</summary>
internal static class SpikeRecorderMarkers
{
    public static List<Annotation> Read(RecordingFile file, string path)
    {
        var (markers, unread) = (new List<Annotation>(), 0);
        using var lines = new LineReader(path);
        while (lines.Next())
        {
            if (lines.Text.Trim() is not [not '#', ..] text)
            {
                continue;
            }
            // The time may have a decimal comma, and the name may have commas of its own.
            var end = text.Contains('\t') ? text.LastIndexOf('\t') : text.LastIndexOf(',');
            if (
                end > 0
                && CellNumber.TryParse(text[(end + 1)..].Trim(), 0, out var seconds)
                && double.IsFinite(seconds)
            )
            {
                markers.Add(new Annotation(seconds, 0, text[..end].TrimEnd(',', ' ')));
                RecordingLimits.CheckEvents(path, markers.Count);
            }
            else
            {
                unread++;
            }
        }
        if (unread > 0)
        {
            file.Warn($"has {unread} lines in '{path}' that are not markers and are left out");
        }
        return markers;
    }
}
