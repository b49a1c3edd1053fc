using System.Text.Json.Nodes;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Host.Tests.Monitoring;

/// <summary>Runs the monitoring verbs in this process, on recordings in a scratch folder.</summary>
internal sealed class MonitorShell : IDisposable
{
    public ScratchFolder Files { get; } = new();

    public static JsonNode Json(params string[] arguments) =>
        JsonNode.Parse(InProcess.Succeed([.. arguments, "--json"]).Output) ?? new JsonObject();

    public static string[][] Table(params string[] arguments) =>
        [
            .. InProcess
                .Succeed(arguments)
                .Output.Split(Environment.NewLine, StringSplitOptions.RemoveEmptyEntries)
                .Select(line => line.Split('\t')),
        ];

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
