using EyeControl.Acquisition.Simulation;

namespace EyeControl.SystemTests.Chair;

/// <summary>Every way of failing in mid-drive, seen at the motor pins. The drives run in real time, so side by side.</summary>
[CollectionDefinition(DisableParallelization = true)]
[Collection(typeof(ChairFaultTests))]
public sealed class ChairFaultTests
{
    private const double LinkSeconds = 0.25;
    private const double SwitchSeconds = 0.02;
    private const string Stalled = "keep_alive_missed no_answer interrupted";

    private static readonly Dictionary<string, Fault> Faults = new()
    {
        ["program killed"] = new(drive => drive.Program.Signal("KILL"), drive => drive.Restart(), Reasons: null),
        ["program frozen"] = new(drive => drive.Program.Signal("STOP"), drive => drive.Program.Signal("CONT")),
        ["chair cable pulled"] = new(drive => drive.World.ChairCable.Pull(), drive => drive.World.ChairCable.PlugIn()),
        ["amplifier cable pulled"] = new(
            drive => drive.World.AmplifierCable.Pull(),
            drive => drive.World.AmplifierCable.PlugIn(),
            WithinSeconds: 1
        ),
        ["bytes corrupted"] = Tamper(Tampering.Corrupt),
        ["bytes dropped"] = Tamper(Tampering.Drop),
        ["bytes delayed"] = Tamper(Tampering.Delay),
        ["electrode off"] = new(
            drive => drive.World.Person.SetFault(1, ElectrodeFault.Loose),
            drive => drive.World.Person.SetFault(1, ElectrodeFault.None),
            WithinSeconds: 2,
            "interrupted"
        ),
        ["firmware hangs"] = new(drive => drive.World.Uno.Hang(), _ => { }, SwitchSeconds, "restarted"),
        ["power returns"] = new(drive => drive.World.Uno.Reset(), _ => { }, SwitchSeconds, "restarted"),
        ["stop switch opens"] = new(
            drive => drive.World.Uno.SetPin(ChairBoard.StopSwitch, high: null),
            drive => drive.World.Uno.SetPin(ChairBoard.StopSwitch, high: false),
            SwitchSeconds,
            "stop_switch"
        ),
    };

    private static readonly Lazy<Dictionary<string, Task<string>>> Outcomes = new(() =>
        Faults.ToDictionary(
            fault => fault.Key,
            fault => Task.Factory.StartNew(() => Survive(fault.Value), TaskCreationOptions.LongRunning)
        )
    );

    public static TheoryData<string> Names => [.. Faults.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task FaultInMidDrive_EndsStopped_AndStaysStoppedUntilArmedAgain(string fault)
    {
        Firmware.Simulator();
        Firmware.Sketch("wheelchair");

        var summary = await Outcomes.Value[fault];

        TestContext.Current.TestOutputHelper?.WriteLine(summary);
    }

    private static Fault Tamper(Tampering how) =>
        new(drive => drive.World.Tampering = how, drive => drive.World.Tampering = Tampering.None);

    private static string Survive(Fault fault)
    {
        using var drive = new Drive();
        var (delaySeconds, reason) = StopAndStayStopped(drive, fault);
        // A stall can get in first and give its own reason. The stop is checked each time all the same.
        for (var retries = 5; retries > 0 && !fault.Explains(reason) && Stalled.Split(' ').Contains(reason); retries--)
        {
            (delaySeconds, reason) = StopAndStayStopped(drive, fault);
        }
        Assert.True(fault.Explains(reason), string.Join(", ", drive.Log));
        // This shows that the chair stayed still by refusal, and not because a link was still down.
        drive.Arm();
        return $"Motors off after {delaySeconds * 1000:0} ms: {string.Join(", ", drive.Log)}";
    }

    private static (double DelaySeconds, string Reason) StopAndStayStopped(Drive drive, Fault fault)
    {
        var uno = drive.World.Uno;
        var faultSeconds = drive.Suffer(() => fault.Cause(drive));
        Wait.Until(() => uno.IsBraked() && !drive.IsArmed, "the chair stops and disarms");
        var stopSeconds = uno.LastMotorChange();
        var delaySeconds = stopSeconds - (fault.WithinSeconds is null ? drive.World.LastCommandSeconds : faultSeconds);
        Assert.InRange(delaySeconds, 0, fault.WithinSeconds ?? LinkSeconds);

        drive.Rest(0.5);
        fault.Mend(drive);
        drive.Rest(1.5);
        drive.Make("down down");

        Assert.Equal((true, false, stopSeconds), (uno.IsBraked(), drive.IsArmed, uno.LastMotorChange()));
        Wait.Until(() => fault.Reasons is null || LastLine() is ["disarmed", _], "the stop is logged");
        return (delaySeconds, LastLine()[^1]);

        string[] LastLine() => drive.Log.LastOrDefault("").Split(' ');
    }

    /// <param name="Cause">Breaks something.</param>
    /// <param name="Mend">Puts it right again.</param>
    /// <param name="WithinSeconds">From the fault to motors off. Null counts from the last valid frame instead.</param>
    /// <param name="Reasons">What the log may say; null if the program cannot write it.</param>
    private sealed record Fault(
        Action<Drive> Cause,
        Action<Drive> Mend,
        double? WithinSeconds = null,
        string? Reasons = Stalled
    )
    {
        public bool Explains(string reason) => Reasons?.Split(' ').Contains(reason) ?? true;
    }
}
