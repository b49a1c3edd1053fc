using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Host.Profiles;

namespace EyeControl.SystemTests.Chair;

/// <summary>The real program, joined to a person and the compiled firmware over pseudo-terminals.</summary>
/// <remarks>On a busy machine a stall rightly disarms the chair, so getting under way is tried until it works.</remarks>
internal sealed class Drive : IDisposable
{
    private const int Attempts = 25;
    private const double GestureSeconds = 1.3;

    private static readonly Lazy<Profile> Calibrated = new(() =>
        Profile.Starter with
        {
            Detection = Calibrator
                .Calibrate(
                    [SimulatedRecordings.Calibration(WiredChair.PersonSeed)],
                    new CalibrationOptions { Classifier = ClassifierKind.Threshold }
                )
                .Profile,
            Chair = new ChairSettings { MoveSeconds = 10 },
        }
    );

    private readonly Product _product = new();

    public Drive()
    {
        ProfileFile.Save(Calibrated.Value, _product.Files.PathOf("profile.json"));
        World = new WiredChair(_product.Files);
        Program = Launch();
    }

    public WiredChair World { get; }

    public ChildProcess Program { get; private set; }

    public bool IsArmed => World.Uno.Output(ChairBoard.ArmedLamp) > 0;

    /// <summary>The log's lines so far, each as its event and reason.</summary>
    public string[] Log =>
        [
            .. Directory
                .GetFiles(_product.Files.Root, "chair-*.tsv", SearchOption.AllDirectories)
                .Order()
                .SelectMany(path => File.ReadLines(path).Skip(1))
                .Select(line => string.Join(' ', line.Split('\t').Skip(3).Take(2))),
        ];

    public void Restart()
    {
        Program.Dispose();
        Program = Launch();
    }

    public void Arm() => Persist(() => IsArmed, TryToArm);

    /// <summary>Drives off and causes the fault. Returns the simulated time of the fault.</summary>
    public double Suffer(Action fault)
    {
        double? seconds = null;
        Persist(
            () => (seconds = World.InMidDrive(fault)) is not null,
            () =>
            {
                Arm();
                Make("down down", until: () => World.IsUnderWay);
            }
        );
        return seconds.GetValueOrDefault();
    }

    public void Make(string gestures, Func<bool>? until = null)
    {
        var seconds = World.Person.TimeSeconds + 0.3;
        foreach (var gesture in gestures.Split(' '))
        {
            World.Person.PerformAt(gesture, seconds);
            seconds += GestureSeconds;
        }
        Wait.Until(() => until?.Invoke() == true || World.Person.TimeSeconds > seconds + 0.5, "the gestures are made");
    }

    public void Rest(double seconds)
    {
        var end = World.Person.TimeSeconds + seconds;
        Wait.Until(() => World.Person.TimeSeconds > end, "the person has rested");
    }

    public void Dispose()
    {
        Program.Dispose();
        World.Dispose();
        _product.Dispose();
    }

    private void TryToArm()
    {
        Rest(2.2);
        Make("left right up down right left", until: () => IsArmed);
    }

    private void Persist(Func<bool> isDone, Action attempt)
    {
        for (var count = 0; !isDone(); count++)
        {
            Assert.True(count < Attempts && !Program.HasExited, $"Gave up: {string.Join(", ", Log)}\n{Program.Error}");
            attempt();
        }
    }

    private ChildProcess Launch()
    {
        var program = _product.Start([
            .. "run --mode wheelchair --headless --board text --baud 115200 --rate 250".Split(' '),
            .. new[] { "--source", World.AmplifierCable.PortPath, "--chair", World.ChairCable.PortPath },
            .. new[] { "--profile", _product.Files.PathOf("profile.json") },
        ]);
        Wait.Until(
            () => program.HasExited || program.Error.Contains("Running in", StringComparison.Ordinal),
            "the program runs",
            patienceSeconds: 600
        );
        return program;
    }
}
