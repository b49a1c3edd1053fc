using System.Numerics;
using EyeControl.Actuators.Wheelchair.Codes;
using EyeControl.Actuators.Wheelchair.Practice;

namespace EyeControl.Actuators.Tests.Wheelchair;

public sealed class DoorwayCourseTests
{
    private const double NearMetres = 0.14;
    private const double CruiseMetresPerSecond = 0.225;

    [Theory]
    [InlineData(1, null, null, "frontalis")]
    [InlineData(2, "mask", null, "frontalis")]
    [InlineData(3, "dhaka", null, "long_blink")]
    [InlineData(4, "hyderabad", "left right", "left")]
    public void SimulatedPerson_FromSignalToWheels_FinishesWithoutABump(
        int seed,
        string? frontEnd,
        string? onlyGestures,
        string stop
    )
    {
        using var rider = new Rider(seed, frontEnd, onlyGestures);

        DriveTo(rider, Room.Start with { Y = Room.Doorway.Y }, headingDegrees: 90, stop);
        DriveTo(rider, Room.Goal with { Y = Room.Doorway.Y }, headingDegrees: 0, stop);
        DriveTo(rider, Room.Goal, headingDegrees: -90, stop);

        var run = rider.Chair.Run;
        TestContext.Current.TestOutputHelper?.WriteLine(
            $"{run.Seconds:0} s, {rider.Person.TakePerformed().Length} gestures: {string.Join(" ", rider.Rig.History.Select(each => each.Reason))}"
        );
        Assert.Equal((true, 0), (run.IsFinished, run.Bumps));
    }

    private static void DriveTo(Rider rider, Vector2 target, double headingDegrees, string stop)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(headingDegrees));
        // From deciding to stop until the chair is at rest. A glance has to be finished before it counts.
        var stoppingMetres = CruiseMetresPerSecond * (stop == "left" ? 1.1 : 0.55);
        for (var leg = 0; leg < 30 && MetresLeft() > NearMetres; leg++)
        {
            var errorDegrees = headingDegrees - double.RadiansToDegrees(rider.Chair.Run.HeadingRadians);
            if (Math.Abs(errorDegrees) > 16)
            {
                rider.Start(errorDegrees > 0 ? ChairOrder.TurnLeft : ChairOrder.TurnRight);
            }
            else
            {
                rider.Start(ChairOrder.Forward);
                Cruise();
            }
            rider.Wait(10, () => rider.View.Motion is null && rider.Chair.Run.MetresPerSecond == 0);
            rider.Wait(1);
        }

        double MetresLeft() => Vector2.Dot(target - rider.Chair.Run.Position, new Vector2((float)cos, (float)sin));

        void Cruise()
        {
            while (rider.View.Motion is not null && MetresLeft() > stoppingMetres)
            {
                rider.Wait(0.02);
                if (rider.View.DeadlineSeconds - rider.Rig.Now < 2 && MetresLeft() > stoppingMetres + 0.4)
                {
                    rider.Make(rider.Codebook.Ahead.Single(code => code.Order == ChairOrder.Forward).Keys);
                }
            }
            if (rider.View.Motion is not null)
            {
                rider.Person.PerformAt(stop, rider.Person.TimeSeconds);
            }
        }
    }
}
