using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Wheelchair.Codes;

/// <summary>Collects keys into codes, and knows when gestures are not to be trusted.</summary>
internal sealed class CodeListener(ChairKeys keys, double stepSeconds, double startSeconds)
{
    private const double LeastConfidence = 0.5;

    /// <summary>A gesture that began in time is decided up to this much later.</summary>
    private const double DecisionSeconds = 1.5;

    private readonly List<ChairKey> _heard = [];
    private double _lastOnsetSeconds;
    private double _scanStartSeconds = startSeconds;
    private double _deafUntilSeconds = startSeconds;

    public ChairKeys Keys => keys;

    /// <summary>The keys of the code that is under way.</summary>
    public IReadOnlyList<ChairKey> Heard => _heard;

    private double ScanSeconds => stepSeconds * 2 / 3;

    private double StepEndSeconds =>
        keys.IsScanning ? _scanStartSeconds + 2 * ScanSeconds : _lastOnsetSeconds + stepSeconds;

    public bool IsDeafAt(double timeSeconds) => timeSeconds < _deafUntilSeconds;

    public ChairKey HighlightedAt(double timeSeconds) =>
        keys.IsScanning && (long)((timeSeconds - _scanStartSeconds) / ScanSeconds) % 2 == 1
            ? ChairKey.Right
            : ChairKey.Left;

    /// <summary>Null for a gesture that is no key, or is doubtful.</summary>
    public ChairKey? KeyOf(GestureEvent gesture) =>
        gesture.Confidence >= LeastConfidence ? keys.KeyOf(gesture.Gesture, HighlightedAt(gesture.OnsetSeconds)) : null;

    /// <summary>Forgets the code under way, and distrusts gestures that start before this time.</summary>
    public void DeafenUntil(double timeSeconds)
    {
        _heard.Clear();
        _deafUntilSeconds = Math.Max(_deafUntilSeconds, timeSeconds);
        _scanStartSeconds = _deafUntilSeconds;
    }

    /// <summary>Takes the next gesture. False if it fits no code, which also ends the code under way.</summary>
    public bool TryHear(GestureEvent gesture, Code[] codes, out ChairOrder? completed)
    {
        completed = null;
        if (gesture.OnsetSeconds > StepEndSeconds)
        {
            _heard.Clear();
        }
        if (IsDeafAt(gesture.OnsetSeconds) || KeyOf(gesture) is not { } key || After(key, codes) is not [var code, ..])
        {
            _heard.Clear();
            return false;
        }
        _heard.Add(key);
        (_lastOnsetSeconds, _scanStartSeconds) = (gesture.OnsetSeconds, gesture.DecidedSeconds);
        if (_heard.Count == code.Keys.Length)
        {
            _heard.Clear();
            completed = code.Order;
        }
        return true;
    }

    /// <summary>The codes that would still be possible after this key.</summary>
    public Code[] After(ChairKey key, Code[] codes) =>
        Array.FindAll(codes, code => code.Keys.Take(_heard.Count + 1).SequenceEqual(_heard.Append(key)));

    public int StepsDoneOf(Code code) => code.Keys.Take(_heard.Count).SequenceEqual(_heard) ? _heard.Count : 0;

    public void ForgetIfOverdue(double timeSeconds)
    {
        if (timeSeconds > StepEndSeconds + DecisionSeconds)
        {
            _heard.Clear();
        }
    }
}
