using System.Runtime.ExceptionServices;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Boards.Ports;
using EyeControl.Host.App.Controls;
using EyeControl.Host.Calibrating;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.App.Sessions;

/// <summary>Opens and closes live sessions in the background, one at a time, so that the window never waits for a port.</summary>
internal sealed class SourceLink : IDisposable
{
    private static readonly TimeSpan RetryAfter = TimeSpan.FromSeconds(2);

    private Task<SessionRig?> _opening = Task.FromResult<SessionRig?>(null);
    private CancellationTokenSource _cancel = new();
    private volatile Tuple<string, Tone> _status = new("No board has been looked for yet.", Tone.Neutral);
    private volatile CalibrationOutcome? _lastCalibration;

    /// <summary>Raised by <see cref="Refresh"/> and <see cref="Connect"/>: with a rig not yet started, or null when it has gone.</summary>
    public event Action<SessionRig?>? Changed;

    public SessionRig? Rig { get; private set; }

    /// <summary>What was last asked for.</summary>
    public RigRequest? Request { get; private set; }

    public (string Sentence, Tone Tone) Status => (WindowWords.OfBoard(_status.Item1), _status.Item2);

    public CalibrationOutcome? LastCalibration => _lastCalibration;

    /// <param name="request">What to open, once whatever is open has been closed.</param>
    /// <param name="keepsTrying">Looks for a board again and again, as at login. Otherwise it looks again when a port appears.</param>
    public void Connect(RigRequest request, bool keepsTrying)
    {
        var closing = Close();
        var cancel = _cancel.Token;
        Request = request;
        Report(request.Source.IsBoard ? "Looking for the board…" : "Starting…", Tone.Neutral, cancel);
        _opening = Task.Run(async () =>
        {
            await closing;
            return await OpenAsync(request, keepsTrying, cancel);
        });
    }

    /// <summary>Shows a rig that somebody else starts and disposes.</summary>
    public void Adopt(SessionRig rig)
    {
        Rig = rig;
        _lastCalibration = null;
        rig.Session.CalibrationEnded += outcome => _lastCalibration = outcome;
        _status = new(Describe(rig.Session), Tone.Good);
        Changed?.Invoke(rig);
    }

    /// <summary>Starts a session that has opened, and notices one that has ended. A defect in either is thrown here.</summary>
    public void Refresh()
    {
        if (Rig is null && _opening.IsCompleted && _opening.GetAwaiter().GetResult() is { } opened)
        {
            Adopt(opened);
            opened.Session.Start();
        }
        else if (Request is not null && Rig?.Session.Completion is { IsCompleted: true } ended)
        {
            var failure = ended.Exception?.InnerException;
            _opening = Close();
            _status = new(failure?.Message ?? "The signal has ended.", failure is null ? Tone.Neutral : Tone.Bad);
            if (failure is not (null or InputException or IOException))
            {
                ExceptionDispatchInfo.Throw(failure);
            }
        }
    }

    public void Dispose()
    {
        Close().Wait();
        _cancel.Dispose();
    }

    private static string Describe(LiveSession session) =>
        session.Source is BoardSource board ? $"Connected: {board.Description}"
        : session.Person is null ? "A recording is playing."
        : "The simulated person is wearing the electrodes.";

    private static string[] PortNames() => [.. new SystemPorts(candidates: null).List()];

    private Task<SessionRig?> Close()
    {
        _cancel.Cancel();
        _cancel = new();
        Rig = null;
        Changed?.Invoke(null);
        return _opening.ContinueWith(
            opened =>
            {
                (opened.IsCompletedSuccessfully ? opened.Result : null)?.Dispose();
                return (SessionRig?)null;
            },
            TaskScheduler.Default
        );
    }

    private async Task<SessionRig?> OpenAsync(RigRequest request, bool keepsTrying, CancellationToken cancel)
    {
        while (!cancel.IsCancellationRequested)
        {
            var ports = PortNames();
            try
            {
                return SessionRig.Open(request with { Progress = step => Report(step, Tone.Neutral, cancel) }, cancel);
            }
            catch (Exception error)
                when (error
                        is InputException
                            or IOException
                            or UnauthorizedAccessException
                            or OperationCanceledException
                )
            {
                Report(
                    keepsTrying ? $"{error.Message} EyeControl keeps looking." : error.Message,
                    Tone.Warning,
                    cancel
                );
            }
            if (!request.Source.IsBoard)
            {
                break;
            }
            do
            {
                await Task.Delay(RetryAfter, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            } while (!keepsTrying && !cancel.IsCancellationRequested && PortNames().SequenceEqual(ports));
        }
        return null;
    }

    private void Report(string sentence, Tone tone, CancellationToken unlessCancelled)
    {
        if (!unlessCancelled.IsCancellationRequested)
        {
            _status = new(sentence, tone);
        }
    }
}
