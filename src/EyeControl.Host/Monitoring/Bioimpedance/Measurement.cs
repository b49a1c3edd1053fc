using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards.Amplifier;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Waveforms;

namespace EyeControl.Host.Monitoring.Bioimpedance;

/// <summary>
/// One spell of current through a person, from the accepted warning until it is off. It never starts again by itself,
/// and it keeps its own ten minutes, whatever the firmware does. Any thread may use it.
/// </summary>
internal sealed class Measurement : IDisposable
{
    public const string Warning =
        "Bioimpedance passes a current through the body. Never measure a person with a pacemaker or a neurological disorder, "
        + "which rules out many of the people who use EyeControl for control.";

    /// <summary>A little under ten minutes, so that the command to stop arrives within them.</summary>
    public static readonly TimeSpan Longest = TimeSpan.FromSeconds(598);

    private const string TimeIsUp = "The current was switched off after ten minutes.";
    private const string LinkWasLost = "The current was switched off because the link to the board was lost.";
    private const double SettlingSeconds = 0.5;
    private const double StartPatienceSeconds = 5;

    private readonly MagdalenaControls _board;
    private readonly TimeProvider _clock;
    private readonly long _started;
    private readonly LiveHistory _history;
    private readonly SignalLayout _layout;
    private long _framesBeforeOn;
    private long _framesSinceOn;
    private volatile bool _hasBeenOn;
    private string? _endReason;

    /// <summary>Switches the current on.</summary>
    public Measurement(
        MagdalenaControls board,
        SignalLayout layout,
        double frequencyHz,
        bool isWarningAccepted,
        TimeProvider clock
    )
    {
        if (!isWarningAccepted)
        {
            throw new InputException($"{Warning} Confirm that it does not apply before you start.");
        }
        (_board, _layout, _clock, _started) = (board, layout, clock, clock.GetTimestamp());
        _history = new LiveHistory(new SignalLayout([new Channel("output", Unit: "V")], layout.RateHz));
        board.StartCurrent(frequencyHz);
    }

    /// <summary>Why the current went off, as a sentence; null while it is on or starting.</summary>
    public string? EndReason => Volatile.Read(ref _endReason);

    public TimeSpan Remaining => Longest - _clock.GetElapsedTime(_started);

    /// <summary>For how long the voltage has been read.</summary>
    public double Seconds => _history.Seconds;

    /// <summary>The latest voltages, all taken with the current on and settled.</summary>
    public Waveform Volts()
    {
        var latest = _history.Latest(LiveHistory.LongestSeconds);
        return latest.Read(Derivation.Of(latest.Layout, 0));
    }

    /// <summary>Takes the board's frames, from one thread.</summary>
    public void Push(ReadOnlySpan<double> frames)
    {
        Check();
        for (var index = 0; EndReason is null && index < frames.Length; index += _layout.Channels.Count)
        {
            if (_hasBeenOn && ++_framesSinceOn > SettlingSeconds * _layout.RateHz)
            {
                _history.Push([_board.PinVolts(frames[index])]);
            }
            else if (!_hasBeenOn && ++_framesBeforeOn > StartPatienceSeconds * _layout.RateHz)
            {
                End("The board did not switch the current on; start again.");
            }
        }
    }

    /// <summary>Ends the measurement if its time is up or the board has stopped. Call it also when no frames come.</summary>
    public void Check()
    {
        var (hasBeenOn, state) = (_hasBeenOn, _board.State);
        if (Remaining <= TimeSpan.Zero)
        {
            End(TimeIsUp);
        }
        else if (state.IsCurrentOn)
        {
            _hasBeenOn = true;
        }
        else if (hasBeenOn)
        {
            End(
                state.LastStop switch
                {
                    CurrentStop.TimeLimit => TimeIsUp,
                    CurrentStop.LinkLost => LinkWasLost,
                    _ => "The board switched the current off.",
                }
            );
        }
    }

    public void NoteLinkLost() => End(LinkWasLost);

    public void Dispose() => End("The current is off.");

    private void End(string reason)
    {
        if (Interlocked.CompareExchange(ref _endReason, reason, null) is null)
        {
            _board.StopCurrent();
        }
    }
}
