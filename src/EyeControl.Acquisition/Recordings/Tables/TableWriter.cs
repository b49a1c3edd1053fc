using System.Globalization;
using System.Text;
using EyeControl.Acquisition.Recordings.Events;
using EyeControl.Acquisition.Recordings.Timing;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>Writes a time column and a column for each channel, with the events in a file beside it.</summary>
internal sealed class TableWriter : RecordingWriter
{
    private const int LongestNumberBytes = 32;
    private readonly RecordingPlan _plan;
    private readonly AtomicFile _file;
    private readonly byte _separator;
    private readonly byte[] _line;
    private readonly string _timeFormat;
    private readonly List<Annotation> _events = [];
    private long _frameCount;

    public TableWriter(RecordingPlan plan, char separator)
    {
        (_plan, _separator) = (plan, (byte)separator);
        _line = new byte[(plan.Layout.Channels.Count + 1) * LongestNumberBytes];
        _timeFormat = plan.Layout.RateHz > 5000 ? "F9" : "F6";
        _file = new AtomicFile(plan.Path);
        var titles = plan.Layout.Channels.Select(channel => TableText.Escape(Title(channel), separator));
        var time = plan.Layout.RateHz < StampClock.LowestGuessedRateHz ? "time (s)" : "time";
        _file.Stream.Write(Encoding.UTF8.GetBytes(string.Join(separator, titles.Prepend(time)) + "\n"));
    }

    public override void Write(ReadOnlySpan<double> frames)
    {
        var width = _plan.Layout.Channels.Count;
        for (; frames.Length >= width; frames = frames[width..])
        {
            var seconds = _frameCount++ / _plan.Layout.RateHz;
            seconds.TryFormat(_line, out var length, _timeFormat, CultureInfo.InvariantCulture);
            foreach (var value in frames[..width])
            {
                _line[length++] = _separator;
                var cell = double.IsFinite(value) ? value : double.NaN;
                cell.TryFormat(_line.AsSpan(length), out var written, default, CultureInfo.InvariantCulture);
                length += written;
            }
            _line[length++] = (byte)'\n';
            _file.Stream.Write(_line, 0, length);
        }
    }

    public override void Annotate(Annotation annotation) => _events.Add(annotation);

    public override void Complete()
    {
        _file.Commit();
        // Written even if empty, lest an earlier file's labels pass for this one's; but not if shared with the input.
        var path = EventsFile.PathBeside(_plan.Path);
        if (!_plan.Inputs.Any(input => FilePaths.AreSame(input, path)))
        {
            EventsFile.Write(path, _plan.Events.Concat(_events));
        }
    }

    public override void Dispose() => _file.Dispose();

    private static string Title(Channel channel)
    {
        var name = ChannelRoles.NameWithRole(channel);
        // Without a unit, a channel called "Event marker" would be read back as events.
        return channel.Unit.Length > 0 ? $"{name} ({channel.Unit})"
            : TableColumn.NamesNoSignal(ColumnTitle.Parse(name)) ? $"{name} (a.u.)"
            : name;
    }
}
