using System.CommandLine;
using System.Runtime;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Native.Windows;
using EyeControl.Host.App.Shell;
using EyeControl.Host.App.Startup;
using EyeControl.Host.Cli;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Platform;
using EyeControl.Host.Profiles;
using EyeControl.Host.Sources;

namespace EyeControl.Host.App;

/// <summary><c>app</c>, which also runs when there are no arguments.</summary>
internal sealed class AppCommand : ICliCommand
{
    private const string Verb = "app";
    private static readonly TimeSpan LongestDying = TimeSpan.FromSeconds(15);

    private readonly SourceArguments _source = new();
    private readonly Option<bool> _background = new("--background")
    {
        Description = "Start with the main window minimised, as at login.",
    };
    private readonly Option<bool> _restarted = new("--restarted") { Hidden = true };

    public Command Build(Terminal terminal)
    {
        var command = new Command(Verb, "Open the app. With no display, run the demo instead.")
        {
            _background,
            _restarted,
        };
        _source.AddTo(command);
        command.SetAction(parsed =>
        {
            WindowLibraries.Require(terminal.Warn);
            return AppLauncher.HasDisplay ? Run(parsed, terminal) : CommandLine.Run(["demo"], terminal);
        });
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var home = HomeFolder.Default;
        using var instance = SingleInstance.Claim(home.Root, parsed.GetValue(_restarted) ? LongestDying : default);
        if (instance is null)
        {
            terminal.Error.WriteLine("EyeControl is open already, and has been brought to the front.");
            return 0;
        }
        WindowsConsole.HideUnlessShared();
        // Another core compiles what the last start needed, before this one asks for it.
        ProfileOptimization.SetProfileRoot(home.Root);
        ProfileOptimization.StartProfile(".app-start");
        var loading = Task.Run(() => Load(parsed, home));
        AppLauncher.StartAvalonia();
        var context = loading.GetAwaiter().GetResult();
        var guard = new CrashGuard(sentence => context.Notify(sentence, Tone.Warning));
        Show(context, parsed, guard, instance);
        // Not in a finally block: an exception on the way here is a crash, and the guard must act on it.
        guard.Dispose();
        return 0;
    }

    private PageContext Load(ParseResult parsed, HomeFolder home)
    {
        var context = new PageContext(home);
        context.Profiles.OpenLastUsed();
        context.Connect(parsed.GetValue(_source.Source) ?? SourceRequest.Auto, settings =>
            _source.Read(parsed, settings)
        );
        if (parsed.GetValue(_restarted))
        {
            context.Notify(
                "EyeControl stopped unexpectedly and has started again, paused, with every key released.",
                Tone.Warning
            );
        }
        return context;
    }

    private void Show(PageContext context, ParseResult parsed, CrashGuard guard, SingleInstance instance)
    {
        using var owned = context;
        using var interruption = new Interruption();
        using var windows = new AppWindows(context);
        var firstSource = context.Link.Request?.Source;
        string[] flags = [Verb, _background.Name, _restarted.Name];
        string[] sameSource =
        [
            .. flags,
            .. parsed.Tokens.Select(token => token.Value).Where(word => !flags.Contains(word)),
        ];
        SessionSnapshot? lastSnapshot = null;
        context.Open(CaregiverPages.SetUp);
        AppLauncher.Show(
            windows,
            inBackground: parsed.GetValue(_background) && context.Preferences.ResumesControl,
            () =>
            {
                var source = context.Link.Request?.Source;
                var isReliedOn =
                    source is { IsBoard: true } && (context.Session is not null || context.Preferences.ResumesControl);
                // Every read makes a new snapshot, even of a lost board, so the same one means a stuck signal thread.
                var snapshot = context.Session?.Snapshot;
                if (snapshot is null || !ReferenceEquals(snapshot, lastSnapshot))
                {
                    lastSnapshot = snapshot;
                    guard.Pulse(
                        !isReliedOn ? null
                        : source == firstSource ? sameSource
                        : flags
                    );
                }
                if (instance.TakeKnock())
                {
                    windows.Main.ComeForward();
                }
                return !interruption.Token.IsCancellationRequested;
            }
        );
    }
}
