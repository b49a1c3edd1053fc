using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace EyeControl.Detection.Monitoring.Bioimpedance;

internal sealed record Impedance(double Ohms);

/// <summary>A steady output voltage, what it is in ohms, and its row of the user's table.</summary>
internal sealed record ImpedanceReading(double Volts, Finding<Impedance> Impedance, Finding<VoltageClass> Class)
{
    private const double LargestScatterVolts = 0.05;
    private const double RailMarginVolts = 0.03;
    private const double LargestOvershoot = 0.1;

    /// <param name="volts">About a second of the rectified output.</param>
    /// <param name="settings">The calibration and the table.</param>
    public static Finding<ImpedanceReading> Of(IReadOnlyCollection<double> volts, BioimpedanceSettings settings)
    {
        var present = volts.Where(double.IsFinite).ToArray();
        if (present.Length < 2 || present.Length * 2 < volts.Count)
        {
            return new CannotTell("too few samples have arrived");
        }
        var (mean, scatter) = present.MeanStandardDeviation();
        return scatter > LargestScatterVolts
                ? new CannotTell("the voltage is unsteady, as with movement or a loose electrode")
            : mean > BioimpedanceSettings.FullScaleVolts - RailMarginVolts
                ? new CannotTell("the voltage is at its upper limit, as when an electrode is off")
            : mean < RailMarginVolts
                ? new CannotTell("there is no voltage, so no current flows or the sensing electrodes are off")
            : new ImpedanceReading(mean, ToOhms(mean, settings), Classify(mean, settings.Table));
    }

    /// <summary>Straight lines from resistor to resistor, since the rectifier's diodes bend the curve.</summary>
    private static Finding<Impedance> ToOhms(double volts, BioimpedanceSettings settings)
    {
        var points = settings
            .Resistors.Where(resistor => Math.Abs(resistor.FrequencyHz - settings.FrequencyHz) < 1)
            .GroupBy(
                resistor => resistor.Ohms,
                (ohms, readings) => (Ohms: ohms, Volts: readings.Average(reading => reading.Volts))
            )
            .OrderBy(point => point.Ohms)
            .ToArray();
        if (points.Length < 2)
        {
            return new CannotTell(
                Invariant($"two known resistors must first be measured at {settings.FrequencyHz} Hz")
            );
        }
        if (points.Zip(points.Skip(1)).Any(pair => pair.Second.Volts <= pair.First.Volts))
        {
            return new CannotTell("a larger resistor gave no larger voltage, so the calibration must be repeated");
        }
        var upper = Math.Clamp(points.Count(point => point.Volts < volts), 1, points.Length - 1);
        var (low, high) = (points[upper - 1], points[upper]);
        var ohms = double.Lerp(low.Ohms, high.Ohms, (volts - low.Volts) / (high.Volts - low.Volts));
        return ohms < (1 - LargestOvershoot) * points[0].Ohms || ohms > (1 + LargestOvershoot) * points[^1].Ohms
            ? new CannotTell(Invariant($"it lies outside the calibrated {points[0].Ohms} to {points[^1].Ohms} ohms"))
            : new Impedance(ohms);
    }

    private static Finding<VoltageClass> Classify(double volts, IReadOnlyList<VoltageClass> table) =>
        table.Where(row => row.FromVolts <= volts).MaxBy(row => row.FromVolts) is { } found
            ? found
            : new CannotTell("no row of the table covers this voltage");
}
