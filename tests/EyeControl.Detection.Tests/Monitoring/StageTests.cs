using EyeControl.Acquisition.FrontEnds;
using EyeControl.Detection.Monitoring.Stages;
using EyeControl.Detection.Monitoring.Waveforms;
using static EyeControl.TestSupport.SyntheticSignals;

namespace EyeControl.Detection.Tests.Monitoring;

public sealed class StageTests
{
    [Fact]
    public void EveryPreset_ChangesASineAsItsBodePlotsSay()
    {
        foreach (var preset in FrontEndPresets.All)
        {
            const int Point = 750;
            var hz = BodeCurve.Of(preset.DigitalStages[0].Create(1000)).Hz[Point];
            var decibels = 0.0;
            foreach (var stage in StageOutput.Run(preset, new Waveform("x", "", 1000, Sine(4, 1000, hz))))
            {
                decibels += BodeCurve.Of(stage.Filter).Decibels[Point];
                var settled = stage.Signal.Samples[2000..];
                Assert.Equal(decibels, 20 * Math.Log10((settled.Max() - settled.Min()) / 2), 0.1);
            }
        }
    }

    [Fact]
    public void MagdalenaStages_HaveThePublishedEdges()
    {
        var edges = FrontEndPresets
            .Magdalena.DigitalStages.SelectMany(stage => BodeCurve.Of(stage.Create(1000)).EdgesHz)
            .ToArray();

        Assert.Equal(4, edges.Length);
        Assert.Equal(60 / 6.0, edges[1] - edges[0], 0.1);
        Assert.Equal(0.15, edges[2], 0.001);
        Assert.Equal(40, edges[3], 0.1);
    }
}
