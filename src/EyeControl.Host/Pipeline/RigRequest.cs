using EyeControl.Acquisition.Signals;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Pointing;
using EyeControl.Host.Profiles;
using EyeControl.Host.Sources;

namespace EyeControl.Host.Pipeline;

/// <summary>What to join into a live session.</summary>
internal sealed record RigRequest(SourceRequest Source, Profile Profile)
{
    public string? ProfilePath { get; init; }

    public ModeKind StartMode { get; init; } = ModeKind.Paused;

    /// <summary>As <c>--chair</c> gives it. Unlike the profile's chair, it must open.</summary>
    public string? Chair { get; init; }

    /// <summary>Take over the real pointer and keyboard. Where that cannot be done, a notice says what is missing.</summary>
    public bool HasDesktop { get; init; }

    /// <summary>When the calibration does not suit the channels, run on the starter model, so that a new one can be made.</summary>
    public bool StartsAfresh { get; init; }

    public bool HasSound { get; init; } = true;

    /// <summary>The screens to point on without the desktop.</summary>
    public ScreenLayout Screens { get; init; } = ScreenLayout.FullHd;

    public IReadOnlyList<IActionSink> Sinks { get; init; } = [];

    public HomeFolder Home { get; init; } = HomeFolder.Default;

    /// <summary>Hears about the search for a board, and a recording's warnings.</summary>
    public Action<string> Progress { get; init; } = _ => { };

    /// <summary>The chair to open. Only a real person gets the profile's real chair; the simulated one gets the practice room.</summary>
    public string? ChairAddress =>
        Chair
        ?? (
            Source.IsSimulated ? SourceRequest.Simulated
            : Source.IsBoard || SourceRequest.Simulated.Equals(Profile.Chair.Port, StringComparison.OrdinalIgnoreCase)
                ? Profile.Chair.Port
            : null
        );

    /// <summary>Opens the source. A search for a board leaves alone every port that is known to be a chair's.</summary>
    public ISampleSource OpenSource(CancellationToken cancel) =>
        (
            Source with
            {
                ExcludedPorts = Source.IsBoard
                    ? [.. Source.ExcludedPorts, .. ChairPorts.Known(Profile, Chair, Home)]
                    : [],
            }
        ).Open(Progress, cancel);
}
