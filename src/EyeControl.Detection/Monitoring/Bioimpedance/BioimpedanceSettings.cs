using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards.Amplifier;
using static System.FormattableString;

namespace EyeControl.Detection.Monitoring.Bioimpedance;

/// <summary>The voltage that a known resistor gave in place of the body.</summary>
internal sealed record ResistorReading(double Ohms, double Volts, double FrequencyHz);

/// <summary>One row of the table: a reading from this voltage up to the next row's gets this label.</summary>
internal sealed record VoltageClass(string Label, double FromVolts);

/// <summary>The generator's frequency, the board's calibration and the user's table.</summary>
internal sealed record BioimpedanceSettings
{
    public const double LowestFrequencyHz = MagdalenaControls.LowestHz;
    public const double HighestFrequencyHz = MagdalenaControls.HighestHz;
    public const double FullScaleVolts = 5;

    public double FrequencyHz { get; init; } = 50_000;

    public IReadOnlyList<ResistorReading> Resistors { get; init; } = [];

    /// <summary>The edges lie halfway between the three published points: 1.63, 2.87 and 3.35 V.</summary>
    public IReadOnlyList<VoltageClass> Table { get; init; } = [new("low", 0), new("normal", 2.25), new("high", 3.11)];

    /// <summary>Adds a reading at the present frequency, in place of an earlier one of the same resistor.</summary>
    public BioimpedanceSettings WithResistor(double ohms, double volts) =>
        this with
        {
            Resistors =
            [
                .. Resistors
                    .Where(known => (known.Ohms, known.FrequencyHz) != (ohms, FrequencyHz))
                    .Append(new(ohms, Math.Round(volts, 4), FrequencyHz))
                    .OrderBy(known => (known.FrequencyHz, known.Ohms)),
            ],
        };

    public void Validate()
    {
        SettingCheck.RequireWithin(
            "The generator's frequency",
            FrequencyHz,
            LowestFrequencyHz,
            HighestFrequencyHz,
            "Hz"
        );
        if (Resistors?.All(row => row is not null) != true || Table?.All(row => row is not null) != true)
        {
            throw SettingCheck.Missing("monitoring.bioimpedance.resistors or .table");
        }
        foreach (var resistor in Resistors)
        {
            SettingCheck.RequireWithin("A calibration resistor", resistor.Ohms, 1, 1_000_000, "ohms");
            SettingCheck.RequireWithin("A calibration resistor's voltage", resistor.Volts, 0, FullScaleVolts, "V");
        }
        foreach (var row in Table)
        {
            if (string.IsNullOrWhiteSpace(row.Label))
            {
                throw new InputException("A row of the bioimpedance table has no label; name it or remove it.");
            }
            SettingCheck.RequireWithin(
                $"The voltage of the class '{row.Label}'",
                row.FromVolts,
                0,
                FullScaleVolts,
                "V"
            );
        }
        if (Table.GroupBy(row => row.FromVolts).FirstOrDefault(rows => rows.Count() > 1) is { } twins)
        {
            throw new InputException(
                Invariant($"Two rows of the bioimpedance table start at {twins.Key} V; change or remove one.")
            );
        }
    }

    public bool Equals(BioimpedanceSettings? other) =>
        other is not null
        && FrequencyHz == other.FrequencyHz
        && Resistors.SequenceEqual(other.Resistors)
        && Table.SequenceEqual(other.Table);

    public override int GetHashCode() => HashCode.Combine(FrequencyHz, Resistors.Count, Table.Count);
}
