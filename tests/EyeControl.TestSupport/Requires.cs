using Xunit;

namespace EyeControl.TestSupport;

/// <summary>Skips a test, with the reason, on a machine that lacks what it needs.</summary>
public static class Requires
{
    public static void Linux() => Assert.SkipUnless(OperatingSystem.IsLinux(), "This test needs Linux.");

    /// <summary>The full path of a file or folder under <c>../shared</c>.</summary>
    public static string Shared(string relativePath)
    {
        var path = Repository.PathOf(Path.Combine("..", "shared", relativePath));
        Assert.SkipUnless(Path.Exists(path), $"../shared/{relativePath} is not beside the checkout.");
        return path;
    }

    /// <summary>The full path of a program on the PATH.</summary>
    public static string Tool(string name)
    {
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var path = folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);
        Assert.SkipWhen(path is null, $"{name} is not installed; tests/run installs it.");
        return path;
    }

    /// <summary>Debian's Python, which sees the modules that apt installs.</summary>
    public static string Python(params string[] modules)
    {
        const string Python = "/usr/bin/python3";
        var missing =
            !File.Exists(Python) || modules.Any(module => !Path.Exists($"/usr/lib/python3/dist-packages/{module}"));
        Assert.SkipWhen(
            missing,
            $"Debian's Python with {string.Join(", ", modules)} is needed; tests/run installs it."
        );
        return Python;
    }
}
