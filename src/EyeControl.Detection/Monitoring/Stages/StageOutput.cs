using EyeControl.Acquisition.Filters;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Detection.Monitoring.Waveforms;

namespace EyeControl.Detection.Monitoring.Stages;

/// <summary>One digital stage of a front end, and the signal as it leaves it.</summary>
internal sealed record StageOutput(string Name, IFilter Filter, Waveform Signal)
{
    /// <summary>Runs the stages in turn and forwards only, so that their delays show as they do live.</summary>
    public static IReadOnlyList<StageOutput> Run(FrontEndPreset preset, Waveform input)
    {
        var outputs = new List<StageOutput>();
        foreach (var stage in preset.DigitalStages)
        {
            var filter = stage.Create(input.RateHz);
            filter.Reset(input.Samples.FirstOrDefault(double.IsFinite));
            input = input with { Samples = filter.Apply(input.Samples) };
            outputs.Add(new StageOutput(stage.Name, filter, input));
        }
        return outputs;
    }
}
