using EyeControl.Detection.Monitoring.Waveforms;

namespace EyeControl.Detection.Monitoring.Spectra;

/// <summary>Spectra through time, averaged over channels. A column is null where samples were lost.</summary>
internal sealed record Spectrogram(double FirstSeconds, double StepSeconds, IReadOnlyList<PowerSpectrum?> Columns)
{
    private const int MostColumns = 400;
    private const int StepsInWindow = 8;

    public static Spectrogram Of(IReadOnlyList<Waveform> channels, double windowSeconds)
    {
        var first = channels[0];
        var length = first.CountOf(windowSeconds);
        var hop = Math.Max(Math.Max(1, length / StepsInWindow), first.Samples.Length / MostColumns);
        var each = channels.Select(channel => Welch.Segments(channel, length, hop).ToArray()).ToArray();
        return new Spectrogram(
            first.StartSeconds + length / first.RateHz / 2,
            hop / first.RateHz,
            [
                .. each[0]
                    .Select(
                        (_, column) =>
                            PowerSpectrum.Mean(each.Select(columns => columns[column]).OfType<PowerSpectrum>())
                    ),
            ]
        );
    }
}
