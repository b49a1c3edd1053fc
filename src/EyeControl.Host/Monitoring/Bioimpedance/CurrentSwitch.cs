using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Boards.Amplifier;
using EyeControl.Acquisition.Signals;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.Monitoring.Bioimpedance;

/// <summary>Borrows a live session's board for a measurement, and gives it back as it was however that ends.</summary>
internal sealed class CurrentSwitch(TimeProvider clock) : IDisposable
{
    private LiveSession? _session;
    private IDisposable? _tap;
    private Action? _giveBack;

    /// <summary>The present measurement, or the last.</summary>
    public Measurement? Measurement { get; private set; }

    public bool IsOn => Measurement is { EndReason: null };

    public static MagdalenaControls? BoardOf(LiveSession? session) => (session?.Source as BoardSource)?.Magdalena;

    public void Start(LiveSession? session, double frequencyHz, bool isWarningAccepted)
    {
        if (
            session?.Snapshot.Source is not (SourceState.Flowing or SourceState.Late)
            || BoardOf(session) is not { } board
        )
        {
            throw new InputException("No magdalena board is connected; connect one that runs firmware/amplifier.");
        }
        Dispose();
        var before = BoardSwitches.SettingOf(board.Switches);
        var measurement = new Measurement(board, session.Layout, frequencyHz, isWarningAccepted, clock);
        session.Pause();
        (_session, Measurement) = (session, measurement);
        _giveBack = () => board.Select(before);

        // On the signal thread, so that the limit holds and the board comes back even while the window is minimised.
        _tap = session.Tap(frames =>
        {
            measurement.Push(frames);
            if (measurement.EndReason is not null)
            {
                GiveBack();
            }
        });
    }

    public void Check(LiveSession? session)
    {
        if (session != _session || session?.Snapshot.Source is SourceState.Disconnected or SourceState.Ended)
        {
            Measurement?.NoteLinkLost();
        }
        Measurement?.Check();
        if (!IsOn)
        {
            Dispose();
        }
    }

    public void Dispose()
    {
        Measurement?.Dispose();
        _tap?.Dispose();
        _tap = null;
        GiveBack();
    }

    private void GiveBack() => Interlocked.Exchange(ref _giveBack, null)?.Invoke();
}
