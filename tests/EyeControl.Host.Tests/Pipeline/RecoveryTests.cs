using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Modes;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.Tests.Pipeline;

public sealed class RecoveryTests
{
    [Theory]
    [InlineData(Gesture.Up)]
    [InlineData(Gesture.Left)]
    public void Glances_RepeatedWhileTheSignalComesBack_NeverGiveTheOpposite(Gesture glance)
    {
        using var person = new SimulatedPerson(1, take: 5);
        var pipeline = new SignalPipeline(
            CalibratedPeople.First,
            person.Layout,
            new ActionLog(),
            new ControllerOptions()
        );
        var seen = new HashSet<Gesture>();
        pipeline.GestureSeen += gesture => seen.Add(gesture.Gesture);

        for (var step = 0; step < 100; step++)
        {
            person.IsConnected = false;
            pipeline.Push(SimulatedRecordings.Record(person, 3), SourceState.Disconnected);
            person.IsConnected = true;
            var blinkSeconds = person.TimeSeconds + 0.2 + 0.02 * step;
            person.PerformAt("blink", blinkSeconds);
            foreach (var seconds in (double[])[1.05, 2.6, 4.15])
            {
                person.PerformAt(glance.ToName(), blinkSeconds + seconds);
            }
            pipeline.Push(SimulatedRecordings.Record(person, 9));
        }

        Assert.Equal([glance], seen.Except([Gesture.Blink]));
    }
}
