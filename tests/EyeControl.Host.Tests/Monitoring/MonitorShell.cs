using System.Text.Json.Nodes;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Host.Cli;

namespace EyeControl.Host.Tests.Monitoring;

/// <summary>Runs the monitoring verbs in this process, on recordings in a scratch folder.</summary>
internal sealed class MonitorShell : IDisposable
{
    public ScratchFolder Files { get; } = new();

    public static ProcessResult Run(params string[] arguments)
    {
        using StringWriter output = new(),
            error = new();
        var exitCode = CommandLine.Run(arguments, new Terminal(output, TextWriter.Synchronized(error)));
        return new ProcessResult(exitCode, output.ToString(), error.ToString());
    }

    public static string Succeed(params string[] arguments)
    {
        var result = Run(arguments);
        Assert.True(result.ExitCode == 0, result.Error);
        return result.Output;
    }

    public static JsonNode Json(params string[] arguments) =>
        JsonNode.Parse(Succeed([.. arguments, "--json"])) ?? new JsonObject();

    public static string[][] Table(params string[] arguments) =>
        [
            .. Succeed(arguments)
                .Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Split('\t')),
        ];

    public static void AssertRefused(string words, params string[] arguments)
    {
        var result = Run(arguments);
        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(words, Assert.Single(result.Error.TrimEnd().Split('\n')), StringComparison.Ordinal);
    }

    public string Save(double rateHz, params (string Name, double[] Samples)[] columns)
    {
        var layout = new SignalLayout([.. columns.Select(column => new Channel(column.Name))], rateHz);
        double[] frames =
        [
            .. columns[0].Samples.SelectMany((_, frame) => columns.Select(column => column.Samples[frame])),
        ];
        var path = Files.PathOf($"{Guid.NewGuid():N}.csv");
        RecordingWriter.Save(path, new SignalClip(layout, frames, []));
        return path;
    }

    public void Dispose() => Files.Dispose();
}
