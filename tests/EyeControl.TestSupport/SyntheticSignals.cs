namespace EyeControl.TestSupport;

/// <summary>Signals whose true beats, rhythms and sizes are known exactly.</summary>
public static class SyntheticSignals
{
    /// <summary>Beat times at a steady rate.</summary>
    public static double[] Beats(double bpm, double fromSeconds, double toSeconds) =>
        [
            .. Enumerable
                .Range(0, (int)Math.Ceiling((toSeconds - fromSeconds) * bpm / 60))
                .Select(beat => fromSeconds + beat * 60 / bpm),
        ];

    /// <summary>An ECG in millivolts, with an R wave of 1 at each of the beat times.</summary>
    public static double[] Ecg(double[] beats, double seconds, double rateHz, double noise = 0.01, double tWave = 0.3)
    {
        var samples = Noise(seconds, rateHz, noise);
        foreach (var (index, beat) in beats.Index())
        {
            var stretch = Math.Min(1.15, Math.Sqrt(index > 0 ? beat - beats[index - 1] : beats[1] - beat));
            AddWave(samples, rateHz, beat - 0.15 * stretch, 0.022, 0.15);
            AddWave(samples, rateHz, beat - 0.025, 0.009, -0.1);
            AddWave(samples, rateHz, beat, 0.011, 1);
            AddWave(samples, rateHz, beat + 0.028, 0.01, -0.25);
            AddWave(samples, rateHz, beat + 0.28 * stretch, 0.045 * stretch, tWave);
        }
        return samples;
    }

    /// <summary>Adds a bell curve.</summary>
    public static void AddWave(double[] samples, double rateHz, double atSeconds, double widthSeconds, double height)
    {
        var end = Math.Min(samples.Length, (atSeconds + 5 * widthSeconds) * rateHz);
        for (var index = (int)Math.Max(0, (atSeconds - 5 * widthSeconds) * rateHz); index < end; index++)
        {
            samples[index] += height * Math.Exp(-Math.Pow((index / rateHz - atSeconds) / widthSeconds, 2) / 2);
        }
    }

    /// <summary>White Gaussian noise.</summary>
    public static double[] Noise(double seconds, double rateHz, double rms = 1, int seed = 1)
    {
        var random = new Random(seed);
        return Of(seconds, rateHz, _ =>
            rms * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * double.CosPi(2 * random.NextDouble())
        );
    }

    public static double[] Sine(double seconds, double rateHz, double hz, double amplitude = 1) =>
        Of(seconds, rateHz, time => amplitude * double.SinPi(2 * hz * time));

    public static double[] Of(double seconds, double rateHz, Func<double, double> valueAt) =>
        [.. Enumerable.Range(0, (int)Math.Round(seconds * rateHz)).Select(index => valueAt(index / rateHz))];

    public static double[] Plus(this double[] samples, double[] others) =>
        [.. samples.Zip(others, (one, other) => one + other)];
}
