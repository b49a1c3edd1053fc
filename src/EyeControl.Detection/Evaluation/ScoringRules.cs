using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Evaluation;

/// <summary>How the labels are to be read.</summary>
/// <param name="Saccades">The direction labels mean single saccades.</param>
/// <param name="ScoresBlinks">Every blink is labelled, so blinks count like commands and an uncued one is false.</param>
internal sealed record ScoringRules(bool Saccades = false, bool ScoresBlinks = false)
{
    public bool Counts(Gesture gesture) => gesture != Gesture.Blink || ScoresBlinks;
}
