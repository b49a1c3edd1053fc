using System.Diagnostics;
using Xunit;

namespace EyeControl.TestSupport;

/// <summary>Waits for other processes and threads, with patience enough for a busy machine.</summary>
public static class Wait
{
    public static void Until(Func<bool> condition, string what, double patienceSeconds = 90)
    {
        var clock = Stopwatch.StartNew();
        while (!condition())
        {
            Assert.True(clock.Elapsed.TotalSeconds < patienceSeconds, $"Gave up waiting until {what}.");
            Thread.Sleep(10);
        }
    }
}
