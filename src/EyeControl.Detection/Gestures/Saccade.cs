namespace EyeControl.Detection.Gestures;

/// <summary>A single jump of the eyes, with cross-talk between the channels undone.</summary>
/// <param name="Event">Its main direction and its times.</param>
/// <param name="Horizontal">How far it went to the right; 1 is a typical movement of the calibration.</param>
/// <param name="Vertical">How far it went up, in the same measure.</param>
public readonly record struct Saccade(GestureEvent Event, double Horizontal, double Vertical)
{
    /// <summary>Its length; 1 is a typical movement of the calibration.</summary>
    public double Size => double.Hypot(Horizontal, Vertical);

    /// <summary>Its direction from -180 to 180: 0 is right and 90 is up.</summary>
    public double AngleDegrees => double.RadiansToDegrees(Math.Atan2(Vertical, Horizontal));
}
