using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace EyeControl.Detection.Monitoring.Spectra;

/// <summary>The strongest line near 50 or 60 Hz.</summary>
/// <param name="IsPresent">It stands further out of its surroundings than chance explains.</param>
/// <param name="FrequencyHz">Its measured frequency, which also shows a wrong sample rate.</param>
/// <param name="Rms">Its size above the background, in the signal's unit.</param>
/// <param name="Decibels">How far its peak stands above the background.</param>
/// <param name="Share">Its part of the signal's power, from 0 to 1.</param>
internal sealed record MainsHum(bool IsPresent, double FrequencyHz, double Rms, double Decibels, double Share)
{
    private const double SearchHz = 2;
    private const double SurroundingsHz = 8;
    private const double WidestBinHz = 1;
    private const int MainLobeBins = 2;
    private const double NegligibleShare = 1e-9;
    private static readonly double[] NominalHz = [50, 60];

    public static Finding<MainsHum> In(PowerSpectrum spectrum)
    {
        if (spectrum.BinHz > WidestBinHz * 1.05)
        {
            return new CannotTell("windows shorter than a second are too coarse to separate it");
        }
        var visible = NominalHz.Where(hz => hz + SearchHz <= spectrum.HighestHz).ToArray();
        var strongest = visible.Select(hz => Near(spectrum, hz)).MaxBy(hum => (hum.IsPresent, hum.Rms));
        return strongest is not null && (strongest.IsPresent || visible.Length == NominalHz.Length)
            ? strongest
            : new CannotTell(Invariant($"the sample rate shows nothing above {spectrum.HighestHz:0.#} Hz"));
    }

    private static MainsHum Near(PowerSpectrum spectrum, double nominalHz)
    {
        var peakHz = spectrum.PeakHz(nominalHz - SearchHz, nominalHz + SearchHz);
        var lobeHz = MainLobeBins * spectrum.BinHz;
        var lobe = spectrum.Bins(peakHz - lobeHz, peakHz + lobeHz).ToArray();
        var background = spectrum
            .Bins(peakHz - SurroundingsHz, peakHz + SurroundingsHz)
            .Except(lobe)
            .Select(bin => spectrum.Density[bin])
            .Median();
        var power = Math.Max(0, lobe.Sum(bin => spectrum.Density[bin] - background) * spectrum.BinHz);
        var centreHz =
            lobe.Sum(bin => bin * spectrum.Density[bin]) / lobe.Sum(bin => spectrum.Density[bin]) * spectrum.BinHz;
        var ratio =
            lobe.Max(bin => spectrum.Density[bin]) / Math.Max(background, NegligibleShare * NegligibleShare * power);
        var share = power / spectrum.Power(0, spectrum.HighestHz);

        // The fewer the segments, the higher the peaks that noise makes by chance.
        var chanceRatio = 2 + 12 / Math.Sqrt(spectrum.SegmentCount);
        return new MainsHum(
            ratio > chanceRatio && share > NegligibleShare,
            centreHz,
            Math.Sqrt(power),
            10 * Math.Log10(ratio),
            share
        );
    }
}
