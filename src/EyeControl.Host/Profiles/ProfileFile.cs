using EyeControl.Acquisition;

namespace EyeControl.Host.Profiles;

/// <summary>Reads and writes a profile's file. One that is in use has a last good copy beside it.</summary>
internal static class ProfileFile
{
    public const long LargestBytes = 64 << 20;

    // The window and the session both save, and a file and its copy must change together.
    private static readonly Lock Writing = new();

    public static string LastGoodPath(string path) => path + ".good";

    public static string DamagedPath(string path) => path + ".damaged";

    /// <summary>Reads the profile, or with a warning its last good copy. Writes nothing.</summary>
    public static Profile Load(string path, Action<string> warn) => Read(path, warn, out _, out _);

    /// <summary>Null when there is no usable profile there. Whoever goes on to use the file reports why.</summary>
    public static Profile? TryLoad(string path)
    {
        try
        {
            return Load(path, warn: _ => { });
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Reads the profile for live use: renews its last good copy, or restores it from that copy.</summary>
    public static Profile Open(string path, Action<string> warn)
    {
        var profile = Read(path, warn, out var goodText, out var isDamaged);
        try
        {
            lock (Writing)
            {
                if (isDamaged)
                {
                    Replace(path, goodText);
                    warn($"The damaged profile is kept as '{DamagedPath(path)}'.");
                }
                else if (TryReadText(LastGoodPath(path)) != goodText)
                {
                    AtomicFile.WriteAllText(LastGoodPath(path), goodText);
                }
            }
        }
        catch (Exception error) when (error is InputException or IOException or UnauthorizedAccessException)
        {
            warn($"No last good copy of '{path}' can be kept; move the profile to a folder that you may write to.");
        }
        return profile;
    }

    /// <summary>Replaces the file whole, so that a crash leaves the old profile or the new one.</summary>
    public static void Save(Profile profile, string path)
    {
        profile.Validate();
        var text = ProfileJson.Write(profile);
        lock (Writing)
        {
            var isInUse = File.Exists(path) || File.Exists(LastGoodPath(path));
            Replace(path, text);
            if (isInUse)
            {
                AtomicFile.WriteAllText(LastGoodPath(path), text);
            }
        }
    }

    /// <summary>Changes part of the file as it is now, so that edits made to the rest since it was loaded survive.</summary>
    /// <param name="path">The file.</param>
    /// <param name="fallback">What to change instead when the file is missing, or damaged with no last good copy.</param>
    /// <param name="change">The change.</param>
    public static void Update(string path, Profile fallback, Func<Profile, Profile> change)
    {
        lock (Writing)
        {
            Save(change(TryLoad(path) ?? fallback), path);
        }
    }

    private static Profile Read(string path, Action<string> warn, out string goodText, out bool isDamaged)
    {
        goodText = ReadText(path);
        RefuseNewer(goodText, path);
        isDamaged = false;
        try
        {
            var (profile, unknownKeys) = ProfileJson.Read(goodText);
            foreach (var key in unknownKeys)
            {
                warn(
                    $"The profile '{path}' has the unknown key '{key}', which is kept but does nothing; check its spelling."
                );
            }
            return profile;
        }
        catch (InputException damage)
        {
            var cause = Wording.AsClause(damage.Message);
            goodText = TryReadText(LastGoodPath(path)) ?? "";
            var lastGood = TryParse(goodText)
                ?? throw new InputException($"The profile '{path}' cannot be used: {cause}", damage);
            warn($"The last good copy of the profile '{path}' is used, since the file is damaged: {cause}");
            isDamaged = true;
            return lastGood;
        }
    }

    private static void Replace(string path, string text)
    {
        if (File.Exists(path) && TryReadText(path) is var old && TryParse(old) is null)
        {
            RefuseNewer(old ?? "", path);
            // An empty file that was never a profile, as mktemp makes, holds nothing worth keeping.
            if (old != "" || File.Exists(LastGoodPath(path)))
            {
                File.Copy(path, DamagedPath(path), overwrite: true);
            }
        }
        AtomicFile.WriteAllText(path, text);
    }

    private static void RefuseNewer(string text, string path)
    {
        if (ProfileJson.VersionOf(text) is > Profile.CurrentFormatVersion and var version)
        {
            throw new InputException(
                $"The profile '{path}' has format version {version}, from a newer EyeControl; "
                    + "update EyeControl, or calibrate into another file."
            );
        }
    }

    private static string ReadText(string path)
    {
        if (!File.Exists(path))
        {
            throw new InputException(
                Directory.Exists(path)
                    ? $"'{path}' is a folder; give the profile's file."
                    : $"The profile '{path}' does not exist; check the name, or make it with 'eyecontrol calibrate'."
            );
        }
        return TryReadText(path)
            ?? throw new InputException(
                $"'{path}' cannot be read as a profile; check its permissions, and that it is the right file."
            );
    }

    private static string? TryReadText(string path)
    {
        try
        {
            return new FileInfo(path) is { Exists: true, Length: < LargestBytes } ? TextFile.ReadAllText(path) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static Profile? TryParse(string? text)
    {
        try
        {
            return text is null || ProfileJson.VersionOf(text) > Profile.CurrentFormatVersion
                ? null
                : ProfileJson.Read(text).Profile;
        }
        catch (InputException)
        {
            return null;
        }
    }
}
