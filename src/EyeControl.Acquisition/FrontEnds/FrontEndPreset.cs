using EyeControl.Acquisition.Filters;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.FrontEnds;

/// <summary>An analogue amplifier between the electrodes and a 0 to 5 V input, centred on 2.5 V.</summary>
internal sealed record FrontEndPreset
{
    private const double InputRangeMicrovolts = 5e6;
    private const int UnoCounts = 1024;

    public required string Name { get; init; }

    /// <summary>Its outputs, in the order in which they are wired to A0, A1 and so on.</summary>
    public required IReadOnlyList<Channel> Channels { get; init; }

    /// <summary>Volts at the output for one volt between the electrodes.</summary>
    public required double Gain { get; init; }

    /// <summary>The mains frequency where it was built. Detection measures the real one.</summary>
    public required double MainsHz { get; init; }

    /// <summary>What its circuit does to the signal.</summary>
    public required IReadOnlyList<FilterStage> AnalogueStages { get; init; }

    /// <summary>What its design asks of the software, in order.</summary>
    public required IReadOnlyList<FilterStage> DigitalStages { get; init; }

    /// <summary>The output rails at plus and minus this much between the electrodes.</summary>
    public double FullScaleMicrovolts => InputRangeMicrovolts / 2 / Gain;

    /// <summary>One step of an Uno's 10-bit converter.</summary>
    public double MicrovoltsPerCount => InputRangeMicrovolts / UnoCounts / Gain;

    /// <summary>A digital imitation of the circuit for one channel, with a gain of 1 in its band.</summary>
    public IFilter CreateAnalogueBand(double rateHz) =>
        new FilterChain([.. AnalogueStages.Select(stage => stage.Create(rateHz))], rateHz);
}
