using System.Text.RegularExpressions;

namespace EyeControl.Acquisition.Boards.Ports;

internal static partial class PortNames
{
    /// <summary>The one name shared by every way of writing a port, such as a link under /dev/serial/by-id.</summary>
    public static string Canonical(string name)
    {
        if (WindowsPort().Match(name) is { Success: true } match)
        {
            return match.Groups[1].Value.ToUpperInvariant();
        }
        try
        {
            var file = new FileInfo(name);
            return (file.LinkTarget is null ? null : file.ResolveLinkTarget(returnFinalTarget: true))?.FullName
                ?? file.FullName;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return name;
        }
    }

    public static bool AreSame(string first, string second) => Canonical(first) == Canonical(second);

    public static bool LooksLikePort(string name) =>
        WindowsPort().IsMatch(name) || UnixDevice().IsMatch(Canonical(name));

    [GeneratedRegex(@"^(?:\\\\\.\\)?(COM\d+):?$", RegexOptions.IgnoreCase)]
    private static partial Regex WindowsPort();

    [GeneratedRegex("^/dev/(?!shm/|fd/|stdin$)")]
    private static partial Regex UnixDevice();
}
