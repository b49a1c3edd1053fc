using EyeControl.Acquisition.Signals;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Quality;
using EyeControl.Host.Calibrating;

namespace EyeControl.Host.Pipeline;

/// <summary>A live session at one moment.</summary>
/// <param name="TimeSeconds">The time of the last frame.</param>
/// <param name="Source">How the source is doing.</param>
/// <param name="Signal">How the channels are doing.</param>
/// <param name="View">What to show the user.</param>
/// <param name="LastGesture">The last gesture seen, which may be an ordinary blink.</param>
/// <param name="Calibration">Null unless a calibration is under way.</param>
internal sealed record SessionSnapshot(
    double TimeSeconds,
    SourceState Source,
    SignalStatus Signal,
    ControlView View,
    GestureEvent? LastGesture,
    CalibrationProgress? Calibration
);

/// <summary>Is given the raw frames on the signal thread, so it must not wait.</summary>
internal delegate void FrameTap(ReadOnlySpan<double> frames);
