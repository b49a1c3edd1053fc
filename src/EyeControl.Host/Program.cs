using EyeControl.Host.Cli;

namespace EyeControl.Host;

internal static class Program
{
    [STAThread]
    private static int Main(string[] args) => CommandLine.Run(args, new Terminal(Console.Out, Console.Error));
}
