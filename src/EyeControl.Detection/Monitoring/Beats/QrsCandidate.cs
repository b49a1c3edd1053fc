using System.Numerics;
using System.Runtime.CompilerServices;

namespace EyeControl.Detection.Monitoring.Beats;

/// <summary>The tip of a wave, and how far it lies from the baseline.</summary>
internal readonly record struct WaveTip(double Seconds, double Size);

/// <summary>A burst of energy in the QRS band: a beat, a P or T wave, or noise.</summary>
internal sealed class QrsCandidate
{
    public const int ShapeLength = 32;

    private ShapeSamples _shape;

    /// <param name="waveform">The band-passed signal around the burst, <see cref="ShapeLength"/> steps long.</param>
    public QrsCandidate(ReadOnlySpan<double> waveform)
    {
        var energy = 0.0;
        foreach (var value in waveform)
        {
            energy += value * value;
        }
        var scale = energy > 0 ? 1 / Math.Sqrt(energy) : 0;
        for (var index = 0; index < ShapeLength; index++)
        {
            _shape[index] = (float)(waveform[index] * scale);
        }
    }

    /// <summary>The middle of the burst.</summary>
    public required double Seconds { get; init; }

    /// <summary>The natural logarithm of its amplitude.</summary>
    public required double LogHeight { get; init; }

    /// <summary>The natural logarithm of its amplitude over that of the background.</summary>
    public required double LogProminence { get; init; }

    /// <summary>The natural logarithm of its size from top to bottom, before the band-pass.</summary>
    public required double LogSwing { get; init; }

    public double LogSharpness => LogHeight - LogSwing;

    public required WaveTip Top { get; init; }

    public required WaveTip Bottom { get; init; }

    /// <summary>How much of the whole signal had been lost when it was found.</summary>
    public double LostSecondsBefore { get; set; }

    /// <summary>The correlation of the two shapes, from -1 to 1.</summary>
    public double LikenessTo(QrsCandidate other)
    {
        ReadOnlySpan<float> mine = _shape;
        ReadOnlySpan<float> theirs = other._shape;
        var sum = Vector4.Zero;
        for (var index = 0; index < ShapeLength; index += 4)
        {
            sum += new Vector4(mine[index..]) * new Vector4(theirs[index..]);
        }
        return Vector4.Sum(sum);
    }

    [InlineArray(ShapeLength)]
    private struct ShapeSamples
    {
        private float _first;
    }
}
