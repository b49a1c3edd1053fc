using Xunit;

namespace EyeControl.TestSupport;

/// <summary>The real program, run as its own process with a scratch home and no display unless a test gives it one.</summary>
public sealed class Product : IDisposable
{
    public static string AssemblyPath { get; } = Path.Combine(AppContext.BaseDirectory, "EyeControl.Host.dll");

    public Product()
    {
        Variables = new()
        {
            ["EYECONTROL_HOME"] = Files.PathOf("home"),
            ["XDG_CONFIG_HOME"] = Files.PathOf("config"),
            ["EYECONTROL_PORTS"] = Files.PathOf("ports/*"),
            ["DISPLAY"] = null,
            ["WAYLAND_DISPLAY"] = null,
        };
    }

    public ScratchFolder Files { get; } = new();

    public Dictionary<string, string?> Variables { get; }

    public ChildProcess Start(params string[] arguments) => new("dotnet", [AssemblyPath, .. arguments], Variables);

    public ProcessResult Run(params string[] arguments)
    {
        using var child = Start(arguments);
        return child.WaitForExit();
    }

    /// <summary>Runs a command that must succeed, and returns its standard output.</summary>
    public string Succeed(params string[] arguments)
    {
        var result = Run(arguments);
        Assert.True(result.ExitCode == 0, $"'{string.Join(' ', arguments)}' exited {result.ExitCode}: {result.Error}");
        return result.Output;
    }

    public void Dispose() => Files.Dispose();
}
