namespace EyeControl.Acquisition;

/// <summary>Tells which file a path leads to.</summary>
internal static class FilePaths
{
    private const int MostLinks = 40;

    public static bool AreSame(string first, string second) =>
        string.Equals(
            Resolve(first),
            Resolve(second),
            OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
        );

    /// <summary>The full path with every symbolic link followed. The file need not exist.</summary>
    public static string Resolve(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new InputException("A file name is empty; give the name of a file.");
        }
        var linksLeft = MostLinks;
        return Resolve(Path.GetFullPath(path), ref linksLeft);
    }

    /// <summary>The file of this name, in whatever letter case it was saved, or null.</summary>
    public static string? FindIgnoringCase(string path)
    {
        if (File.Exists(path))
        {
            return path;
        }
        var folder = Path.GetDirectoryName(Path.GetFullPath(path));
        var name = Path.GetFileName(path);
        return Directory.Exists(folder)
            ? Directory
                .EnumerateFiles(folder, "*", new EnumerationOptions())
                .FirstOrDefault(file => Path.GetFileName(file).Equals(name, StringComparison.OrdinalIgnoreCase))
            : null;
    }

    private static string Resolve(string fullPath, ref int linksLeft)
    {
        if (Path.GetDirectoryName(fullPath) is not { } parent)
        {
            return fullPath;
        }
        var folder = Resolve(parent, ref linksLeft);
        var path = Path.Combine(folder, Path.GetFileName(fullPath));
        return new FileInfo(path).LinkTarget is { } target && linksLeft-- > 0
            ? Resolve(Path.GetFullPath(target, folder), ref linksLeft)
            : path;
    }
}
