using System.Diagnostics;

namespace EyeControl.Host.App.Startup;

/// <summary>How to start this program again, whether it runs by itself or under <c>dotnet</c>.</summary>
internal static class OwnProgram
{
    public static IReadOnlyList<string> Command(params IEnumerable<string> arguments)
    {
        var program = Environment.ProcessPath ?? "eyecontrol";
        return Path.GetFileNameWithoutExtension(program) == "dotnet"
            ? [program, Path.GetFullPath(Environment.GetCommandLineArgs()[0]), .. arguments]
            : [program, .. arguments];
    }

    public static ProcessStartInfo StartInfo(params IEnumerable<string> arguments)
    {
        var command = Command(arguments);
        return new ProcessStartInfo(command[0], command.Skip(1)) { CreateNoWindow = true };
    }
}
