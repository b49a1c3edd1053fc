using static System.FormattableString;

namespace EyeControl.Acquisition.Recordings.Timing;

/// <summary>Works out a file's rate and gaps from its time or counter column, the rate it states and <c>--rate</c>.</summary>
internal sealed class StampClock
{
    /// <summary>How many of the first stamps show how the rest should step.</summary>
    public const int JudgedRows = 16384;
    private const double RateAgreement = 0.02;

    /// <summary>A unit that is not stated is the largest that gives at least this rate.</summary>
    public const double LowestGuessedRateHz = 9.9;

    private static readonly (double Seconds, string Name)[] Units =
    [
        (1, "seconds"),
        (1e-3, "milliseconds"),
        (1e-6, "microseconds"),
        (1e-9, "nanoseconds"),
    ];

    private readonly RecordingFile _file;
    private readonly StampColumn? _column;
    private readonly Cadence? _cadence;
    private readonly GapFinder? _finder;
    private readonly double _firstStamp;
    private Unwrapper _unwrapper;

    public StampClock(RecordingFile file, StampColumn? column, List<(double Stamp, bool IsRepeat)> firstRows)
    {
        (_file, _column) = (file, column);
        if (column is null)
        {
            return;
        }
        var (stamps, distinct) = (
            firstRows.ConvertAll(row => row.Stamp),
            firstRows.FindAll(row => !row.IsRepeat).ConvertAll(row => row.Stamp)
        );
        _firstStamp = stamps.FirstOrDefault();
        _unwrapper = column.Kind switch
        {
            StampKind.Clock => Unwrapper.ForClock(_firstStamp),
            StampKind.Counter => Unwrapper.ForCounter(stamps),
            _ => new Unwrapper(0, 0),
        };
        // Where stamps come in bursts, two equal rows are simply two equal samples.
        _cadence = Cadence.Of(Unwrapped(distinct));
        DropsRepeats = _cadence is { IsRegular: true } && distinct.Count >= 0.7 * stamps.Count;
        _cadence = DropsRepeats ? _cadence : Cadence.Of(Unwrapped(stamps));
        _finder = _cadence is null ? null : new GapFinder(_cadence);
    }

    public bool DropsRepeats { get; }

    /// <summary>Known after <see cref="Finish"/>: the time column's reading at the first sample.</summary>
    public double? FirstStampSeconds { get; private set; }

    private bool IsTime => _column is { Kind: not StampKind.Counter };

    public void Push(double stamp) => _finder?.Push(_unwrapper.Next(stamp));

    /// <summary>The rate, and the frames lost before certain rows; null for these if the table has no usable stamps.</summary>
    public (double RateHz, List<(long Row, long Frames)>? Gaps) Finish(double? statedRateHz, int channels)
    {
        var timeline = _finder?.Finish();
        var givenHz = _file.RateHz ?? statedRateHz;
        if (timeline is null || (IsTime && timeline.Restarts > 2 + timeline.RowCount / 100))
        {
            return (givenHz ?? throw (IsTime ? RefuseTime() : _file.RefuseForLackOfRate()), null);
        }
        if (!IsTime)
        {
            return (givenHz ?? throw _file.RefuseForLackOfRate(), Gaps(timeline, givenHz.Value, channels));
        }
        var unitSeconds = _column?.UnitSeconds ?? GuessUnit(timeline.Period, givenHz);
        var rateHz = timeline.RateHz(unitSeconds);
        if (_file.RateHz is { } forcedHz && Math.Abs(forcedHz / rateHz - 1) > RateAgreement)
        {
            _file.Warn(
                Invariant(
                    $"has a time column that gives {rateHz:G6} Hz; it is passed over for the {forcedHz:G6} Hz of --rate"
                )
            );
            return (forcedHz, null);
        }
        RecordingLimits.CheckRate(_file, rateHz);
        WarnOfUnsteadyTime(timeline, unitSeconds);
        FirstStampSeconds = _firstStamp * unitSeconds;
        return (_file.RateHz ?? rateHz, Gaps(timeline, rateHz, channels));
    }

    private List<double> Unwrapped(List<double> stamps)
    {
        var unwrapper = _unwrapper;
        return stamps.ConvertAll(stamp => unwrapper.Next(stamp));
    }

    private double GuessUnit(double period, double? givenHz)
    {
        var agreeing = Units
            .Where(unit => givenHz is { } rateHz && Math.Abs(rateHz * period * unit.Seconds - 1) <= RateAgreement)
            .ToList();
        if (agreeing is [var told])
        {
            return told.Seconds;
        }
        var guess = Units.FirstOrDefault(unit => period * unit.Seconds <= 1 / LowestGuessedRateHz, Units[^1]);
        if (guess.Seconds != 1 && _file.RateHz is null)
        {
            _file.Warn(
                Invariant(
                    $"states no unit of time, and its steps of {period:G4} are taken as {guess.Name}; if that is wrong, give --rate"
                )
            );
        }
        return guess.Seconds;
    }

    private void WarnOfUnsteadyTime(Timeline timeline, double unitSeconds)
    {
        if (timeline.Restarts > 0)
        {
            _file.Warn(
                "has a time column that starts again or steps back; the rows are read in the order in which they stand"
            );
        }
        var scatterSeconds = timeline.Scatter * unitSeconds;
        if (scatterSeconds > 0.05 && timeline.Scatter > _cadence?.LongestStep)
        {
            _file.Warn(
                Invariant(
                    $"was not sampled at a steady rate, so times are typically {scatterSeconds:G2} s from those in its time column"
                )
            );
        }
    }

    private List<(long Row, long Frames)> Gaps(Timeline timeline, double rateHz, int channels)
    {
        RecordingLimits.CheckGaps(_file, timeline.LostFrames, channels);
        var gaps = timeline.GapFrames();
        if (gaps is [var first, ..])
        {
            var (lostSeconds, count) = (
                gaps.Sum(gap => gap.Frames) / rateHz,
                gaps.Count == 1 ? "a gap" : $"{gaps.Count} gaps"
            );
            _file.Warn(
                Invariant(
                    $"has {count} in its {(IsTime ? "time" : "counter")}, from {first.Row / rateHz:0.###} s on; the {lostSeconds:0.###} s missing are marked as lost"
                )
            );
        }
        return gaps;
    }

    private InputException RefuseTime() =>
        _file.Refuse(
            "has a time column that does not run forwards; sort the rows by time, or give the samples a second with --rate"
        );
}
