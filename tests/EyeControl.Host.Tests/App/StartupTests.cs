using System.IO.Pipes;
using System.Text;
using EyeControl.Host.App.Settings;
using EyeControl.Host.App.Startup;

namespace EyeControl.Host.Tests.App;

public sealed class StartupTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    [Fact]
    public void Autostart_AwkwardPath_IsQuotedAsTheFormatAsksAndCanBeSwitchedOff()
    {
        var entry = new AutostartEntry(_folder.Root);

        entry.Enable(["/opt/100% \"eye\"/$run", "app"]);

        Assert.True(entry.IsEnabled);
        Assert.Contains(
            """
            Exec="/opt/100%% \\"eye\\"/\\$run" "app"
            """,
            File.ReadAllLines(_folder.PathOf("autostart/eyecontrol.desktop"))
        );
        entry.Disable();
        Assert.False(entry.IsEnabled);
    }

    [Fact]
    public void Crashes_InQuickSuccession_StopTheRestartsUntilThingsHaveCalmed()
    {
        var now = DateTimeOffset.UnixEpoch;
        var log = new CrashLog(_folder.Root);
        log.Describe(new InvalidOperationException("A defect."));

        Assert.Equal(
            [true, true, true, false, false],
            Enumerable.Range(0, 5).Select(_ => log.NoteCrashAndMayRestart(now)).ToArray()
        );
        Assert.True(log.NoteCrashAndMayRestart(now + CrashLog.Memory));
    }

    [Fact]
    public void Crash_LogCannotBeWritten_IsNotRestarted() =>
        Assert.False(new CrashLog(_folder.Write("a-file", "")).NoteCrashAndMayRestart(DateTimeOffset.UnixEpoch));

    [Theory]
    [InlineData("", null)]
    [InlineData("[\"app\"]\nnull\n", null)]
    [InlineData("[\"old\"]\n[\"app\"]\n", "app")]
    public void Guard_PipeCloses_ActsOnTheLastLine(string sent, string? expected) =>
        Assert.Equal(
            expected,
            new GuardPipe(new StringReader(sent)).AwaitRestartArguments(TimeSpan.FromHours(1), () => { })?.Single()
        );

    [Theory]
    [InlineData("[\"app\"]", true)]
    [InlineData("null", false)]
    public async Task Guard_AppFallsSilent_EndsItOnlyIfItIsReliedOn(string sent, bool isEnded)
    {
        using var app = new AnonymousPipeServerStream(PipeDirection.Out);
        using var guard = new StreamReader(new AnonymousPipeClientStream(PipeDirection.In, app.ClientSafePipeHandle));
        app.Write(Encoding.UTF8.GetBytes($"{sent}\n"));
        var ended = new TaskCompletionSource();
        var guarding = Task.Run(() =>
            new GuardPipe(guard).AwaitRestartArguments(TimeSpan.FromMilliseconds(30), ended.SetResult)
        );

        await Task.WhenAny(ended.Task, Task.Delay(isEnded ? 60_000 : 300, TestContext.Current.CancellationToken));
        app.Close();

        Assert.Equal((isEnded, isEnded), (ended.Task.IsCompleted, await guarding is not null));
    }

    [Fact]
    public void RestartedApp_WhileTheDeadOneStillHoldsTheLock_WaitsForIt()
    {
        var dying = SingleInstance.Claim(_folder.Root);
        using var end = new Timer(_ => dying?.Dispose(), null, 200, Timeout.Infinite);

        using var restarted = SingleInstance.Claim(_folder.Root, TimeSpan.FromMinutes(1));

        Assert.False(Assert.IsType<SingleInstance>(restarted).TakeKnock());
    }

    [Fact]
    public void SecondApp_SameHome_BringsTheFirstForwardInstead()
    {
        using (var first = SingleInstance.Claim(_folder.Root))
        {
            Assert.NotNull(first);
            Assert.Null(SingleInstance.Claim(_folder.Root));
            Assert.Equal([true, false], [first.TakeKnock(), first.TakeKnock()]);
        }
        using var later = SingleInstance.Claim(_folder.Root);
        Assert.NotNull(later);
    }

    [Theory]
    [InlineData("\uFEFF{ \"Panel_Scale\": 9, /* large */ }", 2, 0)]
    [InlineData("{ \"appearance\": \"purple\" }", 1, 1)]
    [InlineData("", 1, 1)]
    public void Preferences_EditedByHand_AreUsedOrExplained(string text, double scale, int warningCount)
    {
        _folder.Write("app.json", text);
        var warnings = new List<string>();

        Assert.Equal(scale, Preferences.Load(_folder.Root, warnings.Add).PanelScale);
        Assert.Equal(warningCount, warnings.Count);
    }

    public void Dispose() => _folder.Dispose();
}
