using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Prediction;
using EyeControl.Host.Chair;
using EyeControl.Host.Cli;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Simulation;

namespace EyeControl.Host.Running;

/// <summary><c>run --dry-run</c>: prints what would be done, with no window, no real output, no pacing and nothing saved.</summary>
internal static class DryRun
{
    private const int BlockFrames = 256;
    private const double EverydaySeconds = 60;

    public static void Run(RigRequest request, Terminal terminal, CancellationToken cancel)
    {
        var start = new ControllerOptions
        {
            StartMode = request.StartMode,
            Wheelchair = ChairSession.DryRun(request.Chair, request.Profile.Chair),
            Words = WordList.Open(request.Profile.Control.WordListPath),
        };
        using var source = request.Source.IsSimulated
            ? Simulate(request).OpenSource()
            : (request with { Source = request.Source with { Speed = null } }).OpenSource(cancel);
        var pipeline = new SignalPipeline(request.Profile, source.Layout, new ActionPrinter(terminal.Out), start);
        pipeline.SignalChanged += notice => terminal.Error.WriteLine($"At {pipeline.TimeSeconds:0.0} s: {notice}");
        var width = source.Layout.Channels.Count;
        var block = new double[BlockFrames * width];
        SourceRead read;
        do
        {
            read = source.Read(block);
            if (read.Notice is { } notice)
            {
                terminal.Warn(notice);
            }
            pipeline.Push(block.AsSpan(0, read.FrameCount * width), read.State);
        } while (read.State != SourceState.Ended && !cancel.IsCancellationRequested);
        pipeline.Finish();
    }

    // With no pacing the simulated person would never end, so they do one thing that suits the mode.
    private static SignalClip Simulate(RigRequest request)
    {
        var (seed, frontEnd) = (request.Source.Seed, request.Source.Settings.FindFrontEnd());
        IGoal? goal = request.StartMode switch
        {
            _ when frontEnd?.Channels is [{ Role: ChannelRole.Ecg }] => null,
            ModeKind.Cursor when !request.Profile.Control.ClickOnly => new ClickGoal(new PixelPoint(1500, 300)),
            ModeKind.Keyboard => new TypingGoal("hello"),
            _ => null,
        };
        using var person = new SimulatedPerson(seed, frontEnd);
        return goal is null
            ? SimulatedRecordings.Everyday(seed, EverydaySeconds, frontEnd)
            : new GoalRun(person, request.Profile, goal.StartMode).Record(goal);
    }
}
