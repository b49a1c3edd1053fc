using System.Numerics;

namespace EyeControl.Actuators.Wheelchair.Practice;

/// <summary>A chair with inertia and bumpers in the practice <see cref="Room"/>. It moves in signal time.</summary>
internal sealed class SimulatedChair : IChair
{
    private const double FullMetresPerSecond = 1.5;
    private const double TrackMetres = 0.53;
    private const double InertiaSeconds = 0.25;
    private const double BrakingSeconds = 0.12;
    private const double StepSeconds = 0.02;
    private const double RestMetresPerSecond = 0.001;
    private const float TrailStepMetres = 0.1f;
    private const int LongestTrail = 600;

    private readonly Lock _gate = new();
    private volatile PracticeRun _run = new();
    private WheelSpeeds _power;
    private (double Left, double Right) _metresPerSecond;
    private double? _timeSeconds;
    private bool _wasPutBack;

    /// <summary>Any thread may read this.</summary>
    public PracticeRun Run => _run;

    public StopReason? Hindrance => null;

    private bool IsAtRest =>
        Math.Max(Math.Abs(_metresPerSecond.Left), Math.Abs(_metresPerSecond.Right)) < RestMetresPerSecond;

    /// <summary>Puts the chair back at the start, disarmed. Any thread may call it.</summary>
    public void PutBack()
    {
        lock (_gate)
        {
            (_run, _power, _metresPerSecond, _wasPutBack) = (new PracticeRun(), default, default, true);
        }
    }

    public void Arm()
    {
        lock (_gate)
        {
            (_timeSeconds, _wasPutBack) = (null, false);
        }
    }

    public StopReason? Drive(WheelSpeeds speeds, double timeSeconds)
    {
        lock (_gate)
        {
            var seconds = timeSeconds - (_timeSeconds ?? timeSeconds);
            _timeSeconds = timeSeconds;
            _power = _power.RampedToward(speeds, seconds);
            return _wasPutBack ? StopReason.Caregiver : Roll(seconds, InertiaSeconds);
        }
    }

    /// <summary>No more signal time may come, so the braking distance is covered at once.</summary>
    public void Disarm()
    {
        lock (_gate)
        {
            _power = WheelSpeeds.Still;
            while (!IsAtRest)
            {
                Roll(StepSeconds, BrakingSeconds);
            }
        }
    }

    public void Dispose() { }

    private StopReason? Roll(double seconds, double lagSeconds)
    {
        var share = 1 - Math.Exp(-seconds / lagSeconds);
        var left = double.Lerp(_metresPerSecond.Left, _power.Left * FullMetresPerSecond, share);
        var right = double.Lerp(_metresPerSecond.Right, _power.Right * FullMetresPerSecond, share);
        _metresPerSecond = (left, right);
        var ahead = (left + right) / 2;
        var heading = _run.HeadingRadians + (right - left) / TrackMetres * seconds;
        var direction = new Vector2((float)Math.Cos(heading), (float)Math.Sin(heading));
        var position = _run.Position + direction * (float)(ahead * seconds);
        if (!Room.HasSpaceAt(position))
        {
            _metresPerSecond = default;
            _run = _run with { MetresPerSecond = 0, Bumps = _run.Bumps + 1 };
            return ahead > 0 ? StopReason.FrontObstacle : StopReason.RearObstacle;
        }
        _run = _run with
        {
            Position = position,
            HeadingRadians = heading,
            MetresPerSecond = IsAtRest ? 0 : ahead,
            Seconds = _run.Seconds + (_run.IsFinished ? 0 : seconds),
            IsFinished = _run.IsFinished || (IsAtRest && Vector2.Distance(position, Room.Goal) <= Room.GoalRadius),
        };
        ExtendTrail();
        return null;
    }

    private void ExtendTrail()
    {
        var trail = _run.Trail;
        if (Vector2.Distance(trail[^1], _run.Position) >= TrailStepMetres)
        {
            _run = _run with { Trail = (trail.Count < LongestTrail ? trail : trail.RemoveAt(0)).Add(_run.Position) };
        }
    }
}
