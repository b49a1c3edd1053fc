using EyeControl.Acquisition;
using EyeControl.Host.Workbench.Reports;

namespace EyeControl.Host.Workbench;

/// <summary>Turns the files and folders on a command line into recordings.</summary>
internal static class RecordingPaths
{
    private static readonly string[] Extensions = [".csv", ".edf", ".bdf", ".mat"];

    public static List<string> Expand(IEnumerable<string> arguments) =>
        [.. arguments.SelectMany(argument => Directory.Exists(argument) ? In(argument) : [Checked(argument)])];

    private static bool HasRecordingExtension(string path) =>
        Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase);

    private static string Checked(string path) =>
        IsRecording(path)
            ? path
            : throw new InputException(
                $"'{path}' holds events or features, not a signal; leave it out, or name its folder."
            );

    private static List<string> In(string folder)
    {
        var found = Directory
            .EnumerateFiles(folder, "*", new EnumerationOptions { RecurseSubdirectories = true })
            .Where(HasRecordingExtension)
            .Where(IsRecording)
            .Order(StringComparer.Ordinal)
            .ToList();
        return found.Count > 0
            ? found
            : throw new InputException(
                $"The folder '{folder}' holds no {string.Join(", ", Extensions)} recording; name the files themselves."
            );
    }

    private static bool IsRecording(string path) =>
        !Path.GetFileNameWithoutExtension(path).EndsWith("_events", StringComparison.OrdinalIgnoreCase)
        && !FeatureCsv.IsOne(path);
}
