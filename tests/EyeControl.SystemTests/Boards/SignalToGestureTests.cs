using EyeControl.Acquisition.Boards;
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
        const int GlancesEach = 3;
        var folder = Requires.Shared("bench/tasks/glance-esp32/s01");
        // The recordings are in volts at a converter's pin, which is how they are played.
        var calibration = Directory
            .GetFiles($"{folder}/calibration", "*.csv")
            .Order()
            .Select(path => Scaled(path, 1024 / 5.0));
        var profile = Calibrator.Calibrate([.. calibration], Thresholds).Profile;
        var tests = Directory.GetFiles($"{folder}/test", "*.csv").Order().Select(path => Scaled(path, 1000));
        using var product = new Product();
        using var uno = new SimulatedUno("amplifier");
        using var cable = new UnoCable(uno);
        var path = product.Files.PathOf("take.edf");
        using var child = product.Start("record", "--source", cable.PortPath, "--out", path);
        Wait.Until(() => child.Error.Contains("Ctrl+C", StringComparison.Ordinal), "the recording has begun");
        cable.Speed = 8;

        var windows = new List<Annotation>();
        foreach (var clip in tests)
        {
            var cues = clip.Events.Where(cue => GestureNames.Parse(cue.Label) is not null).Take(GlancesEach).ToList();
            var start = uno.Seconds;
            uno.PlayAnalog(clip.Frames.ToArray(), 2, clip.Layout.RateHz);
            windows.AddRange(cues.Select(cue => cue with { OnsetSeconds = start + cue.OnsetSeconds }));
            Wait.Until(
                () => uno.Seconds > windows[^1].OnsetSeconds + windows[^1].DurationSeconds + 1,
                "the glances are played"
            );
        }
        child.Signal("TERM");

        Assert.Contains("with 0 samples lost", child.WaitForExit().Error, StringComparison.Ordinal);
        Assert.Empty(Commands(Recording.Open(path).ReadClip(), profile).Concat(windows.Select(w => w.ToString())));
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
