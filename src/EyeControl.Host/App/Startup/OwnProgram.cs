using System.Diagnostics;

namespace EyeControl.Host.App.Startup;

/// <summary>How to start this program again, whether it runs by itself or under <c>dotnet</c>.</summary>
internal static class OwnProgram
{
    // Without the first a .NET tool may not find its runtime, and without the second the app would not find the profile.
    private static readonly string[] FolderVariables = ["DOTNET_ROOT", "EYECONTROL_HOME"];

    public static IReadOnlyList<string> Command(params IEnumerable<string> arguments)
    {
        var program = Environment.ProcessPath ?? "eyecontrol";
        return Path.GetFileNameWithoutExtension(program) == "dotnet"
            ? [program, Path.GetFullPath(Environment.GetCommandLineArgs()[0]), .. arguments]
            : [program, .. arguments];
    }

    /// <summary>The command for a login session, which lacks the variables that only a shell's profile sets.</summary>
    public static IReadOnlyList<string> LoginCommand(Func<string, string?> variable, params string[] arguments)
    {
        // Windows keeps a user's variables for every program.
        string[] settings = OperatingSystem.IsWindows()
            ? []
            : [.. FolderVariables.SelectMany(name => Setting(name, variable(name)))];
        return settings is [] ? Command(arguments) : ["env", .. settings, .. Command(arguments)];

        static string[] Setting(string name, string? folder) =>
            string.IsNullOrWhiteSpace(folder) ? [] : [$"{name}={Path.GetFullPath(folder)}"];
    }

    public static ProcessStartInfo StartInfo(params IEnumerable<string> arguments)
    {
        var command = Command(arguments);
        return new ProcessStartInfo(command[0], command.Skip(1)) { CreateNoWindow = true };
    }
}
