namespace EyeControl.SystemTests.Install;

/// <summary>A user who has never seen EyeControl or NuGet, with an awkward home folder and a display of their own.</summary>
internal sealed class FreshAccount : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public FreshAccount()
    {
        Home = Directory.CreateDirectory(_folder.PathOf("Zoë O'Neil")).FullName;
        Variables = new()
        {
            ["HOME"] = Home,
            ["DOTNET_CLI_HOME"] = Home,
            ["NUGET_PACKAGES"] = PathOf(".nuget/packages"),
            ["DOTNET_GENERATE_ASPNET_CERTIFICATE"] = "false",
            ["UDEV_RULES_DIR"] = Directory.CreateDirectory(PathOf("rules")).FullName,
            ["EYECONTROL_PORTS"] = PathOf("ports/*"),
            ["DISPLAY"] = Screen.Display,
            ["EYECONTROL_HOME"] = null,
            ["XDG_DATA_HOME"] = null,
            ["XDG_CONFIG_HOME"] = null,
            ["WAYLAND_DISPLAY"] = null,
            ["SUDO_USER"] = null,
        };
    }

    public string Home { get; }

    public XServer Screen { get; } = new();

    public Dictionary<string, string?> Variables { get; }

    public string PathOf(string name) => Path.Combine(Home, name);

    /// <summary>Starts a shell script in the home folder; its arguments are $1 and on.</summary>
    public ChildProcess Start(string script, params string[] arguments) =>
        new("bash", ["-c", $"set -e; cd; {script}", "bash", .. arguments], Variables);

    public ProcessResult Run(string script, params string[] arguments)
    {
        using var shell = Start(script, arguments);
        return shell.WaitForExit();
    }

    /// <summary>Runs a script that must succeed, and returns its standard output.</summary>
    public string Succeed(string script, params string[] arguments)
    {
        var result = Run(script, arguments);
        Assert.True(result.ExitCode == 0, $"'{script}' exited {result.ExitCode}: {result.Output}{result.Error}");
        return result.Output;
    }

    public void Dispose()
    {
        Screen.Dispose();
        _folder.Dispose();
    }
}
