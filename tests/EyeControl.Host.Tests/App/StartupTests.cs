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
        Assert.Equal(expected, CrashGuard.AwaitRestartArguments(new StringReader(sent))?.Single());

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
