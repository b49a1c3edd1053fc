using EyeControl.Acquisition;
using EyeControl.Detection.Monitoring;
using EyeControl.Detection.Monitoring.Bioimpedance;

namespace EyeControl.Detection.Tests.Monitoring;

public sealed class ImpedanceTests
{
    private static readonly BioimpedanceSettings Calibrated = new()
    {
        Resistors = [new(500, 4, 50_000), new(100, 0.5, 50_000), new(300, 2, 50_000)],
    };

    [Theory]
    [InlineData(1.63, "low")]
    [InlineData(2.87, "normal")]
    [InlineData(3.35, "high")]
    public void PublishedPoints_FallInTheirClassesButHaveNoOhmsUncalibrated(double volts, string label)
    {
        var reading = Read(volts, new());

        Assert.Equal(label, reading?.Class.Value?.Label);
        Assert.False(reading?.Impedance.IsKnown);
    }

    [Theory]
    [InlineData(1.25, 200)]
    [InlineData(2, 300)]
    [InlineData(3.5, 450)]
    public void Voltage_IsInterpolatedBetweenTheNearestResistors(double volts, double ohms) =>
        Assert.Equal(ohms, Read(volts, Calibrated)?.Impedance.Value?.Ohms ?? 0, 1e-9);

    [Fact]
    public void CalibrationThatDoesNotApply_GivesNoOhms()
    {
        Assert.Contains("outside", Read(4.8, Calibrated)?.Impedance.Reason, StringComparison.Ordinal);
        Assert.Contains(
            "100000 Hz",
            Read(2, Calibrated with { FrequencyHz = 100_000 })?.Impedance.Reason,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "repeated",
            Read(2, Calibrated with { Resistors = [.. Calibrated.Resistors, new(400, 1, 50_000)] })?.Impedance.Reason,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData(0, 0, "no voltage")]
    [InlineData(5, 5, "limit")]
    [InlineData(2, 2.4, "unsteady")]
    [InlineData(double.NaN, 2, "samples")]
    public void UnusableVoltage_GivesTheReason(double first, double second, string reason) =>
        Assert.Contains(reason, ImpedanceReading.Of([first, second], Calibrated).Reason, StringComparison.Ordinal);

    [Fact]
    public void EditedTable_DecidesTheClassInAnyOrder()
    {
        var settings = new BioimpedanceSettings { Table = [new("dry", 3), new("wet", 1)] };

        Assert.Equal(
            [null, "wet", "dry"],
            new[] { 0.5, 2, 3 }.Select(volts => Read(volts, settings)?.Class.Value?.Label)
        );
    }

    [Fact]
    public void SettingsThatMakeNoSense_AreRefused()
    {
        MonitoringSettings[] bad =
        [
            new() { HeartAlarm = new() { LowBpm = 130 } },
            new() { HeartAlarm = new() { HighBpm = double.NaN } },
            new() { Bioimpedance = new() { FrequencyHz = 50 } },
            new() { Bioimpedance = new() { Table = [new("a", 1), new("b", 1)] } },
            new() { Bioimpedance = new() { Table = [new(" ", 1)] } },
            new() { Bioimpedance = new() { Resistors = [new(-5, 1, 50_000)] } },
        ];

        new MonitoringSettings().Validate();
        Assert.All(bad, settings => Assert.Throws<InputException>(settings.Validate));
    }

    private static ImpedanceReading? Read(double volts, BioimpedanceSettings settings) =>
        ImpedanceReading.Of([volts, volts], settings).Value;
}
