using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Bindings;

/// <summary>Hears one sequence among the gestures. Any other gesture or too long a rest breaks it; a blink does not.</summary>
internal sealed class SequenceListener(SequencePurpose purpose, IReadOnlyList<SequenceStep> steps, double restSeconds)
{
    /// <summary>A deliberate rest lasts from one to this many times the longest ordinary one.</summary>
    private const double LongRestFactor = 3;

    /// <summary>A gesture that began in time is decided up to this much later, and progress is shown until then.</summary>
    private const double DecisionSeconds = 1.5;

    private readonly List<GestureEvent> _run = [];
    private bool _isResting;

    public SequenceView View => new(purpose, Text, steps, _run.Count, _isResting);

    public bool HasBegun => _run.Count > 0;

    private string Text =>
        purpose switch
        {
            SequencePurpose.Wake => "Wake",
            SequencePurpose.Help => "Call for help",
            SequencePurpose.Menu => "Open the menu",
            _ => "Yes",
        };

    /// <returns>Whether this gesture completed the sequence.</returns>
    public bool Hear(GestureEvent gesture)
    {
        if (steps.Count == 0 || (gesture.Gesture == Gesture.Blink && steps.All(step => step.Gesture != Gesture.Blink)))
        {
            return false;
        }
        _run.Add(gesture);
        while (!Enumerable.Range(0, _run.Count).All(Fits))
        {
            _run.RemoveAt(0);
        }
        if (_run.Count == steps.Count)
        {
            Reset();
            return true;
        }
        _isResting = HasBegun && steps[_run.Count].AfterRest;
        return false;
    }

    /// <returns>Whether the view changed.</returns>
    public bool Tick(double timeSeconds)
    {
        if (!HasBegun)
        {
            return false;
        }
        var restedSeconds = timeSeconds - _run[^1].DecidedSeconds;
        if (restedSeconds > LongestRestBefore(_run.Count) + DecisionSeconds)
        {
            Reset();
            return true;
        }
        var wasResting = _isResting;
        _isResting &= restedSeconds <= restSeconds;
        return _isResting != wasResting;
    }

    public void Reset()
    {
        _run.Clear();
        _isResting = false;
    }

    private double LongestRestBefore(int index) => steps[index].AfterRest ? restSeconds * LongRestFactor : restSeconds;

    private bool Fits(int index)
    {
        if (_run[index].Gesture != steps[index].Gesture || index == 0)
        {
            return _run[index].Gesture == steps[index].Gesture;
        }
        var restedSeconds = _run[index].OnsetSeconds - _run[index - 1].DecidedSeconds;
        return restedSeconds <= LongestRestBefore(index) && (!steps[index].AfterRest || restedSeconds > restSeconds);
    }
}
