using EyeControl.Acquisition;
using EyeControl.Detection;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Detecting;

/// <summary>The profile that a calibration is written to.</summary>
internal static class ProfileOutput
{
    /// <summary>Refuses a place that cannot be written, and tells of damage, before anyone has sat through a calibration.</summary>
    public static void Check(string path, Action<string> warn)
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException($"--out '{path}' is not a file name; give one such as profile.json.");
        }
        if (File.Exists(path) && !MayBeAProfile(path))
        {
            throw new InputException($"'{path}' exists and is not a profile; choose another name, or remove it first.");
        }
        if (File.Exists(path) && new FileInfo(path).Length > 0)
        {
            WarnOfDamage(path, warn);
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

    private static void WarnOfDamage(string path, Action<string> warn)
    {
        try
        {
            ProfileFile.Load(path, warn);
        }
        // Only damage has a cause within it. A file that is unreadable, or from a newer release, stays refused.
        catch (InputException damage) when (damage.InnerException is InputException)
        {
            warn(
                $"{damage.Message} A new one with default settings is made, and the old is kept as '{ProfileFile.DamagedPath(path)}'."
            );
        }
    }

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
