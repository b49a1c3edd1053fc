using EyeControl.Acquisition.Boards.Amplifier;

namespace EyeControl.Acquisition.Boards.Streaming;

/// <summary>Turns a board's numbers into microvolts at the electrodes, where the converter and the gain are both known.</summary>
internal sealed class SampleScale(BoardStream stream, BoardOptions options)
{
    private readonly double? _gain = options.Gain ?? options.FrontEnd?.Gain ?? stream.Gain;
    private readonly MagdalenaSwitches? _presetSwitches = MagdalenaSetting.For(options.FrontEnd)?.ToSwitches();
    private double _gainChange = 1;

    public string Unit => IsKnown ? "uV" : "";

    public string? Remark =>
        _gain is not null && !IsKnown
            ? "The board's numbers are neither 10-bit counts nor volts, as far as can be told, so they are kept as they are and not shown in microvolts."
            : null;

    private bool IsKnown => _gain is not null && stream.Converter is not null;

    /// <summary>Keeps the microvolts true when a magdalena board's gain is switched.</summary>
    public void Follow(MagdalenaSwitches switches)
    {
        if (_presetSwitches is { } preset && switches.Module != MagdalenaModule.None)
        {
            Volatile.Write(ref _gainChange, switches.SecondStageGain / preset.SecondStageGain);
        }
    }

    public void Apply(Span<double> counts)
    {
        var (zeroCount, unitsPerCount) = Line();
        foreach (ref var value in counts)
        {
            value = (value - zeroCount) * unitsPerCount;
        }
    }

    public double ToCount(double sample)
    {
        var (zeroCount, unitsPerCount) = Line();
        return sample / unitsPerCount + zeroCount;
    }

    private (double ZeroCount, double UnitsPerCount) Line() =>
        (stream.Converter, _gain) is ({ } converter, { } gain)
            ? (converter.ZeroCount, converter.VoltsPerCount * 1e6 / (gain * Volatile.Read(ref _gainChange)))
            : (0, 1);
}
