using EyeControl.Acquisition;

namespace EyeControl.Host.Profiles;

/// <summary>The named profiles in the home folder.</summary>
internal sealed class ProfileStore(HomeFolder home)
{
    private const string Extension = ".json";
    private const int LongestName = 60;

    // What Windows forbids is forbidden everywhere, so that a home folder can be carried over.
    private const string ForbiddenCharacters = "<>:\"/\\|?*";
    private static readonly string[] DeviceNames =
    [
        "CON",
        "PRN",
        "AUX",
        "NUL",
        .. Enumerable.Range(1, 9).SelectMany(number => new[] { $"COM{number}", $"LPT{number}" }),
    ];

    public IReadOnlyList<string> Names =>
        Directory.Exists(home.Profiles)
            ?
            [
                .. Directory
                    .EnumerateFiles(home.Profiles, "*" + Extension, new EnumerationOptions())
                    .Select(path => Path.GetFileName(path)[..^Extension.Length])
                    .Order(StringComparer.OrdinalIgnoreCase),
            ]
            : [];

    /// <summary>The profile to open at the next start; null when there is none, or it has gone.</summary>
    public string? LastUsed
    {
        get => File.Exists(LastUsedPath) ? Find(TextFile.ReadAllText(LastUsedPath)) : null;
        set => AtomicFile.WriteAllText(LastUsedPath, value ?? "");
    }

    private string LastUsedPath => Path.Combine(home.Root, "last-profile.txt");

    /// <summary>Names match in any letter case.</summary>
    public bool Exists(string name) => Find(name) is not null;

    public string PathOf(string name) => FileOf(Find(name) ?? Checked(name));

    /// <summary>What <c>--profile</c> means: a file if there is one, or else a profile of that name.</summary>
    public string Locate(string pathOrName) =>
        !Path.Exists(pathOrName) && Exists(pathOrName) ? PathOf(pathOrName) : pathOrName;

    /// <summary>A damaged profile is restored from its last good copy, with a warning.</summary>
    public Profile Load(string name, Action<string> warn) => ProfileFile.Open(PathOf(name), warn);

    public void Save(string name, Profile profile)
    {
        var path = PathOf(name);
        ProfileFile.Save(profile, path);
        if (!File.Exists(ProfileFile.LastGoodPath(path)))
        {
            File.Copy(path, ProfileFile.LastGoodPath(path));
        }
    }

    public void Rename(string name, string newName)
    {
        var oldName = Find(name)
            ?? throw new InputException($"There is no profile called '{name}'; choose one from the list.");
        if (Find(newName) is { } taken && taken != oldName)
        {
            throw new InputException($"There is already a profile called '{taken}'; choose another name.");
        }
        var wasLastUsed = LastUsed == oldName;
        foreach (var (from, to) in Family(FileOf(oldName)).Zip(Family(FileOf(Checked(newName)))))
        {
            if (File.Exists(from))
            {
                File.Move(from, to, overwrite: true);
            }
        }
        if (wasLastUsed)
        {
            LastUsed = newName;
        }
    }

    public void Delete(string name)
    {
        if (Exists(name))
        {
            Array.ForEach(Family(PathOf(name)), File.Delete);
        }
    }

    private static string[] Family(string path) =>
        [path, ProfileFile.LastGoodPath(path), ProfileFile.DamagedPath(path)];

    private static string Checked(string name)
    {
        name = name.Trim();
        var isUsable =
            name is { Length: > 0 and <= LongestName } and not ['.', ..] and not [.., '.']
            && !name.Any(character => char.IsControl(character) || ForbiddenCharacters.Contains(character))
            && !DeviceNames.Contains(name, StringComparer.OrdinalIgnoreCase);
        return isUsable
            ? name
            : throw new InputException(
                $"'{name}' cannot be a profile's name; use up to {LongestName} letters, digits and spaces."
            );
    }

    private string FileOf(string name) => Path.Combine(home.Profiles, name + Extension);

    private string? Find(string name) =>
        Names.FirstOrDefault(known => known.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase));
}
