using EyeControl.Acquisition.Filters;
using EyeControl.Detection.Monitoring.Spectra;
using EyeControl.Detection.Monitoring.Waveforms;
using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace EyeControl.Detection.Monitoring.Muscle;

/// <summary>One effort. Its median frequency is null when it is too brief or the rate too low.</summary>
internal sealed record Contraction(double OnsetSeconds, double DurationSeconds, double Rms, double? MedianHz);

/// <summary>The median frequency while the muscle works: over all of that time, and half a second at a time.</summary>
internal sealed record MedianFrequency(double Hz, IReadOnlyList<(double Seconds, double Hz)> Course);

/// <summary>What one EMG channel shows between 20 and 450 Hz. Levels are in the channel's unit.</summary>
internal sealed record MuscleReport(
    Waveform Filtered,
    ContractionFinder Levels,
    IReadOnlyList<Contraction> Contractions,
    Finding<MedianFrequency> MedianFrequency
)
{
    public const double CourseStepSeconds = 0.5;

    private const double LowHz = 20;
    private const double HighHz = 450;
    private const double LeastSeconds = 1;
    private const double LowestRateHz = 100;
    private const double LowestRateForMedianHz = 400;
    private const double SegmentSeconds = 0.125;
    private const double HumNotchQ = 12;
    private const double LongestRingingSeconds = 0.8;
    private const double RingingHumShare = 0.02;
    private const double LevelSpectrumShare = 0.8;
    private const double DominantHumShare = 0.8;

    public double Rms => RmsOf(Filtered);

    public Finding<Fatigue> Fatigue =>
        MedianFrequency.IsKnown
            ? Muscle.Fatigue.Of(MedianFrequency.Value.Course)
            : new CannotTell(MedianFrequency.Reason);

    public static Finding<MuscleReport> Of(Waveform raw)
    {
        if (raw.RateHz < LowestRateHz)
        {
            return new CannotTell(Invariant($"{raw.RateHz:G4} samples a second are too few for an EMG"));
        }
        if (
            (WaveformCheck.FindTooShort(raw.DurationSeconds, LeastSeconds) ?? WaveformCheck.FindFault(raw.Samples)) is
            { } fault
        )
        {
            return new CannotTell(fault);
        }
        var muscle = raw.FilteredBothWays(FilterDesign.BandPass(2, LowHz, HighHz, raw.RateHz));
        var hum =
            Welch.Of(muscle, LeastSeconds) is { } spectrum && MainsHum.In(spectrum).Value is { IsPresent: true } found
                ? found
                : null;
        if (hum is not null)
        {
            muscle = WithoutHum(muscle, hum);
        }
        var levels = new ContractionFinder(muscle);
        Waveform[] efforts = [.. levels.Find()];
        if (efforts is [] && hum?.Share > DominantHumShare)
        {
            return new CannotTell("the signal is mostly mains hum, as when an electrode is off");
        }
        return new MuscleReport(
            muscle,
            levels,
            [
                .. efforts.Select(effort => new Contraction(
                    effort.StartSeconds,
                    effort.DurationSeconds,
                    RmsOf(effort),
                    MedianHzOf([effort])
                )),
            ],
            MedianFrequencyOf(muscle, efforts)
        );
    }

    private static Waveform WithoutHum(Waveform muscle, MainsHum hum)
    {
        var clean = muscle.FilteredBothWays(FilterDesign.Notch(hum.FrequencyHz, HumNotchQ, muscle.RateHz));

        // The notch lets strong hum through where the signal starts and ends, which would pass for a contraction.
        var decaySeconds = HumNotchQ / (Math.PI * hum.FrequencyHz);
        var ringingSeconds = Math.Min(LongestRingingSeconds, decaySeconds * Math.Log(10) * hum.Decibels / 20);
        foreach (var (start, length) in hum.Share > RingingHumShare ? muscle.UnbrokenRuns() : [])
        {
            var ringing = Math.Min(length / 3, muscle.CountOf(ringingSeconds));
            clean.Samples.AsSpan(start, ringing).Fill(double.NaN);
            clean.Samples.AsSpan(start + length - ringing, ringing).Fill(double.NaN);
        }
        return clean;
    }

    private static double RmsOf(Waveform waveform) => waveform.Samples.Where(double.IsFinite).RootMeanSquare();

    private static Finding<MedianFrequency> MedianFrequencyOf(Waveform muscle, Waveform[] efforts)
    {
        if (muscle.RateHz < LowestRateForMedianHz)
        {
            return new CannotTell(
                Invariant(
                    $"a median frequency needs {LowestRateForMedianHz} samples a second, and there are {muscle.RateHz:G4}"
                )
            );
        }
        // An effort held from start to end has no rest to stand out from, but its spectrum is not level like that of noise.
        var working = efforts is [] ? [muscle] : efforts;
        if (MedianHzOf(working) is not { } medianHz)
        {
            return new CannotTell("no contraction is long enough");
        }
        if (efforts is [] && medianHz > LevelSpectrumShare * (LowHz + Math.Min(HighHz, muscle.RateHz / 2)) / 2)
        {
            return new CannotTell("no contraction stands out of the noise");
        }
        return new MedianFrequency(medianHz, [.. working.SelectMany(CourseOf)]);
    }

    private static IEnumerable<(double Seconds, double Hz)> CourseOf(Waveform effort)
    {
        for (var from = effort.StartSeconds; from + CourseStepSeconds <= effort.EndSeconds; from += CourseStepSeconds)
        {
            if (MedianHzOf([effort.Between(from, from + CourseStepSeconds)]) is { } medianHz)
            {
                yield return (from + CourseStepSeconds / 2, medianHz);
            }
        }
    }

    private static double? MedianHzOf(Waveform[] stretches) =>
        stretches[0].RateHz >= LowestRateForMedianHz
        && PowerSpectrum
            .Mean(stretches.Select(stretch => Welch.Of(stretch, SegmentSeconds)).OfType<PowerSpectrum>())
            ?.MedianHz(LowHz, HighHz)
            is { } hz
        && double.IsFinite(hz)
            ? hz
            : null;
}
