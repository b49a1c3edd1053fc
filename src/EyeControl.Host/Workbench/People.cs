using System.Text.RegularExpressions;
using EyeControl.Acquisition;

namespace EyeControl.Host.Workbench;

/// <summary>Tells from their paths whose recordings they are.</summary>
internal static partial class People
{
    private static readonly string[] PurposeFolders = ["calibration", "train", "training", "test"];

    /// <summary>One name for each path.</summary>
    /// <param name="paths">The recordings.</param>
    /// <param name="rule">The value of <c>--person</c>; null for a BIDS name where there is one, and else the folder.</param>
    public static string[] Of(IReadOnlyList<string> paths, string? rule)
    {
        string[] full = [.. paths.Select(path => Path.GetFullPath(path))];
        return rule switch
        {
            null => [.. full.Zip(Shortened(full.Select(Folder)), (path, folder) => BidsName(path) ?? folder)],
            "folder" => Shortened(full.Select(Folder)),
            "file" => Shortened(full),
            "same" => [.. full.Select(_ => "person")],
            _ => Matching(paths, rule),
        };
    }

    [GeneratedRegex(@"(?<=^|[/\\_])sub-[A-Za-z0-9]+")]
    private static partial Regex BidsSubject { get; }

    private static string? BidsName(string path) => BidsSubject.Matches(path).LastOrDefault()?.Value;

    private static string Folder(string path)
    {
        var folder = new DirectoryInfo(Path.GetDirectoryName(path) ?? path);
        return (
            PurposeFolders.Contains(folder.Name, StringComparer.OrdinalIgnoreCase) ? folder.Parent ?? folder : folder
        ).FullName;
    }

    /// <summary>Leaves off the folders that all share, so that the names are short and still differ.</summary>
    private static string[] Shortened(IEnumerable<string> paths)
    {
        var split = paths.Select(path => path.Split(Path.DirectorySeparatorChar)).ToList();
        var shared = Enumerable
            .Range(0, split.Min(parts => parts.Length) - 1)
            .TakeWhile(depth => split.All(parts => parts[depth] == split[0][depth]))
            .Count();
        return [.. split.Select(parts => string.Join('/', parts[shared..]))];
    }

    private static string[] Matching(IReadOnlyList<string> paths, string pattern)
    {
        Regex expression;
        try
        {
            expression = new Regex(pattern, RegexOptions.CultureInvariant);
        }
        catch (ArgumentException error)
        {
            throw new InputException(
                $"--person '{pattern}' is not a regular expression; give one such as 'p[0-9]+', or folder, file or same.",
                error
            );
        }
        string Name(string path) =>
            expression.Match(path.Replace(Path.DirectorySeparatorChar, '/')) is { Success: true, Groups: var groups }
            && groups[Math.Min(1, groups.Count - 1)].Value is { Length: > 0 } name
                ? name
                : throw new InputException(
                    $"--person '{pattern}' finds no name in '{path}'; correct the pattern, or give folder, file or same."
                );

        return [.. paths.Select(Name)];
    }
}
