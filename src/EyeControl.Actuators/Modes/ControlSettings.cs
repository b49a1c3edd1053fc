using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Serialization;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Modes;

[JsonConverter(typeof(SnakeCaseEnumConverter<PointingStyle>))]
internal enum PointingStyle
{
    Zoom,
    Glide,
}

[JsonConverter(typeof(SnakeCaseEnumConverter<KeyboardLayout>))]
internal enum KeyboardLayout
{
    Predictive,
    Steady,
}

/// <summary>The <c>control</c> part of a profile.</summary>
internal sealed record ControlSettings
{
    private static readonly string[] DefaultPhrases =
    [
        "Yes",
        "No",
        "Thank you",
        "Please wait, I am typing",
        "I am in pain",
        "I am thirsty",
        "I need the toilet",
        "Please change my position",
        "I am too hot",
        "I am too cold",
        "Please check my electrodes",
    ];

    /// <summary>Changes to the default bindings; a gesture that is absent keeps its default.</summary>
    public IReadOnlyDictionary<Gesture, Command> Bindings { get; init; } = ImmutableDictionary<Gesture, Command>.Empty;

    /// <summary>Gestures that press a key, such as <c>Ctrl+C</c>, in cursor mode instead of pointing.</summary>
    public IReadOnlyDictionary<Gesture, string> Keys { get; init; } = ImmutableDictionary<Gesture, string>.Empty;

    public PointingStyle Pointing { get; init; }

    /// <summary>Something else moves the pointer, and gestures only click.</summary>
    public bool ClickOnly { get; init; }

    public double GlideStartPixelsPerSecond { get; init; } = 8;

    public double GlideTopPixelsPerSecond { get; init; } = 400;

    /// <summary>How long a gliding pointer takes to double its speed.</summary>
    public double GlideDoublingSeconds { get; init; } = 0.6;

    public int ScrollNotches { get; init; } = 5;

    /// <summary>How long the scanning highlight stays on each choice.</summary>
    public double ScanSeconds { get; init; } = 1.5;

    /// <summary>The longest rest between two gestures of a sequence, such as the one that wakes.</summary>
    public double SequenceRestSeconds { get; init; } = 2.5;

    /// <summary>After this long without a gesture, a half-made choice is dropped.</summary>
    public double StartOverSeconds { get; init; } = 15;

    public KeyboardLayout Layout { get; init; }

    /// <summary>A word list for another language; null for the built-in English one.</summary>
    public string? WordListPath { get; init; }

    public bool LearnWords { get; init; } = true;

    /// <summary>Whether gestures and mode changes make a sound. Faults, speech and the call for help always do.</summary>
    public bool Sounds { get; init; } = true;

    /// <summary>From 0 to 1, for everything but speech and alarms.</summary>
    public double Volume { get; init; } = 0.6;

    /// <summary>A voice or language of the system's speech, such as <c>de</c>; null for its default.</summary>
    public string? Voice { get; init; }

    public IReadOnlyList<string> Phrases { get; init; } = DefaultPhrases;

    /// <summary>How often the user typed each word, and each pair of words with a space between.</summary>
    public ImmutableSortedDictionary<string, int> LearnedWords { get; init; } =
        ImmutableSortedDictionary.Create<string, int>(StringComparer.Ordinal);

    /// <exception cref="InputException">A value is missing or out of range.</exception>
    public void Validate()
    {
        Require(
            Bindings is not null && Keys is not null && Phrases is not null && LearnedWords is not null,
            "One of the settings bindings, keys, phrases and learned_words is null; remove it to get its default."
        );
        SettingRange.GlideStart.Check(GlideStartPixelsPerSecond);
        SettingRange.GlideTop.Check(GlideTopPixelsPerSecond);
        SettingRange.GlideDoubling.Check(GlideDoublingSeconds);
        SettingRange.Scroll.Check(ScrollNotches);
        SettingRange.Scan.Check(ScanSeconds);
        SettingRange.SequenceRest.Check(SequenceRestSeconds);
        SettingRange.StartOver.Check(StartOverSeconds);
        SettingRange.Volume.Check(Volume);
        Require(!Phrases.Any(string.IsNullOrWhiteSpace), "One of the phrases is empty; write it or remove it.");
        Require(
            LearnedWords.All(entry => entry.Value > 0 && !string.IsNullOrWhiteSpace(entry.Key)),
            "An entry of learned_words is empty or has a count below 1; remove it."
        );
        Require(
            Bindings.GetValueOrDefault(Gesture.Blink) != Command.Pause,
            "An ordinary blink is bound to pause, which would pause every few seconds; bind it to something else."
        );
        foreach (var (gesture, key) in Keys)
        {
            Require(
                KeyChord.Parse(key) is not null,
                $"The key \"{key}\" for {gesture.ToName()} is unknown; use a letter, a digit or a name such as Enter, Left or Ctrl+C."
            );
        }
    }

    /// <summary>Also refuses bindings with which a person who has these gestures could not reach everything.</summary>
    public void Validate(IReadOnlyList<Gesture> gestures)
    {
        Validate();
        Require(
            !new GestureScheme(this, gestures).IgnoresBindings,
            "These bindings would strand the user; keep two opposite directions, or one gesture that clicks and chooses."
        );
    }

    private static void Require([DoesNotReturnIf(false)] bool isMet, string sentence)
    {
        if (!isMet)
        {
            throw new InputException(sentence);
        }
    }
}
