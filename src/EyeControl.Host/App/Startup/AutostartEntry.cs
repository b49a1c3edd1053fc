using System.Text.RegularExpressions;

namespace EyeControl.Host.App.Startup;

/// <summary>A freedesktop.org autostart file, which every Linux desktop honours.</summary>
internal sealed partial class AutostartEntry(string configFolder) : ILoginItem
{
    private readonly string _folder = Path.Combine(configFolder, "autostart");

    // Desktops switch an entry off by marking it, not by deleting it.
    public bool IsEnabled =>
        File.Exists(FilePath)
        && !File.ReadLines(FilePath).Any(line => line is "Hidden=true" or "X-GNOME-Autostart-enabled=false");

    private string FilePath => Path.Combine(_folder, "eyecontrol.desktop");

    public void Enable(IReadOnlyList<string> command)
    {
        Directory.CreateDirectory(_folder);
        File.WriteAllLines(
            FilePath,
            [
                "[Desktop Entry]",
                "Type=Application",
                "Name=EyeControl",
                "Comment=Point, type and speak with eye movements",
                $"Exec={string.Join(' ', command.Select(Quote))}",
                "Terminal=false",
            ]
        );
    }

    public void Disable()
    {
        if (File.Exists(FilePath))
        {
            File.Delete(FilePath);
        }
    }

    // The format unescapes twice: once as a string value, and once as a quoted argument.
    private static string Quote(string word) =>
        $"\"{Reserved().Replace(word, @"\$0").Replace(@"\", @"\\").Replace("%", "%%")}\"";

    [GeneratedRegex("""["`$\\]""")]
    private static partial Regex Reserved();
}
