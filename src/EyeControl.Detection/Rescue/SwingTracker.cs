namespace EyeControl.Detection.Rescue;

/// <summary>Follows one channel's run of jumps, each the mirror image of the last and evenly spaced.</summary>
internal sealed class SwingTracker(double rateHz)
{
    private const double ShortestGapSeconds = 0.22;
    private const double LongestGapSeconds = 1.3;
    private const double LeastMirroring = 0.75;
    private const double SizeTolerance = 1.45;
    private const double RhythmTolerance = 1.6;
    private const double SymmetryTolerance = 1.25;
    private const double NegligibleSize = 0.35;

    // Eyes jump and then rest. Aliased hum and a rocking head are in motion three quarters of the time.
    private const double MostTimeInMotion = 0.66;

    // Quick glances to one side alternate too, but their first jump is as large as the rest. A swing sets out from
    // the middle with half a jump. Without that evidence it has to go on much longer.
    private static readonly (int Gaps, double Seconds) NeededFromMiddle = (5, 3.5);
    private static readonly (int Gaps, double Seconds) NeededOtherwise = (15, 10);

    private readonly JumpFinder _jumps = new(rateHz);
    private Jump _last;
    private Run _run;

    /// <summary>True at each jump of a run that is long enough.</summary>
    public bool Push(double sample)
    {
        if (!_jumps.Push(sample, out var jump))
        {
            return false;
        }
        var isNear = _jumps.SecondsBetween(_last, jump) <= LongestGapSeconds;
        if (isNear && jump.Size < NegligibleSize * _last.Size)
        {
            return false;
        }
        _run = isNear ? Continue(jump) : default;
        _last = jump;
        return _run.IsRescue;
    }

    private Run Continue(Jump jump)
    {
        var (mirroring, gapSeconds) = _jumps.Compare(_last, jump);
        if (mirroring < LeastMirroring || gapSeconds < ShortestGapSeconds)
        {
            return default;
        }
        if (!AreAlike(jump.Size, _last.Size, SizeTolerance))
        {
            var share = _last.Size / jump.Size;
            return new Run { BeganInMiddle = share is > NegligibleSize * 0.8 and < 1 };
        }
        var keepsTime = _run.Gaps == 0 || AreAlike(gapSeconds, _run.Seconds / _run.Gaps, RhythmTolerance);
        return keepsTime ? _run.With(gapSeconds, _jumps.ShareInMotion(_last, jump)) : default;
    }

    private static bool AreAlike(double first, double second, double tolerance) =>
        first <= second * tolerance && second <= first * tolerance;

    private readonly record struct Run(
        bool BeganInMiddle,
        int Gaps,
        double Seconds,
        double OutwardSeconds,
        double SecondsInMotion
    )
    {
        public bool IsRescue
        {
            get
            {
                var needed = BeganInMiddle ? NeededFromMiddle : NeededOtherwise;
                return Gaps >= needed.Gaps
                    && Seconds >= needed.Seconds
                    && SecondsInMotion <= MostTimeInMotion * Seconds
                    && AreAlike(
                        OutwardSeconds / ((Gaps + 1) / 2),
                        (Seconds - OutwardSeconds) / (Gaps / 2),
                        SymmetryTolerance
                    );
            }
        }

        public Run With(double gapSeconds, double shareInMotion) =>
            new(
                BeganInMiddle,
                Gaps + 1,
                Seconds + gapSeconds,
                OutwardSeconds + (Gaps % 2 == 0 ? gapSeconds : 0),
                SecondsInMotion + shareInMotion * gapSeconds
            );
    }
}
