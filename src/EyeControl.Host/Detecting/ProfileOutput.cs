using EyeControl.Acquisition;
using EyeControl.Detection;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Detecting;

/// <summary>The profile that a calibration is written to.</summary>
internal static class ProfileOutput
{
    /// <summary>Refuses a place that cannot be written, before anyone has sat through a calibration.</summary>
    public static void Check(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException($"--out '{path}' is not a file name; give one such as profile.json.");
        }
        if (File.Exists(path) && !MayBeAProfile(path))
        {
            throw new InputException($"'{path}' exists and is not a profile; choose another name, or remove it first.");
        }
    }

    /// <summary>Replaces only what calibration learns, so a profile's bindings, phrases and learned words survive.</summary>
    public static void Save(string path, DetectionProfile detection, SourceSettings? source = null) =>
        ProfileFile.Update(path, new Profile { Detection = detection }, profile =>
            profile with
            {
                Detection = detection,
                Source = source ?? profile.Source,
            }
        );

    /// <summary>A damaged profile may be replaced, since a copy of it is kept. Any other file was named by mistake.</summary>
    private static bool MayBeAProfile(string path) =>
        Path.GetExtension(path).Equals(".json", StringComparison.OrdinalIgnoreCase)
        || new FileInfo(path).Length switch
        {
            0 => true,
            < ProfileFile.LargestBytes => TextFile.ReadAllText(path).TrimStart().StartsWith('{'),
            _ => false,
        };
}
