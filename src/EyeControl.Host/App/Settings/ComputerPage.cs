using Avalonia;
using Avalonia.Controls;
using EyeControl.Actuators.Desktop;
using EyeControl.Actuators.Sound;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Native.Windows;
using EyeControl.Host.App.Shell;
using EyeControl.Host.App.Startup;

namespace EyeControl.Host.App.Settings;

/// <summary>Settings that belong to the computer, and a check of its pointer, speaker and speech.</summary>
internal sealed class ComputerPage : UserControl, IPage
{
    private readonly SettingsList _list = new();
    private readonly StackPanel _findings = new() { Spacing = 6 };

    public ComputerPage(PageContext context)
    {
        ILoginItem login = OperatingSystem.IsWindows()
            ? new WindowsLoginItem()
            : new AutostartEntry(
                Environment.GetFolderPath(
                    Environment.SpecialFolder.ApplicationData,
                    Environment.SpecialFolderOption.DoNotVerify
                )
            );
        var startsAtLogin = false;
        context.Attempt(() => startsAtLogin = login.IsEnabled);
        _list.Settings =
        [
            new SwitchSetting(
                "Start at login",
                () => startsAtLogin,
                isOn => context.Attempt(() => startsAtLogin = SetLogin(login, isOn))
            )
            {
                Help = "EyeControl waits for the board, and starts paused until the user wakes it.",
            },
            ChoiceSetting.Of(
                "Colours",
                [
                    (Appearance.System, "As the computer has them"),
                    (Appearance.Light, "Light"),
                    (Appearance.Dark, "Dark"),
                ],
                () => context.Preferences.Appearance,
                appearance => context.Prefer(now => now with { Appearance = appearance })
            ),
            new SliderSetting(
                "Size of the user's panels and keyboard",
                () => context.Preferences.PanelScale,
                scale => context.Prefer(now => now with { PanelScale = scale })
            )
            {
                Minimum = Preferences.SmallestPanels,
                Maximum = Preferences.LargestPanels,
                Step = 0.25,
            },
            new ButtonSetting("Pointer, speaker and speech", "Check them", () =>
                _ = CheckAsync(context.Profile.Control.Voice, context.Seat.HoldsPauseKey)
            ),
        ];
        var page = new StackPanel
        {
            Children =
            {
                new PageHeader { Title = "This computer", Summary = "These settings are the same for every profile." },
                new Border
                {
                    Classes = { "card" },
                    Padding = new Thickness(22, 10),
                    Child = new StackPanel { Children = { _list, _findings } },
                },
                Note(
                    "Your own mouse and keyboard",
                    "They always work. The Pause key, or Ctrl+Alt+P, pauses eye control from any program."
                ),
                Note("Profiles, recordings and logs", context.Home.Root),
                Note(
                    $"EyeControl {typeof(ComputerPage).Assembly.GetName().Version?.ToString(3)}",
                    "This is not a certified medical device. Never make it the only way to call for help."
                ),
            },
        };
        Content = new ScrollViewer { Content = page, AllowAutoHide = false };
    }

    public void Refresh() => _list.Refresh();

    private static bool SetLogin(ILoginItem login, bool isOn)
    {
        if (isOn)
        {
            login.Enable(OwnProgram.LoginCommand(Environment.GetEnvironmentVariable, "app", "--background"));
        }
        else
        {
            login.Disable();
        }
        return login.IsEnabled;
    }

    private static StackPanel Note(string heading, string text) =>
        new()
        {
            Margin = new Thickness(0, 20, 0, 0),
            Spacing = 2,
            Children =
            {
                new TextBlock { Classes = { "heading" }, Text = heading },
                new TextBlock { Classes = { "muted" }, Text = text },
            },
        };

    private async Task CheckAsync(string? voice, bool holdsPauseKey)
    {
        var (desktop, sound) = await Task.Run(() => (Desktops.Probe(), SoundProbe.Check(voice: voice)));
        if (holdsPauseKey)
        {
            desktop = desktop with
            {
                Sentence = desktop.Sentence.Replace(Desktops.PauseKeyTaken, "", StringComparison.Ordinal),
            };
        }
        var reports = sound
            .Select(report => (report.Works, report.Sentence))
            .Prepend((desktop.Works, desktop.Sentence));
        _findings.Margin = new Thickness(0, 4, 0, 10);
        _findings.Children.Clear();
        _findings.Children.AddRange(
            reports.Select(report => new StatusBadge
            {
                Tone = report.Works ? Tone.Good : Tone.Warning,
                Text = report.Sentence,
            })
        );
    }
}
