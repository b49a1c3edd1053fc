using System.Collections.Concurrent;
using System.Globalization;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Wheelchair;

namespace EyeControl.Host.Chair;

/// <summary>Appends every arming, command and stop to a table for each day, on a thread of its own.</summary>
internal sealed class ChairLog : IActionSink, IDisposable
{
    private const string Header = "clock\ttime\tchair\tevent\treason\ttext\n";

    private readonly BlockingCollection<(DateTimeOffset Clock, double Seconds, ChairAction Action)> _waiting = [];
    private readonly string _folder;
    private readonly string _chairName;
    private readonly Action<string> _notify;
    private readonly TimeProvider _clock;
    private readonly Thread _writer;
    private string _unwritten = "";

    public ChairLog(string folder, string chairName, Action<string> notify, TimeProvider clock)
    {
        (_folder, _chairName, _notify, _clock) = (folder, chairName, notify, clock);
        _writer = new Thread(Write) { IsBackground = true, Name = "Chair log" };
        _writer.Start();
    }

    public void Perform(ControlAction action, double timeSeconds)
    {
        if (action is ChairAction entry)
        {
            _waiting.Add((_clock.GetLocalNow(), timeSeconds, entry));
        }
    }

    public void Dispose()
    {
        _waiting.CompleteAdding();
        _writer.Join();
        _waiting.Dispose();
    }

    private void Write()
    {
        foreach (var (clock, seconds, action) in _waiting.GetConsumingEnumerable())
        {
            if (action.NeedsAttention)
            {
                _notify(action.Text);
            }
            var text = action.Text.ReplaceLineEndings(" ").Replace('\t', ' ');
            Append(
                Path.Combine(_folder, string.Create(CultureInfo.InvariantCulture, $"chair-{clock:yyyy-MM-dd}.tsv")),
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{clock:yyyy-MM-ddTHH:mm:ss.fffzzz}\t{seconds:0.000}\t{_chairName}\t{action.Event.ToSnakeCase()}\t{action.Reason}\t{text}\n"
                )
            );
        }
    }

    // The file is closed after each line, so a crash loses none that was written. Lines that cannot be written, as
    // while a spreadsheet holds the file, go out with the next one.
    private void Append(string path, string line)
    {
        var wasFailing = _unwritten.Length > 0;
        _unwritten += line;
        try
        {
            Directory.CreateDirectory(_folder);
            File.AppendAllText(
                path,
                new FileInfo(path) is { Exists: true, Length: > 0 } ? _unwritten : Header + _unwritten
            );
            _unwritten = "";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (!wasFailing)
            {
                _notify($"The chair's log cannot be written to {_folder}; close it elsewhere, or free some space.");
            }
        }
    }
}
