namespace EyeControl.Detection.Monitoring.Beats;

/// <summary>
/// Takes a candidate for a beat if the best sequence of beats through the following 0.75 s includes it. Waiting that
/// long is what tells a small early beat from a P wave or from noise.
/// </summary>
internal sealed class BeatSelector
{
    private const double LookAheadSeconds = 0.75;
    private const double HarmlessLossSeconds = 0.05;
    private const double UnmistakableLogProminence = 1.8;
    private const double ClearLogProminence = 0.9;
    private const double ClearLikeness = 0.9;

    private readonly List<QrsCandidate> _pending = [];
    private readonly Action<Heartbeat> _onBeat;
    private RecentBeats _recent = new();
    private BeatOdds _odds;
    private double _lastPeakSeconds;

    public BeatSelector(Action<Heartbeat> onBeat) => (_onBeat, _odds) = (onBeat, new BeatOdds(_recent));

    public double NextDecisionSeconds { get; private set; } = double.PositiveInfinity;

    public void Forget() => _odds = new BeatOdds(_recent = new RecentBeats());

    public void Add(QrsCandidate candidate)
    {
        _pending.Add(candidate);
        NextDecisionSeconds = _pending[0].Seconds + LookAheadSeconds;
    }

    /// <param name="searchedSeconds">No candidate earlier than this is still to come.</param>
    /// <param name="nowSeconds">The time of the latest sample.</param>
    public void DecideUpTo(double searchedSeconds, double nowSeconds)
    {
        while (_pending.Count > 0 && searchedSeconds >= NextDecisionSeconds)
        {
            if (IsFirstPendingABeat(horizonSeconds: Math.Min(NextDecisionSeconds, nowSeconds)))
            {
                Report(_pending[0], nowSeconds);
            }
            _pending.RemoveAt(0);
            NextDecisionSeconds = _pending.Count > 0 ? _pending[0].Seconds + LookAheadSeconds : double.PositiveInfinity;
        }
    }

    private bool IsFirstPendingABeat(double horizonSeconds)
    {
        var last = _recent.Last;
        var usual = _recent.Usual ?? _pending.MaxBy(candidate => candidate.LogHeight) ?? _pending[0];
        var costOfFirst = _odds.Cost(last, _pending[0]);
        if (double.IsInfinity(costOfFirst) || _odds.Score(_pending[0], usual) < BeatOdds.Hopeless)
        {
            return false;
        }

        // bestFrom[i] is the score of the best sequence that starts with candidate i.
        Span<double> bestFrom = stackalloc double[_pending.Count];
        for (var index = _pending.Count - 1; index >= 0; index--)
        {
            var score = _odds.Score(_pending[index], usual);
            bestFrom[index] =
                score < BeatOdds.Hopeless
                    ? double.NegativeInfinity
                    : score + BestSequel(_pending[index], index + 1, bestFrom, horizonSeconds);
        }
        return bestFrom[0] - costOfFirst > BestSequel(last, 1, bestFrom, horizonSeconds);
    }

    private double BestSequel(QrsCandidate? beat, int firstIndex, ReadOnlySpan<double> bestFrom, double horizonSeconds)
    {
        var best = beat is null ? 0 : -_odds.CostOfSilence(horizonSeconds - beat.Seconds);
        for (var index = firstIndex; index < bestFrom.Length; index++)
        {
            if (bestFrom[index] > best)
            {
                best = Math.Max(best, bestFrom[index] - _odds.Cost(beat, _pending[index]));
            }
        }
        return best;
    }

    private void Report(QrsCandidate beat, double nowSeconds)
    {
        var isClear =
            beat.LogProminence >= UnmistakableLogProminence
            || (beat.LogProminence >= ClearLogProminence && _recent.BestLikenessTo(beat) >= ClearLikeness);
        var isUnbroken = beat.LostSecondsBefore - _recent.Last?.LostSecondsBefore < HarmlessLossSeconds;
        _recent.Add(beat);
        var peakSeconds = Math.Clamp(_recent.PeakSecondsOf(beat), 0, nowSeconds);
        _onBeat(new Heartbeat(peakSeconds, nowSeconds, isUnbroken ? peakSeconds - _lastPeakSeconds : null, isClear));
        _lastPeakSeconds = peakSeconds;
    }
}
