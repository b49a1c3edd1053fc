using static EyeControl.Acquisition.Simulation.MovementLabels;

namespace EyeControl.Acquisition.Simulation;

/// <summary>How one person makes each movement, never twice alike. Each method plans it and returns the time it ends.</summary>
internal sealed class Movements(Face face, PersonTraits traits, Dice dice)
{
    private const double VerticalReach = 0.88;
    private const double RescueSeconds = 6;

    public double Make(string label, double start) =>
        label switch
        {
            Left => Glance(-1, 0, start),
            Right => Glance(1, 0, start),
            Up => Glance(0, VerticalReach * traits.UpwardShare, start),
            Down => Glance(0, -VerticalReach, start),
            Blink => BlinkOnce(start),
            DoubleBlink => BlinkQuickly(2, start),
            TripleBlink => BlinkQuickly(3, start),
            LongBlink => ShutEyes(dice.Around(traits.EyesShutSeconds, 0.12), start),
            Frontalis => Contract(FacePart.Brow, traits.BrowHoldSeconds, start),
            Other => Contract(FacePart.Jaw, 0.8, start),
            Rescue => SwingEyes(start),
            _ => throw new ArgumentException($"'{label}' is not a movement.", nameof(label)),
        };

    /// <summary>A jump of the eyes on the main sequence: 21 ms, and 2.2 ms more for each degree.</summary>
    public double Saccade(double x, double y, double start)
    {
        var degrees = double.Hypot(x - face.Planned(FacePart.GazeX), y - face.Planned(FacePart.GazeY));
        var seconds = dice.Around((0.021 + 0.0022 * degrees) * traits.SaccadeSlowness, 0.08);
        face.Move(FacePart.GazeX, x, start, seconds);
        return face.Move(FacePart.GazeY, y, start, seconds);
    }

    public double BlinkOnce(double start) => CloseAndOpen(dice.Around(traits.BlinkSeconds, 0.15), start);

    private double ShutEyes(double holdSeconds, double start)
    {
        var size = dice.Around(traits.ShutShare, 0.08);
        var closed = face.Move(FacePart.Lids, 0.85 * size, start, dice.Around(0.13, 0.15));
        face.Move(FacePart.Lids, size, closed, 0.35);
        return face.Move(FacePart.Lids, 0, start + holdSeconds, dice.Around(0.22, 0.15));
    }

    private double Glance(double right, double up, double start)
    {
        var (homeX, homeY) = (face.Planned(FacePart.GazeX), face.Planned(FacePart.GazeY));
        var degrees = dice.Around(traits.GlanceDegrees, 0.09);
        var slant = dice.Between(-0.06, 0.06);
        var x = homeX + degrees * (right + slant * up);
        var y = homeY + degrees * (up + slant * right);
        var arrived = SaccadeWithCorrection(x, y, start, out _);
        var leaves = arrived + dice.Around(traits.GlanceHoldSeconds, 0.2);
        SaccadeWithCorrection(homeX + dice.Between(-1, 1), homeY + dice.Between(-1, 1), leaves, out var settled);
        return settled;
    }

    // A large saccade often falls short, and a small one follows. Returns the end of the large one.
    private double SaccadeWithCorrection(double x, double y, double start, out double settled)
    {
        var shortfall = dice.Chance(0.6) ? dice.Between(0.03, 0.1) : 0;
        var arrived = Saccade(
            double.Lerp(x, face.Planned(FacePart.GazeX), shortfall),
            double.Lerp(y, face.Planned(FacePart.GazeY), shortfall),
            start
        );
        settled = shortfall > 0 ? Saccade(x, y, arrived + dice.Between(0.11, 0.17)) : arrived;
        return arrived;
    }

    private double BlinkQuickly(int count, double start)
    {
        var end = start;
        for (var blink = 0; blink < count; blink++)
        {
            end = CloseAndOpen(dice.Around(0.92 * traits.BlinkSeconds, 0.1), start);
            start = end + dice.Between(0.03, 0.1);
        }
        return end;
    }

    // The lids fall about twice as fast as they rise.
    private double CloseAndOpen(double seconds, double start)
    {
        var closed = face.Move(FacePart.Lids, dice.Around(1, 0.15), start, 0.35 * seconds);
        return face.Move(FacePart.Lids, 0, closed, 0.65 * seconds);
    }

    private double Contract(FacePart muscle, double holdSeconds, double start)
    {
        var tense = face.Move(muscle, dice.Around(1, 0.2), start, dice.Around(0.12, 0.25));
        return face.Move(muscle, 0, tense + dice.Around(holdSeconds, 0.2), dice.Around(0.2, 0.25));
    }

    private double SwingEyes(double start)
    {
        var (homeX, homeY) = (face.Planned(FacePart.GazeX), face.Planned(FacePart.GazeY));
        var time = start;
        for (var side = 1; time < start + RescueSeconds; side = -side)
        {
            // A little on the slant, so that a vertical channel alone sees it too.
            var degrees = side * dice.Around(traits.GlanceDegrees, 0.1);
            time = Saccade(degrees, homeY + 0.1 * degrees, time) + dice.Between(0.22, 0.32);
        }
        return Saccade(homeX, homeY, time);
    }
}
