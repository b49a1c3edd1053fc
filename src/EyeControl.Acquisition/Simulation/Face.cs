namespace EyeControl.Acquisition.Simulation;

/// <summary>Gaze is in degrees, right and up positive. The others are 0 at rest and about 1 in a blink, raise or clench.</summary>
internal enum FacePart
{
    GazeX,
    GazeY,
    Lids,
    Brow,
    Jaw,
}

/// <summary>The moving parts of a face. Every movement is a few smooth ramps, planned ahead and played sample by sample.</summary>
internal sealed class Face
{
    private const int PartCount = 5;
    private readonly List<Ramp> _ramps = [];
    private readonly double[] _settled = new double[PartCount];
    private readonly double[] _now = new double[PartCount];
    private readonly double[] _planned = new double[PartCount];

    public double this[FacePart part] => _now[(int)part];

    /// <summary>Where the part will be when everything planned has happened.</summary>
    public double Planned(FacePart part) => _planned[(int)part];

    /// <summary>Plans a movement to the target, and returns the time at which it ends.</summary>
    public double Move(FacePart part, double target, double startSeconds, double durationSeconds)
    {
        _ramps.Add(new Ramp((int)part, target - Planned(part), startSeconds, durationSeconds));
        _planned[(int)part] = target;
        return startSeconds + durationSeconds;
    }

    public void Advance(double timeSeconds)
    {
        if (_ramps.Count == 0)
        {
            return;
        }
        _settled.CopyTo(_now, 0);
        for (var index = _ramps.Count - 1; index >= 0; index--)
        {
            var ramp = _ramps[index];
            var progress = (timeSeconds - ramp.StartSeconds) / ramp.DurationSeconds;
            if (progress >= 1)
            {
                _settled[ramp.Part] += ramp.Change;
                _now[ramp.Part] += ramp.Change;
                _ramps.RemoveAt(index);
            }
            else if (progress > 0)
            {
                _now[ramp.Part] += ramp.Change * Ease(progress);
            }
        }
    }

    // Its speed peaks early, at 1.78 times the mean, and tails off, as a large saccade's does.
    private static double Ease(double x) => x * x * (6 - 8 * x + 3 * x * x);

    private readonly record struct Ramp(int Part, double Change, double StartSeconds, double DurationSeconds);
}
