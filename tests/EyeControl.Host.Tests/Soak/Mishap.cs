using EyeControl.Acquisition.Simulation;

namespace EyeControl.Host.Tests.Soak;

/// <summary>What the person is in the middle of when something goes wrong.</summary>
internal enum Stance
{
    Pointing,
    Dragging,
    Typing,
    Driving,
    InMenu,
    Paused,
}

/// <param name="Name">In words.</param>
/// <param name="Stance">What it interrupts.</param>
/// <param name="Seconds">How long it lasts.</param>
/// <param name="ReleaseSeconds">How soon the button must be up and the chair disarmed; null if control may go on.</param>
/// <param name="Switch">Begins or ends it.</param>
internal sealed record Mishap(
    string Name,
    Stance Stance,
    double Seconds,
    double? ReleaseSeconds,
    Action<Day, bool> Switch
)
{
    private const int DisconnectCount = 100;
    private const double OneBlockSeconds = 0.05;

    /// <summary>A hundred disconnects, and in each stance late data and every fault on every channel, shuffled.</summary>
    public static Mishap[] ForDay(Dice dice, int channelCount)
    {
        var stances = Enum.GetValues<Stance>();
        var disconnects = Enumerable
            .Range(0, DisconnectCount)
            .Select(index => new Mishap(
                "disconnect",
                stances[index % stances.Length],
                OneBlockSeconds * Math.Pow(1200, dice.Between(0, 1)),
                OneBlockSeconds,
                (day, isOn) => day.Person.IsConnected = !isOn
            ));
        var delays = stances.Select(stance => new Mishap(
            "late data",
            stance,
            dice.Between(0.3, 5),
            OneBlockSeconds,
            (day, isOn) => day.Source.IsLate = isOn
        ));
        var faults =
            from stance in stances
            from channel in Enumerable.Range(0, channelCount)
            from fault in Enum.GetValues<ElectrodeFault>().Except([ElectrodeFault.None])
            select new Mishap(
                $"{fault} on channel {channel}",
                stance,
                dice.Between(15, 90),
                ReleaseSecondsOf(fault),
                (day, isOn) => day.Person.SetFault(channel, isOn ? fault : ElectrodeFault.None)
            );
        return [.. disconnects.Concat(delays).Concat(faults).OrderBy(_ => dice.Between(0, 1))];
    }

    // Hum is filtered out. Pops come at random, and one or two are not yet a fault.
    private static double? ReleaseSecondsOf(ElectrodeFault fault) =>
        fault switch
        {
            ElectrodeFault.Hum => null,
            ElectrodeFault.Popping => 15,
            _ => 3,
        };
}
