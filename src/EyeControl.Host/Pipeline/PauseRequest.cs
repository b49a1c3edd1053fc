using EyeControl.Acquisition;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Pipeline;

/// <summary>How <c>eyecontrol pause</c> reaches a running session: it touches a file that the session watches.</summary>
internal static class PauseRequest
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    public static void Send(HomeFolder home) => AtomicFile.WriteAllText(PathIn(home), "");

    public static IDisposable Watch(HomeFolder home, Action pause)
    {
        var path = PathIn(home);
        var seenTicks = File.GetLastWriteTimeUtc(path).Ticks;
        return new Timer(Check, null, Interval, Interval);

        void Check(object? _)
        {
            if (
                new FileInfo(path) is { Exists: true, LastWriteTimeUtc.Ticks: var ticks }
                && Interlocked.Exchange(ref seenTicks, ticks) != ticks
            )
            {
                pause();
            }
        }
    }

    private static string PathIn(HomeFolder home) => Path.Combine(home.Root, "pause-request");
}
