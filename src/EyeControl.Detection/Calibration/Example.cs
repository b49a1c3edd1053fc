using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Calibration;

/// <summary>A movement that answered a cue. A run of blinks gives one example of <see cref="Gesture.Blink"/> for each blink.</summary>
internal sealed record Example(Gesture Gesture, Take Take, CueWindow Cue, Movement Movement)
{
    public double Size => Movement.Size;
}
