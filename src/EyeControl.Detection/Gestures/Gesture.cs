namespace EyeControl.Detection.Gestures;

/// <summary>Something the person does with their eyes or eyebrows.</summary>
public enum Gesture
{
    /// <summary>A deliberate look to the left and back.</summary>
    Left,

    /// <summary>A deliberate look to the right and back.</summary>
    Right,

    /// <summary>A deliberate look up and back.</summary>
    Up,

    /// <summary>A deliberate look down and back.</summary>
    Down,

    /// <summary>An ordinary blink.</summary>
    Blink,

    /// <summary>The eyes held shut for a moment.</summary>
    LongBlink,

    /// <summary>Two quick blinks.</summary>
    DoubleBlink,

    /// <summary>Three quick blinks.</summary>
    TripleBlink,

    /// <summary>A raise of the eyebrows.</summary>
    Frontalis,
}
