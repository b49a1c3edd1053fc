using System.Diagnostics;
using System.Globalization;
using System.Text;

namespace EyeControl.TestSupport;

public sealed record ProcessResult(int ExitCode, string Output, string Error);

/// <summary>A program started by a test, with its output collected. Disposing ends it.</summary>
public sealed class ChildProcess : IDisposable
{
    private readonly Process _process;
    private readonly StringBuilder _output = new();
    private readonly StringBuilder _error = new();
    private readonly Thread[] _readers;

    /// <summary>Starts the program. A null in <paramref name="environment"/> removes that variable.</summary>
    public ChildProcess(
        string program,
        IEnumerable<string> arguments,
        IReadOnlyDictionary<string, string?>? environment = null
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment ?? new Dictionary<string, string?>())
        {
            start.Environment[name] = value;
        }
        _process = Process.Start(start) ?? throw new InvalidOperationException($"{program} did not start.");
        _readers = [Collect(_process.StandardOutput, _output), Collect(_process.StandardError, _error)];
    }

    public int Id => _process.Id;

    public bool HasExited => _process.HasExited;

    public StreamWriter Input => _process.StandardInput;

    public string Output => Snapshot(_output);

    public string Error => Snapshot(_error);

    public static ProcessResult Run(string program, params string[] arguments)
    {
        using var child = new ChildProcess(program, arguments);
        return child.WaitForExit();
    }

    public ProcessResult WaitForExit(double patienceSeconds = 600)
    {
        Wait.Until(() => HasExited, $"{_process.StartInfo.FileName} exits", patienceSeconds);
        // A grandchild may hold the pipes open.
        Array.ForEach(_readers, reader => reader.Join(TimeSpan.FromSeconds(5)));
        return new ProcessResult(_process.ExitCode, Output, Error);
    }

    /// <summary>Sends a signal by its name, such as STOP or TERM.</summary>
    public void Signal(string name) =>
        Run("sh", "-c", string.Create(CultureInfo.InvariantCulture, $"kill -{name} {Id}"));

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
    }

    private static Thread Collect(StreamReader stream, StringBuilder text)
    {
        var reader = new Thread(() =>
        {
            var block = new char[4096];
            for (int count; (count = stream.Read(block)) > 0; )
            {
                lock (text)
                {
                    text.Append(block, 0, count);
                }
            }
        })
        {
            IsBackground = true,
        };
        reader.Start();
        return reader;
    }

    private static string Snapshot(StringBuilder text)
    {
        lock (text)
        {
            return text.ToString();
        }
    }
}
