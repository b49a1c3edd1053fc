using EyeControl.Acquisition;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Drivers;

namespace EyeControl.Actuators.Tests.Wheelchair;

public sealed class ChairSettingsTests
{
    [Fact]
    public void Address_NamesTheBackEnd()
    {
        Assert.Equal(ChairKind.Simulated, ChairAddress.Parse(" SIM").Kind);
        Assert.Equal(new(ChairKind.Firmware, "COM4", 115200), ChairAddress.Parse("COM4"));
        Assert.Equal(new(ChairKind.Sabertooth, "COM4", 9600, 128), ChairAddress.Parse("sabertooth:COM4"));
        Assert.Equal(new(ChairKind.Sabertooth, "COM4", 38400, 130), ChairAddress.Parse("Sabertooth:COM4, 130,38400"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("auto")]
    [InlineData("sabertooth:")]
    [InlineData("sabertooth:COM4,127")]
    [InlineData("sabertooth:COM4,128,2400")]
    [InlineData("sabertooth:COM4,128,9600,1")]
    public void Address_Malformed_IsRefused(string text) =>
        Assert.Throws<InputException>(new ChairSettings { Port = text }.Validate);

    [Fact]
    public void Settings_WithoutABound_AreRefusedByName()
    {
        new ChairSettings().Validate();

        Assert.All(
            new (string Name, ChairSettings Settings)[]
            {
                ("speed_ceiling", new() { SpeedCeiling = 1 }),
                ("speed_levels", new() { SpeedLevels = 0 }),
                ("turn_speed", new() { TurnSpeed = -0.1 }),
                ("move_seconds", new() { MoveSeconds = double.NaN }),
                ("turn_seconds", new() { TurnSeconds = 60 }),
                ("idle_seconds", new() { IdleSeconds = double.PositiveInfinity }),
                ("step_seconds", new() { StepSeconds = 0 }),
            },
            bad =>
                Assert.Contains(
                    bad.Name,
                    Assert.Throws<InputException>(bad.Settings.Validate).Message,
                    StringComparison.Ordinal
                )
        );
    }
}
