using System.Collections.Immutable;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Prediction;
using EyeControl.Detection.Gestures;
using EyeControl.Host.App.Shell;
using EyeControl.Host.App.Theme;

namespace EyeControl.Host.App.Settings;

/// <summary>The rows that edit a profile's control settings, tab by tab.</summary>
internal sealed class ControlEditor(PageContext context)
{
    private static readonly (Command, string)[] Commands =
    [
        .. Enum.GetValues<Command>().Select(command => (command, command.Label())),
    ];

    private ControlSettings Now => context.Profile.Control;

    private IReadOnlyList<Gesture> Usable => context.Profile.Detection.Gestures;

    public Setting[] Bindings() =>
        [
            .. Usable.Union([Gesture.Blink]).Select(Binding),
            new ButtonSetting("Start again", "Use the usual bindings", () =>
                Change(now => now with { Bindings = ImmutableDictionary<Gesture, Command>.Empty })
            ),
        ];

    public Setting[] Keys() => [.. Usable.Select(Key)];

    public Setting[] Pointing() =>
        [
            ChoiceSetting.Of(
                "Pointing style",
                [(PointingStyle.Zoom, "Zoom"), (PointingStyle.Glide, "Glide")],
                () => Now.Pointing,
                style => Change(now => now with { Pointing = style }),
                "Zoom: each glance narrows a region. Glide: a glance starts the pointer, and a gesture stops it."
            ),
            new SwitchSetting("Click only", () => Now.ClickOnly, isOn => Change(now => now with { ClickOnly = isOn }))
            {
                Help = "Something else moves the pointer, such as a head mouse. Gestures only click.",
            },
            Slider(
                "Glide: starting speed",
                SettingRange.GlideStart,
                2,
                "0 px/s",
                now => now.GlideStartPixelsPerSecond,
                (now, value) => now with { GlideStartPixelsPerSecond = value }
            ),
            Slider(
                "Glide: top speed",
                SettingRange.GlideTop,
                25,
                "0 px/s",
                now => now.GlideTopPixelsPerSecond,
                (now, value) => now with { GlideTopPixelsPerSecond = value }
            ),
            Slider(
                "Glide: time to double the speed",
                SettingRange.GlideDoubling,
                0.1,
                "0.0 s",
                now => now.GlideDoublingSeconds,
                (now, value) => now with { GlideDoublingSeconds = value }
            ),
            Slider(
                "Wheel notches for each scroll",
                SettingRange.Scroll,
                1,
                "0",
                now => now.ScrollNotches,
                (now, value) => now with { ScrollNotches = (int)value }
            ),
        ];

    public Setting[] Timing() =>
        [
            Slider(
                "Scanning: time on each choice",
                SettingRange.Scan,
                0.1,
                "0.0 s",
                now => now.ScanSeconds,
                (now, value) => now with { ScanSeconds = value }
            ),
            Slider(
                "Longest rest within a sequence, such as waking",
                SettingRange.SequenceRest,
                0.5,
                "0.0 s",
                now => now.SequenceRestSeconds,
                (now, value) => now with { SequenceRestSeconds = value }
            ),
            Slider(
                "Drop a half-made choice after",
                SettingRange.StartOver,
                5,
                "0 s",
                now => now.StartOverSeconds,
                (now, value) => now with { StartOverSeconds = value }
            ),
        ];

    public Setting[] Typing() =>
        [
            ChoiceSetting.Of(
                "Keyboard layout",
                [(KeyboardLayout.Predictive, "Predictive"), (KeyboardLayout.Steady, "Steady")],
                () => Now.Layout,
                layout => Change(now => now with { Layout = layout }),
                "Predictive: likelier letters and words take fewer gestures. Steady: a letter always has the same ones."
            ),
            new SwitchSetting(
                "Learn the user's words",
                () => Now.LearnWords,
                isOn => Change(now => now with { LearnWords = isOn })
            )
            {
                Help = "They are kept in the profile. Switch this off before typing a password.",
            },
            new TextSetting(
                "Word list",
                () => Now.WordListPath,
                path => Change(now => now with { WordListPath = Readable(path) })
            )
            {
                Help = "For another language: a text file with one word a line, the commonest first.",
                Placeholder = "Built-in English",
                IsPath = true,
            },
        ];

    public Setting[] Speech() =>
        [
            new LinesSetting("Phrases", () => Now.Phrases, phrases => Change(now => now with { Phrases = phrases }))
            {
                Help = "One a line. The user can have any of them spoken from the menu.",
            },
            new TextSetting("Voice", () => Now.Voice, voice => Change(now => now with { Voice = voice }))
            {
                Help = "A voice or language of this computer, such as de.",
                Placeholder = "The usual voice",
            },
            Slider(
                "Volume (alarms are always loud)",
                SettingRange.Volume,
                0.05,
                "0%",
                now => now.Volume,
                (now, value) => now with { Volume = value }
            ),
            new SwitchSetting(
                "A sound for each gesture",
                () => Now.Sounds,
                isOn => Change(now => now with { Sounds = isOn })
            ),
        ];

    private static string? Readable(string? wordListPath)
    {
        WordList.Open(wordListPath).Load();
        return wordListPath is null ? null : Path.GetFullPath(wordListPath);
    }

    private ChoiceSetting Binding(Gesture gesture) =>
        ChoiceSetting.Of(
            gesture.Caption(),
            Commands,
            () => new GestureScheme(Now, Usable).CommandOf(gesture),
            command =>
                Change(now => now with { Bindings = now.Bindings.ToImmutableDictionary().SetItem(gesture, command) }),
            gesture == Gesture.Blink ? "People blink without meaning to, so this is best left at Nothing." : "",
            gesture.Icon()
        );

    private TextSetting Key(Gesture gesture) =>
        new(
            gesture.Caption(),
            () => Now.Keys.GetValueOrDefault(gesture),
            key =>
                Change(now =>
                    now with
                    {
                        Keys = key is null
                            ? now.Keys.ToImmutableDictionary().Remove(gesture)
                            : now.Keys.ToImmutableDictionary().SetItem(gesture, key),
                    }
                )
        )
        {
            Icon = gesture.Icon(),
            Placeholder = "No key",
        };

    private SliderSetting Slider(
        string label,
        SettingRange range,
        double step,
        string format,
        Func<ControlSettings, double> read,
        Func<ControlSettings, double, ControlSettings> edit
    ) =>
        new(label, () => read(Now), value => Change(now => edit(now, Math.Round(value, 2))))
        {
            Minimum = range.Minimum,
            Maximum = range.Maximum,
            Step = step,
            Format = format,
        };

    private bool Change(Func<ControlSettings, ControlSettings> edit) =>
        context.Change(profile => profile with { Control = edit(profile.Control) });
}
