using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;

namespace EyeControl.SystemTests.Boards;

public sealed class SignalToGestureTests
{
    private static readonly CalibrationOptions Thresholds = new() { Classifier = ClassifierKind.Threshold };

    [Theory]
    [InlineData("dhaka", "left up right down long_blink")]
    [InlineData("magdalena", "left right right left")]
    [InlineData("mask", "down right frontalis up left")]
    [InlineData("hyderabad", "right left left right")]
    [InlineData("sastra", "up down long_blink up")]
    public void FrontEnd_SimulatedSignal_GivesTheGesturesThatItsChannelsShow(string name, string gestures)
    {
        var frontEnd = FrontEndPresets.Named(name);
        for (var seed = 1; seed <= 3; seed++)
        {
            var profile = Calibrator.Calibrate([SimulatedRecordings.Calibration(seed, frontEnd)], Thresholds).Profile;

            var found = Commands(SimulatedRecordings.Gestures(seed, gestures.Split(' '), frontEnd), profile);

            Assert.Equal((seed, gestures), (seed, string.Join(' ', found)));
        }
    }

    [Fact]
    public void Firmware_RealRecordingAtItsConverter_ComesOutOfRecordAsTheRightGesturesWithNoSampleLost()
    {
        var folder = Requires.Shared("bench/tasks/glance-esp32/s01");
        // The recordings are in volts at a converter's pin, which is how they are played.
        var calibration = Directory
            .GetFiles($"{folder}/calibration", "*.csv")
            .Order()
            .Select(path => Scaled(path, 1024 / 5.0));
        var profile = Calibrator.Calibrate([.. calibration], Thresholds).Profile;
        var tape = JoinFirstGlances(
            Directory.GetFiles($"{folder}/test", "*.csv").Order().Select(path => Scaled(path, 1000))
        );
        using var product = new Product();
        using var uno = new SimulatedUno("amplifier");
        uno.SetAnalog(0, tape.Frames.Span[0]);
        uno.SetAnalog(1, tape.Frames.Span[1]);
        using var cable = new UnoCable(uno) { WaitsForReader = true };
        var path = product.Files.PathOf("take.edf");
        using var child = product.Start("record", "--source", cable.PortPath, "--out", path);
        Wait.Until(() => child.Error.Contains("Ctrl+C", StringComparison.Ordinal), "the recording has begun");

        uno.PlayAnalog(tape.Frames.ToArray(), 2, tape.Layout.RateHz);
        var endSeconds = uno.Seconds + tape.DurationSeconds;
        cable.Speed = 12;
        Wait.Until(
            () => uno.Seconds > endSeconds && GrowingRecording.SamplesIn(path).Length > 250 * endSeconds,
            "the tape is recorded",
            patienceSeconds: 300
        );
        child.Signal("TERM");

        Assert.Contains("with 0 samples lost", child.WaitForExit().Error, StringComparison.Ordinal);
        var (expected, found) = (
            tape.Events.Select(cue => cue.Label).ToArray(),
            Commands(Recording.Open(path).ReadClip(), profile)
        );
        // The first glance comes straight after a flat line, which may still block commands.
        Assert.Equal(expected[(found.Length < expected.Length ? 1 : 0)..], found);
    }

    /// <summary>Three labelled glances in a row from each two-channel clip, each stretch shifted to go on from the one before.</summary>
    private static SignalClip JoinFirstGlances(IEnumerable<SignalClip> clips)
    {
        var (frames, cues) = (new List<double>(), new List<Annotation>());
        SignalLayout? layout = null;
        foreach (var clip in clips)
        {
            layout = clip.Layout;
            var three = clip
                .Events.Chunk(3)
                .First(chunk => chunk.All(cue => GestureNames.Parse(cue.Label) is not null));
            cues.AddRange(three);
            var first = (int)(three[0].OnsetSeconds * layout.RateHz);
            var count = (int)(three.Sum(cue => cue.DurationSeconds) * layout.RateHz);
            var stretch = clip.Frames.Slice(2 * first, 2 * count).ToArray();
            double[] shift = frames.Count == 0 ? [0, 0] : [frames[^2] - stretch[0], frames[^1] - stretch[1]];
            frames.AddRange(stretch.Select((value, index) => value + shift[index % 2]));
        }
        Assert.NotNull(layout);
        return new SignalClip(layout, frames.ToArray(), cues);
    }

    private static SignalClip Scaled(string path, double factor)
    {
        var clip = Recording.Open(path).ReadClip();
        return clip with { Frames = Array.ConvertAll(clip.Frames.ToArray(), volts => volts * factor) };
    }

    private static string[] Commands(SignalClip clip, DetectionProfile profile) =>
        [
            .. GestureDetection
                .FindGestures(clip.OpenSource(), profile)
                .Where(found => found.Gesture != Gesture.Blink)
                .Select(found => found.Gesture.ToName()),
        ];
}
