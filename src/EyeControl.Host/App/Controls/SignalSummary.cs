using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Quality;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.App.Controls;

/// <summary>The signal's state in two or three words.</summary>
internal sealed record SignalSummary(string Text, Tone Tone)
{
    public static SignalSummary NotConnected { get; } = new("No board yet", Tone.Neutral);

    /// <summary>The board is measuring bioimpedance, so its channel is far off the eyes' scale and nothing is wrong.</summary>
    public static SignalSummary Measuring { get; } = new("Measuring bioimpedance", Tone.Warning);

    public static SignalSummary Of(LiveSession? session) =>
        session is null ? NotConnected
        : session is { Snapshot.Source: SourceState.Flowing, Source: BoardSource { Magdalena.State.IsCurrentOn: true } }
            ? Measuring
        : Of(session.Snapshot.Source, session.Snapshot.Signal);

    public static SignalSummary Of(SignalFault fault) =>
        fault switch
        {
            SignalFault.None => new("Good signal", Tone.Good),
            SignalFault.Hum => new("Mains hum", Tone.Warning),
            SignalFault.Weakening => new("Signal weakening", Tone.Warning),
            SignalFault.LostSamples => new("Samples lost", Tone.Bad),
            SignalFault.Popping => new("Electrode crackling", Tone.Bad),
            SignalFault.Loose => new("Electrode loose", Tone.Bad),
            SignalFault.Railed => new("Signal off the scale", Tone.Bad),
            _ => new("No signal", Tone.Bad),
        };

    public static SignalSummary Of(SourceState source, SignalStatus status) =>
        source switch
        {
            SourceState.Late => new("Signal delayed", Tone.Warning),
            SourceState.Disconnected => new("Board unplugged", Tone.Bad),
            SourceState.Ended => new("Signal ended", Tone.Neutral),
            _ when status is { NeedsRecalibration: true, IsUsable: true } => new("Calibrate again", Tone.Warning),
            _ => Of(status.Channels.Select(channel => channel.Fault).DefaultIfEmpty().Max()),
        };
}
