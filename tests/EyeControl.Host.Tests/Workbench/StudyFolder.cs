using System.Text.Json;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Simulation;

namespace EyeControl.Host.Tests.Workbench;

/// <summary>A scratch folder of short simulated recordings, and the command line to run on them.</summary>
internal sealed class StudyFolder : IDisposable
{
    public ScratchFolder Files { get; } = new();

    public static JsonElement Json(params string[] arguments) =>
        JsonElement.Parse(InProcess.Succeed([.. arguments, "--json"]).Output);

    /// <summary>Five glances each way. Sittings of one person differ in the order of the two.</summary>
    public string Record(string name, int person = 1, bool isLater = false)
    {
        string[] round = isLater ? ["right", "left"] : ["left", "right"];
        var clip = SimulatedRecordings.Gestures(person, Enumerable.Repeat(round, 5).SelectMany(labels => labels));
        RecordingWriter.Save(Files.PathOf(name), clip);
        return Files.PathOf(name);
    }

    public void Dispose() => Files.Dispose();
}

internal static class JsonPaths
{
    /// <summary>Follows names and array positions, as in <c>classifiers/0/overall</c>.</summary>
    public static JsonElement At(this JsonElement json, string path) =>
        path.Split('/')
            .Aggregate(json, (node, step) => int.TryParse(step, out var index) ? node[index] : node.GetProperty(step));

    public static string[] Each(this JsonElement array, string path) =>
        [.. array.EnumerateArray().Select(item => item.At(path).ToString())];
}
