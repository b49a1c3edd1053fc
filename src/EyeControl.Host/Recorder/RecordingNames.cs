using static System.FormattableString;

namespace EyeControl.Host.Recorder;

internal static class RecordingNames
{
    /// <summary>A path for a new EDF+ file, named for the date and time, that no file has yet.</summary>
    public static string NextIn(string folder, DateTime now)
    {
        var stem = Path.Combine(folder, Invariant($"{now:yyyy-MM-dd_HH-mm-ss}"));
        var path = $"{stem}.edf";
        for (var number = 2; Path.Exists(path); number++)
        {
            path = Invariant($"{stem}_{number}.edf");
        }
        return path;
    }
}
