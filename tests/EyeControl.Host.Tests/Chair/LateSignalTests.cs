using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Host.Chair;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Tests.Chair;

/// <summary>One recording of a person arming and driving off, delivered to the pipeline in different ways.</summary>
public sealed class LateSignalTests
{
    private static readonly SignalClip Clip = SimulatedRecordings.Gestures(
        1,
        "left right up down right left down down".Split(' ')
    );
    private static readonly Profile Profile = Profile.Starter with
    {
        Detection = Calibrator
            .Calibrate(
                [SimulatedRecordings.Calibration(1)],
                new CalibrationOptions { Classifier = ClassifierKind.Threshold }
            )
            .Profile,
    };

    [Fact]
    public void AnyChunking_GivesTheSameDrive()
    {
        var drives = Play(chunkFrames: 1);

        Assert.NotEmpty(drives);
        Assert.Equal(drives, Play(chunkFrames: 997));
    }

    [Fact]
    public void GesturesThatArriveLate_MoveNothing() => Assert.Empty(Play(chunkFrames: 25, lateSeconds: 0));

    [Fact]
    public void SamplesTurningLateInMidDrive_StopTheChairBeforeAnyIsUsed()
    {
        var lateSeconds = Math.Ceiling(Play(chunkFrames: 25)[0].Seconds);

        var (seconds, last) = Play(chunkFrames: 25, lateSeconds)[^1];

        Assert.Equal(new DriveAction(0, 0), last);
        Assert.InRange(seconds, lateSeconds - 0.01, lateSeconds);
    }

    private static List<(double Seconds, DriveAction Drive)> Play(int chunkFrames, double lateSeconds = double.MaxValue)
    {
        var sink = new Drives();
        var options = new ControllerOptions
        {
            StartMode = ModeKind.Wheelchair,
            Wheelchair = ChairSession.DryRun(address: null, Profile.Chair),
        };
        var pipeline = new SignalPipeline(Profile, Clip.Layout, sink, options);
        foreach (var (index, chunk) in Clip.Frames.ToArray().Chunk(chunkFrames * Clip.Layout.Channels.Count).Index())
        {
            var isLate = index * chunkFrames / Clip.Layout.RateHz >= lateSeconds;
            pipeline.Push(chunk, isLate ? SourceState.Late : SourceState.Flowing);
        }
        return sink.Seen;
    }

    private sealed class Drives : IActionSink
    {
        public List<(double, DriveAction)> Seen { get; } = [];

        public void Perform(ControlAction action, double timeSeconds)
        {
            if (action is DriveAction drive)
            {
                Seen.Add((timeSeconds, drive));
            }
        }
    }
}
