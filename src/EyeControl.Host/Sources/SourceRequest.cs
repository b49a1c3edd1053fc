using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Sources;

/// <summary>A signal as <c>--source</c> names it, and how to open it.</summary>
/// <param name="Name"><c>auto</c>, <c>sim</c>, a port or a recording.</param>
/// <param name="Settings">What is known about it.</param>
internal sealed record SourceRequest(string Name, SourceSettings Settings)
{
    public const string Auto = BoardSource.Auto;
    public const string Simulated = "sim";

    /// <summary>Picks the simulated person.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>How many times faster than life a recording or the simulated person plays; null for no pacing at all.</summary>
    public double? Speed { get; init; } = 1;

    /// <summary>Ports that the search for a board must leave alone, such as the chair's.</summary>
    public IReadOnlyList<string> ExcludedPorts { get; init; } = [];

    public bool IsSimulated => Name.Equals(Simulated, StringComparison.OrdinalIgnoreCase);

    public bool IsBoard => !IsSimulated && BoardSource.IsPortName(Name);

    /// <summary>Opens it. The search for a board may take several seconds, and reports its progress.</summary>
    public ISampleSource Open(Action<string> notify, CancellationToken cancel = default)
    {
        if (IsBoard)
        {
            return BoardSource.Open(Name, BoardOptions(notify), cancel);
        }
        var source = IsSimulated
            ? new SimulatedPerson(Seed, Settings.FindFrontEnd())
            : OpenRecording(notify).OpenSource();
        return Speed is { } speed ? new PacedSource(source, speed, TimeProvider.System) : source;
    }

    public Recording OpenRecording(Action<string> notify)
    {
        if (!Path.Exists(Name))
        {
            throw new InputException($"There is no port or recording '{Name}'; check the name, or use auto or sim.");
        }
        var recording = Recording.Open(
            Name,
            new RecordingOptions { RateHz = Settings.RateHz, Channels = Settings.Channels }
        );
        foreach (var warning in recording.Warnings)
        {
            notify(warning);
        }
        return recording;
    }

    private BoardOptions BoardOptions(Action<string> notify) =>
        new()
        {
            BaudRate = Settings.Baud,
            Board = Settings.Board,
            RateHz = Settings.RateHz,
            Channels = Settings.Channels,
            FrontEnd = Settings.FindFrontEnd(),
            Gain = Settings.Gain,
            ExcludedPorts = ExcludedPorts,
            Progress = notify,
        };
}
