using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Prediction;
using EyeControl.Actuators.Tests.Modes;
using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Tests.Keyboard;

public class KeyboardModeTests
{
    private const string AwkwardText = "Hi  Zoë, it's 3.50€ (OK?) at the-end.com/I'm\n\tdogs' \"STOP\" élan É ";

    [Theory]
    [MemberData(nameof(GestureSets.Usual), MemberType = typeof(GestureSets))]
    public void AwkwardText_EitherLayout_IsTypedExactly(string gestures)
    {
        foreach (var layout in Enum.GetValues<KeyboardLayout>())
        {
            Assert.Equal(AwkwardText, Typing(AwkwardText, gestures, new() { Layout = layout }).Typed);
        }
    }

    [Theory]
    [MemberData(nameof(GestureSets.Usual), MemberType = typeof(GestureSets))]
    public void Typing_OneGestureInTwentyWrong_IsCorrectedAndFinished(string gestures)
    {
        const string Text = "Please open the window, it is too warm.";
        for (var seed = 0; seed < 4; seed++)
        {
            var person = new Person(gestures, ModeKind.Keyboard, new() { Layout = (KeyboardLayout)(seed % 2) });
            person.Reach(new TypingGoal(Text), new() { ErrorRate = 0.05, Seed = seed });
            Assert.Equal(Text, person.Typed);
        }
    }

    [Fact]
    public void EveryPrintableAsciiCharacter_IsOnSomePage()
    {
        var text = string.Concat(Enumerable.Range(32, 95).Select(code => (char)code));
        Assert.Equal(text, Typing(text).Typed);
    }

    [Theory]
    [InlineData("a ж", "\"ж\"")]
    [InlineData("ok 😀", "\"😀\"")]
    public void Planner_CharacterWithNoKey_SaysWhich(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Typing(text)).Message);

    [Theory]
    [InlineData(GestureSets.All)]
    [InlineData(GestureSets.Glances)]
    public void SteadyLayout_WhateverWasTyped_GivesEachLetterTheSameGestures(string gestures)
    {
        string[] texts = ["", "q", "the", "the ", "I said.", "zxq"];
        var layouts = texts.Select(text =>
            string.Join(
                ' ',
                Keys(Typing(text, gestures, new() { Layout = KeyboardLayout.Steady }))
                    .Where(key => key.Kind == KeyKind.Character)
                    .Select(key => $"{key.Label.ToLowerInvariant()}:{string.Concat(key.Path)}")
            )
        );
        Assert.Contains(" z:", Assert.Single(layouts.Distinct()));
    }

    [Fact]
    public void PredictiveLayout_LikelierKey_TakesFewerGestures()
    {
        var keys = Keys(new Person(mode: ModeKind.Keyboard).Press("q"))
            .ToDictionary(key => key.Label, key => key.Path.Count);
        Assert.True(keys["question"] <= 2 && keys["u"] < keys["x"]);
    }

    [Fact]
    public void Undo_AfterAWord_TakesItAllBackAndUnlearnsIt()
    {
        var person = new Person(mode: ModeKind.Keyboard).Press("the", isWord: true).Press("you", isWord: true);
        Assert.Equal("the you", person.Typed);
        Assert.Equal("the", person.Do("long_blink").Typed);
        Assert.Equal(["the"], person.Controller.Settings.LearnedWords.Keys);
        Assert.Equal(("", ModeKind.Menu), (person.Do("long_blink long_blink").Typed, person.Controller.Mode));
    }

    [Fact]
    public void Undo_AfterAClickElsewhere_ErasesNothing()
    {
        var person = Typing("hello").GoTo(ModeKind.Cursor).GoTo(ModeKind.Keyboard);
        Assert.Equal("hello", person.View.Keyboard?.Text);
        Assert.Equal(
            "hello",
            person.GoTo(ModeKind.Cursor).Do("frontalis").GoTo(ModeKind.Keyboard).Do("long_blink").Typed
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void OwnWords_TypedOnce_CostFarLessNextTimeUnlessLearningIsOff(bool learns)
    {
        const string Text = "call wojciech about baclofen.";
        var first = new Person(mode: ModeKind.Keyboard, settings: new() { LearnWords = learns });
        var firstCount = first.Reach(new TypingGoal(Text));
        var saved = first.All<SettingsAction>().LastOrDefault()?.Settings ?? first.Controller.Settings;
        var secondCount = new Person(mode: ModeKind.Keyboard, settings: saved).Reach(new TypingGoal(Text));
        Assert.InRange(secondCount, learns ? 1 : firstCount, learns ? firstCount / 3 : firstCount);
    }

    [Fact]
    public void Shortcuts_ReadyMadeOrByModifiers_AreSentWhole()
    {
        var person = new Person(mode: ModeKind.Keyboard).Press("Paste").Press("Ctrl +").Press("Shift +");
        Assert.Equal("Ctrl + Shift", person.View.Keyboard?.Status);
        person.Press("t").Press("Left").Press("Left").Press("F5");
        Assert.Equal(
            ["Ctrl+V", "Ctrl+Shift+T", "Left", "Left", "F5"],
            person.All<KeyAction>().Select(key => $"{key.Chord}")
        );
    }

    [Fact]
    public void Modifier_WaitingAtAPause_IsDropped()
    {
        var person = new Person(mode: ModeKind.Keyboard).Press("Alt +");
        person.Controller.Pause();
        Assert.Equal("f", person.GoTo(ModeKind.Keyboard).Press("f").Typed);
    }

    [Fact]
    public void Speak_AfterEachSentence_SaysWhatIsNewOrElseRepeats()
    {
        var person = Typing("good morning.").Press("Speak");
        person.Press("you", isWord: true).Press("Speak").Press("Speak");
        Assert.Equal(["good morning.", "you", "you"], person.All<SpeakAction>().Select(speak => speak.Text));
    }

    [Fact]
    public void AnotherLanguage_ItsList_GivesTheLettersAndTheWords()
    {
        using var folder = new ScratchFolder();
        var words = WordList.Open(folder.Write("ru.txt", "привет 90\nмир 50\nспасибо 70\n"));
        var person = new Person(mode: ModeKind.Keyboard, options: new() { Words = words });
        Assert.InRange(person.Reach(new TypingGoal("привет мир")), 2, 4);
        Assert.Equal("привет мир w", person.Press("w").Typed);
    }

    private static IEnumerable<KeyView> Keys(Person person) =>
        Assert.IsType<BoardView>(person.View.Board).Groups.SelectMany(group => group.Keys);

    private static Person Typing(string text, string gestures = GestureSets.All, ControlSettings? settings = null)
    {
        var person = new Person(gestures, ModeKind.Keyboard, settings);
        person.Reach(new TypingGoal(text));
        return person;
    }
}
