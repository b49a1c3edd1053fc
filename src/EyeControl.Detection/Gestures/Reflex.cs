namespace EyeControl.Detection.Gestures;

/// <summary>The start of a movement, reported before it is classified. Fast and fallible: use it only to stop things.</summary>
internal enum Reflex
{
    EyesShut,
    EyebrowsRaised,
}
