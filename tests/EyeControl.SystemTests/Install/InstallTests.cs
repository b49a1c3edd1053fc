using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using EyeControl.Host.App.Settings;
using EyeControl.SystemTests.App;

namespace EyeControl.SystemTests.Install;

/// <summary>Follows docs/install.md, from a clone to a running app and back.</summary>
public sealed partial class InstallTests(PackedClone clone) : IClassFixture<PackedClone>, IDisposable
{
    private const string HomeFolder = ".local/share/eyecontrol";
    private const string MenuEntry = ".local/share/applications/eyecontrol.desktop";
    private const string LoginEntry = ".config/autostart/eyecontrol.desktop";
    private const string Icon = ".local/share/icons/hicolor/scalable/apps/eyecontrol.svg";
    private const string Rule = "rules/70-eyecontrol.rules";

    private readonly FreshAccount _user = new();

    [Fact]
    public void Package_IsUnder60MegabytesAndCreditsAllThatItHolds()
    {
        using var package = ZipFile.OpenRead(clone.Package);
        string Read(string ending)
        {
            using var reader = new StreamReader(
                package.Entries.Single(entry => entry.FullName.EndsWith(ending, StringComparison.Ordinal)).Open()
            );
            return reader.ReadToEnd();
        }
        string[] credited =
        [
            .. Quoted().Matches(Read("/licences/CREDITS.md")).Select(name => name.Groups[1].Value + "."),
        ];
        var libraries = JsonNode.Parse(Read(".deps.json"))?["libraries"]?.AsObject() ?? [];
        string[] shipped =
        [
            .. libraries
                .Where(library => (string?)library.Value?["type"] == "package")
                .Select(library => library.Key.Split('/')[0] + "."),
        ];

        Assert.InRange(new FileInfo(clone.Package).Length, 1, 60_000_000);
        Assert.Contains("Avalonia.", shipped);
        Assert.All(shipped, name =>
            Assert.Contains(credited, start => name.StartsWith(start, StringComparison.Ordinal))
        );
        Assert.Contains("MIT License", Read("/licences/EyeControl.txt"), StringComparison.Ordinal);
        Assert.Contains("ISC License", Read("/licences/word-list.txt"), StringComparison.Ordinal);
        Assert.NotEmpty(Read("/licences/skiasharp.nativeassets.linux/THIRD-PARTY-NOTICES.txt"));
    }

    [Fact]
    public void Tool_InstalledFromThePackage_RunsTheDemoAndTheApp()
    {
        _user.Succeed(
            "dotnet tool install --global EyeControl --source \"$(dirname \"$1\")\"; \"$2\" --no-rule",
            clone.Package,
            PackedClone.Script("install")
        );

        Assert.False(File.Exists(_user.PathOf(Rule)));
        AssertWorks(".dotnet/tools/eyecontrol");
    }

    [Fact]
    public void SelfContainedBuild_Installed_RunsWithoutDotnetAndUninstalls()
    {
        Directory.CreateDirectory(_user.PathOf(".config/autostart"));
        File.WriteAllText(_user.PathOf(LoginEntry), "[Desktop Entry]\nExec=\"/gone/eyecontrol\" \"app\"\n");
        _user.Succeed("tar -xzf \"$1\"; eyecontrol-*/install; rm -r eyecontrol-*", clone.Archive);
        // A program that needed an installed runtime would look for it here, and fail.
        _user.Variables["DOTNET_ROOT"] = _user.PathOf("no-dotnet");
        Directory.CreateDirectory(_user.PathOf("no-dotnet/host/fxr/99.0.0"));

        Assert.True(File.Exists(_user.PathOf(Rule)));
        _user.Succeed("test -s .local/lib/eyecontrol/licences/microsoft.netcore.app.runtime.*/LICENSE.TXT");
        Assert.Equal($"{CommandIn(MenuEntry)} --background", CommandIn(LoginEntry));
        AssertWorks(".local/bin/eyecontrol");
        AssertADamagedInstallIsReported();

        _user.Succeed(".local/lib/eyecontrol/uninstall");

        Assert.Empty(_user.Succeed("find .local/{bin,lib} .local/share/{applications,icons} .config rules ! -type d"));
        Assert.True(File.Exists(_user.PathOf($"{HomeFolder}/logs/crashes.log")));
    }

    public void Dispose() => _user.Dispose();

    private void AssertWorks(string program)
    {
        Assert.Contains("Typed \"hello world\"", _user.Succeed("\"$1\" demo", program), StringComparison.Ordinal);
        // Without a profile this takes the starter model, and the word list finishes the word.
        Assert.Matches(
            "\"action\":\"type\",\"text\":\"[a-z]{2}",
            _user.Succeed("\"$1\" run --source sim --mode keyboard --dry-run", program)
        );

        Assert.True(File.Exists(_user.PathOf(Icon)));
        _user.Succeed("\"$1\" \"$2\"", Requires.Tool("desktop-file-validate"), MenuEntry);
        AssertTheMenuEntryOpensAnAppThatCanStartItselfAgain();
    }

    private void AssertTheMenuEntryOpensAnAppThatCanStartItselfAgain()
    {
        // An app that is relied on starts its guard, by the command that also serves a restart and start at login.
        Directory.CreateDirectory(_user.PathOf(HomeFolder));
        new Preferences { ResumesControl = true }.Save(_user.PathOf(HomeFolder));
        using var app = _user.Start($"exec {CommandIn(MenuEntry)}");
        _user.Screen.WaitForWindow("^EyeControl$");
        // A second start knocks, and the app has briefed its guard by the time it answers.
        _user.Succeed(CommandIn(MenuEntry));
        Wait.Until(() => !File.Exists(_user.PathOf($"{HomeFolder}/.app-knock")), "the app answers");

        app.Signal("KILL");

        var restarted = 0;
        Wait.Until(() => (restarted = _user.Screen.OwnerOf("^EyeControl$") ?? app.Id) != app.Id, "the app is back");
        _user.Succeed("kill -TERM $1", $"{restarted}");
        Wait.Until(() => !_user.Screen.Shows("^EyeControl$"), "the app has closed");
    }

    private void AssertADamagedInstallIsReported()
    {
        var result = _user.Run(": > .local/lib/eyecontrol/libSkiaSharp.so; .local/bin/eyecontrol");

        Assert.Equal(1, result.ExitCode);
        Assert.Matches(@"\AEyeControl failed unexpectedly .*crashes\.log'\.\n\z", result.Error);
        Assert.Contains(
            "   at EyeControl.Host",
            File.ReadAllText(_user.PathOf($"{HomeFolder}/logs/crashes.log")),
            StringComparison.Ordinal
        );
    }

    private string CommandIn(string entry) =>
        File.ReadLines(_user.PathOf(entry)).Single(line => line.StartsWith("Exec=", StringComparison.Ordinal))[5..];

    [GeneratedRegex("`([^`]+)`")]
    private static partial Regex Quoted();
}
