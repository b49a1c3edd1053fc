using System.Text.Json;
using EyeControl.Acquisition;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Tests.Modes;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Tests.Bindings;

public class ControlSettingsTests
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Converters = { new SnakeCaseEnumConverter<Gesture>() },
    };

    [Fact]
    public void Json_Written_ReadsBackTheSame()
    {
        const string Text =
            """{"bindings":{"long_blink":"right_click"},"keys":{"up":"PageUp"},"pointing":"glide","learned_words":{"zoë":2}}""";
        var settings = Read(Text);
        settings.Validate();
        Assert.Equal(Command.RightClick, settings.Bindings[Gesture.LongBlink]);
        var written = JsonSerializer.Serialize(settings, Json);
        Assert.StartsWith(Text[..Text.IndexOf(",\"learned", StringComparison.Ordinal)], written);
        Assert.Equal(written, JsonSerializer.Serialize(Read(written), Json));
    }

    [Theory]
    [InlineData("""{"scan_seconds":0}""", "scan_seconds is 0; give it a value from 0.8 to 10")]
    [InlineData("""{"phrases":null}""", "is null")]
    [InlineData("""{"phrases":["Yes",null]}""", "phrases is empty")]
    [InlineData("""{"keys":{"left":"Hyper+Q"}}""", "\"Hyper+Q\" for left is unknown")]
    [InlineData("""{"learned_words":{"a":-1}}""", "learned_words")]
    [InlineData("""{"bindings":{"blink":"pause"}}""", "every few seconds")]
    [InlineData("""{"bindings":{"left":"none"}}""", "would strand")]
    public void Validate_BadValue_NamesIt(string json, string expected) =>
        Assert.Contains(
            expected,
            Assert.Throws<InputException>(() => Read(json).Validate([Gesture.Left, Gesture.Right])).Message
        );

    [Theory]
    [InlineData(GestureSets.All, "Left Right Up Down Select Back Menu Menu")]
    [InlineData(GestureSets.GlancesAndLongBlink, "Left Right Up Down Select")]
    [InlineData(GestureSets.SidewaysAndBrow, "Left Right Select")]
    [InlineData("frontalis long_blink", "Right Left")]
    [InlineData("up frontalis", "Up Down")]
    [InlineData(GestureSets.Brow, "Select")]
    public void DefaultBindings_SetOfGestures_FollowFromIt(string names, string expected)
    {
        var gestures = GestureSets.Parse(names);
        var scheme = new GestureScheme(new(), [.. gestures, Gesture.Blink]);
        Assert.Equal(expected, string.Join(' ', gestures.Select(scheme.CommandOf)));
        Assert.Equal(Command.None, scheme.CommandOf(Gesture.Blink));
    }

    [Fact]
    public void Bindings_StrandingAfterAGestureIsLost_GiveWayToTheDefaultsAndSaySo()
    {
        var person = new Person(settings: Read("""{"bindings":{"left":"none"}}"""));
        Assert.Empty(person.Do("left").Actions);
        person.Controller.Apply(person.Controller.Settings, [Gesture.Left, Gesture.Right]);
        Assert.Single(person.Do("left").All<MoveAction>());
        Assert.Contains("default", person.View.Notice);
    }

    [Theory]
    [InlineData("shift + ctrl+t", "Ctrl+Shift+T")]
    [InlineData("pagedown", "PageDown")]
    [InlineData("Ctrl+", null)]
    [InlineData("é", null)]
    public void KeyChord_Parsed_IsWrittenInOneWay(string text, string? expected) =>
        Assert.Equal(expected, KeyChord.Parse(text)?.ToString());

    private static ControlSettings Read(string json) =>
        Assert.IsType<ControlSettings>(JsonSerializer.Deserialize<ControlSettings>(json, Json));
}
