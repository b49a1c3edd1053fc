using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Xunit;

namespace EyeControl.TestSupport;

/// <summary>A private X display (Xvfb), with a window manager if asked for, and the programs that a test starts on it.</summary>
public sealed class XServer : IDisposable
{
    private readonly ChildProcess _server;
    private readonly List<ChildProcess> _clients = [];

    public XServer(int width = 1280, int height = 800, bool windowManager = false)
    {
        Requires.Tool("xdotool");
        var manager = windowManager ? Requires.Tool("openbox") : null;
        // The server picks a free display, and prints its number once it is ready.
        _server = new ChildProcess(
            Requires.Tool("Xvfb"),
            ["-displayfd", "1", "-screen", "0", $"{width}x{height}x24", "-nolisten", "tcp", "-noreset"]
        );
        Wait.Until(() => _server.Output.EndsWith('\n') || _server.HasExited, "Xvfb is ready");
        Assert.False(_server.HasExited, $"Xvfb did not start: {_server.Error}");
        Display = $":{_server.Output.Trim()}";
        if (manager is not null)
        {
            Start(manager);
            Wait.Until(
                () => Run("xprop", "-root", "_NET_SUPPORTING_WM_CHECK").Contains("window id", StringComparison.Ordinal),
                "openbox is ready"
            );
        }
    }

    /// <summary>The value for the DISPLAY variable.</summary>
    public string Display { get; }

    /// <summary>Where the pointer is, as a separate client sees it.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "It is the mouse pointer, not the type.")]
    public (int X, int Y) Pointer
    {
        get
        {
            var fields = Run("xdotool", "getmouselocation").Split(' ', ':');
            return (
                int.Parse(fields[1], CultureInfo.InvariantCulture),
                int.Parse(fields[3], CultureInfo.InvariantCulture)
            );
        }
    }

    /// <summary>Starts a program on this display. It is ended with the server.</summary>
    public ChildProcess Start(string program, params string[] arguments)
    {
        var client = Launch(program, arguments);
        _clients.Add(client);
        return client;
    }

    /// <summary>Runs a program on this display to its end, and returns its standard output.</summary>
    public string Run(string program, params string[] arguments)
    {
        using var client = Launch(program, arguments);
        return client.WaitForExit().Output;
    }

    /// <summary>Waits for a visible window whose title matches the pattern, and returns its id.</summary>
    public string WaitForWindow(string titlePattern)
    {
        var ids = "";
        Wait.Until(
            () => (ids = Run("xdotool", "search", "--onlyvisible", "--name", titlePattern)).Length > 0,
            $"the window '{titlePattern}' appears"
        );
        return ids.Split('\n')[0];
    }

    public void Screenshot(string pngPath)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(pngPath)) ?? ".");
        Run("import", "-window", "root", pngPath);
    }

    public void Dispose()
    {
        _clients.ForEach(client => client.Dispose());
        // Asked to stop, the server removes its socket; killed, it does not.
        _server.Signal("TERM");
        _server.WaitForExit();
        _server.Dispose();
    }

    private ChildProcess Launch(string program, string[] arguments) =>
        new(
            Path.IsPathRooted(program) ? program : Requires.Tool(program),
            arguments,
            new Dictionary<string, string?>
            {
                ["DISPLAY"] = Display,
                ["WAYLAND_DISPLAY"] = null,
                ["LC_ALL"] = "C.UTF-8",
            }
        );
}
