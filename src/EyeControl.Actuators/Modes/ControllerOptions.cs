using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Prediction;

namespace EyeControl.Actuators.Modes;

internal sealed record ControllerOptions
{
    /// <summary>Starting in a mode is no change of mode, so it is not reported.</summary>
    public ModeKind StartMode { get; init; } = ModeKind.Paused;

    public ScreenLayout Screens { get; init; } = ScreenLayout.FullHd;

    /// <summary>Where the real pointer is; null for the centre of the main screen.</summary>
    public PixelPoint? Pointer { get; init; }

    /// <summary>Null when there is no chair: the menu then leaves it out.</summary>
    public IMode? Wheelchair { get; init; }

    /// <summary>Null for the built-in English list.</summary>
    public WordList? Words { get; init; }
}
