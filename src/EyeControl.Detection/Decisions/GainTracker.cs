using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection.Decisions;

/// <summary>Follows a slow change of gain from the size of recognised gestures, and of blinks while there are none.</summary>
internal sealed class GainTracker
{
    private const double GestureWeight = 0.15;
    private const double OtherAxisShare = 0.6;
    private const double BlinkWeight = 0.03;
    private const double BlinkMemoryWeight = 0.1;

    // Blinks vary with what the person is doing, so only a difference beyond this is put down to the electrodes.
    private const double BlinkTolerance = 0.22;
    private const int GesturesTrustedTicks = 30 * Ticks.PerSecond;
    private const double LargestError = 0.5;
    private const double LowestGain = 0.4;
    private const double HighestGain = 2.5;
    private const double WeakGain = 0.65;
    private const double LowestTrustedGain = 0.46;
    private const double HighestTrustedGain = 2.2;

    private double _blinkError;
    private long _lastGestureTick = long.MinValue / 2;

    /// <summary>The signal's size now, relative to the calibration.</summary>
    public double Horizontal { get; private set; } = 1;

    public double Vertical { get; private set; } = 1;

    public bool NeedsRecalibration =>
        Math.Min(Horizontal, Vertical) < LowestTrustedGain || Math.Max(Horizontal, Vertical) > HighestTrustedGain;

    public bool IsWeak(Axis axis) => (axis == Axis.Horizontal ? Horizontal : Vertical) < WeakGain;

    public Motion Correct(in Motion motion) =>
        motion with
        {
            Horizontal = motion.Horizontal / Horizontal,
            Vertical = motion.Vertical / Vertical,
        };

    public void Learn(in Verdict verdict, double typicalSize)
    {
        // Saccades and raises come in every size, and say nothing about the gain.
        if (verdict.Movement.Kind != MovementKind.OutAndBack)
        {
            return;
        }
        if (verdict.Gesture != Gesture.Blink)
        {
            LearnFromGesture(verdict.Movement, typicalSize);
        }
        else if (verdict.Movement.End - _lastGestureTick > GesturesTrustedTicks)
        {
            LearnFromBlink(verdict.Movement, typicalSize);
        }
    }

    private void LearnFromGesture(in Movement movement, double typicalSize)
    {
        (_lastGestureTick, _blinkError) = (movement.End, 0);
        var change = GestureWeight * Error(movement, typicalSize);
        var isHorizontal = movement.Axis == Axis.Horizontal;
        Change(isHorizontal ? change : OtherAxisShare * change, isHorizontal ? OtherAxisShare * change : change);
    }

    private void LearnFromBlink(in Movement movement, double typicalSize)
    {
        _blinkError += BlinkMemoryWeight * (Error(movement, typicalSize) - _blinkError);
        if (Math.Abs(_blinkError) > BlinkTolerance)
        {
            Change(BlinkWeight * _blinkError, BlinkWeight * _blinkError);
        }
    }

    private static double Error(in Movement movement, double typicalSize) =>
        Math.Clamp(Math.Log(movement.Size / typicalSize), -LargestError, LargestError);

    private void Change(double horizontal, double vertical)
    {
        Horizontal = Math.Clamp(Horizontal * Math.Exp(horizontal), LowestGain, HighestGain);
        Vertical = Math.Clamp(Vertical * Math.Exp(vertical), LowestGain, HighestGain);
    }
}
