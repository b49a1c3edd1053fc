using EyeControl.Acquisition;
using EyeControl.Detection.Calibration;
using EyeControl.Host.Cli;
using EyeControl.Host.Pipeline;
using EyeControl.Host.Profiles;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Calibrating;

/// <summary>A cued calibration in the terminal, for <c>calibrate --source</c>.</summary>
internal static class LiveCalibration
{
    // Nobody needs to wait three minutes for the simulated person.
    private const double SimulatedSpeed = 100;

    /// <exception cref="InputException">The source cannot be opened, or the calibration did not succeed.</exception>
    public static CalibrationResult Run(SourceRequest source, CalibrationOptions options, Terminal terminal)
    {
        using var interruption = new Interruption();
        var cues = new ProgressPrinter(terminal.Error);
        var request = new RigRequest(source with { Speed = SimulatedSpeed }, Profile.Starter)
        {
            HasSound = source.IsBoard,
            Sinks = [cues],
            Progress = terminal.Error.WriteLine,
        };
        using var rig = Open(request, interruption.Token);
        CalibrationOutcome? outcome = null;
        rig.Session.Notice += terminal.Warn;
        rig.Session.StateNotice += terminal.Error.WriteLine;
        rig.Session.CalibrationEnded += ended =>
        {
            outcome = ended;
            rig.Session.Stop();
        };
        using var cancel = interruption.Token.Register(rig.Session.CancelCalibration);
        terminal.Error.WriteLine("Look straight ahead, and follow the cues. This takes under three minutes.");
        rig.Session.StartCalibration(options);
        rig.Session.Start();
        rig.Session.Completion.GetAwaiter().GetResult();
        cues.Printed.Wait();
        return outcome?.Result ?? throw new InputException(outcome?.Message ?? "The calibration was cancelled.");
    }

    private static SessionRig Open(RigRequest request, CancellationToken cancel)
    {
        try
        {
            return SessionRig.Open(request, cancel);
        }
        catch (OperationCanceledException error)
        {
            throw new InputException("The calibration was cancelled before a board was found.", error);
        }
    }
}
