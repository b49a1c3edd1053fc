namespace EyeControl.Detection.Monitoring.Beats;

/// <summary>What the last few beats lead one to expect of the next: its size, shape, sign and time.</summary>
internal sealed class RecentBeats
{
    private const int KeptBeats = 14;
    private const int KeptIntervals = 8;
    private const double WidestLogSpread = 1.6;
    private const double LongSilenceSeconds = 2;
    private const double BluntLogRatio = 0.25;
    private const double PolarityMemory = 0.9;
    private const double OtherTipAdvantage = 2;

    private readonly List<QrsCandidate> _beats = new(KeptBeats);
    private double _upwardness;

    public QrsCandidate? Last { get; private set; }

    /// <summary>A modest beat, because large ectopic ones must not hide the normal ones between them.</summary>
    public QrsCandidate? Usual { get; private set; }

    public double IntervalSeconds { get; private set; } = 0.8;

    /// <summary>1 for a steady rhythm, and less the more the intervals scatter.</summary>
    public double Regularity { get; private set; } = 1;

    public double BestLikenessTo(QrsCandidate candidate)
    {
        var best = 0.0;
        foreach (var beat in _beats)
        {
            best = Math.Max(best, candidate.LikenessTo(beat));
        }
        return best;
    }

    /// <summary>Keeps to one tip where R and S are about as large, since hopping between them would fake variability.</summary>
    public double PeakSecondsOf(QrsCandidate beat)
    {
        var (usual, other) = _upwardness >= 0 ? (beat.Top, beat.Bottom) : (beat.Bottom, beat.Top);
        return (other.Size > OtherTipAdvantage * usual.Size ? other : usual).Seconds;
    }

    public void Add(QrsCandidate beat)
    {
        if (ShowsDropInGain(beat))
        {
            _beats.Clear();
        }
        else if (_beats.Count == KeptBeats)
        {
            _beats.RemoveAt(0);
        }
        _beats.Add(Last = beat);
        LearnHeight();
        LearnRhythm();
        LearnPolarity(beat);
    }

    private bool ShowsDropInGain(QrsCandidate beat) =>
        beat.Seconds - Last?.Seconds > LongSilenceSeconds
        && Usual?.LogHeight - beat.LogHeight > WidestLogSpread
        && Usual?.LogSharpness - beat.LogSharpness < BluntLogRatio;

    private void LearnHeight()
    {
        Span<double> heights = stackalloc double[_beats.Count];
        for (var index = 0; index < heights.Length; index++)
        {
            heights[index] = _beats[index].LogHeight;
        }

        // The floor keeps P waves, once mistaken for beats, from becoming the standard.
        var floor = Ranks.ValueAt(heights, heights.Length * 2 / 3) - WidestLogSpread;
        var modest = Math.Max(floor, Ranks.ValueAt(heights, heights.Length / 4));
        Usual = null;
        foreach (var beat in _beats)
        {
            if (beat.LogHeight >= modest && (Usual is null || beat.LogHeight < Usual.LogHeight))
            {
                Usual = beat;
            }
        }
    }

    private void LearnRhythm()
    {
        Span<double> intervals = stackalloc double[Math.Min(_beats.Count - 1, KeptIntervals)];
        if (intervals.IsEmpty)
        {
            return;
        }
        for (var index = 0; index < intervals.Length; index++)
        {
            intervals[index] = _beats[^(index + 1)].Seconds - _beats[^(index + 2)].Seconds;
        }
        intervals.Sort();
        IntervalSeconds = intervals[intervals.Length / 2];
        var scatter = (intervals[intervals.Length * 3 / 4] - intervals[intervals.Length / 4]) / IntervalSeconds;
        Regularity = 1 / (1 + 2 * scatter);
    }

    private void LearnPolarity(QrsCandidate beat)
    {
        var (up, down) = (beat.Top.Size, beat.Bottom.Size);
        // A tip wins a vote only by a clear margin; otherwise the choice stands.
        if (_upwardness == 0 || Math.Max(up, down) > OtherTipAdvantage * Math.Min(up, down))
        {
            _upwardness = PolarityMemory * _upwardness + (up >= down ? 1 : -1);
        }
    }
}
