using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.Monitoring;

namespace EyeControl.Host.Tests.Monitoring;

public sealed class LiveHistoryTests
{
    [Fact]
    public void AfterWrappingRound_GivesTheLatestFramesWithTheirTimes()
    {
        var layout = new SignalLayout([new("a"), new("b")], 10);
        var history = new LiveHistory(layout);
        for (var frame = 0; frame < 1437; frame++)
        {
            history.Push([-1, frame]);
        }

        var latest = history.Latest(30, stepSeconds: 5).Read(Derivation.Of(layout, 1));

        Assert.Equal(110, latest.StartSeconds);
        Assert.Equal(Enumerable.Range(1100, 337).Select(frame => (double)frame), latest.Samples);
    }
}
