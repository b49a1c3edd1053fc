namespace EyeControl.Acquisition.Simulation;

/// <summary>Seeded random numbers (SplitMix64). Unlike <see cref="Random"/>, a seed means the same in every .NET release.</summary>
internal sealed class Dice
{
    private ulong _state;

    /// <param name="seeds">Any difference in these gives an unrelated sequence.</param>
    public Dice(params ReadOnlySpan<int> seeds)
    {
        foreach (var seed in seeds)
        {
            _state = Next() ^ (uint)seed;
        }
    }

    public double Between(double low, double high) => low + (high - low) * (Next() >> 11) / (1UL << 53);

    public bool Chance(double probability) => Between(0, 1) < probability;

    public int Below(int count) => (int)(Next() % (uint)count);

    /// <summary>The typical value, give or take up to this share of it.</summary>
    public double Around(double typical, double share) => typical * Between(1 - share, 1 + share);

    public double Exponential(double mean) => -mean * Math.Log(1 - Between(0, 1));

    /// <summary>Nearly normal, with mean 0 and deviation 1: the sum of four uniform numbers, which is cheap.</summary>
    public double Normal()
    {
        const double Mean = 2 * 65535;
        const double Deviation = 37837.2;
        var bits = Next();
        return ((bits & 0xFFFF) + (bits >> 16 & 0xFFFF) + (bits >> 32 & 0xFFFF) + (bits >> 48) - Mean) / Deviation;
    }

    public void Shuffle<T>(Span<T> items)
    {
        for (var last = items.Length - 1; last > 0; last--)
        {
            var other = Below(last + 1);
            (items[last], items[other]) = (items[other], items[last]);
        }
    }

    private ulong Next()
    {
        var bits = _state += 0x9E3779B97F4A7C15;
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB;
        return bits ^ bits >> 31;
    }
}
