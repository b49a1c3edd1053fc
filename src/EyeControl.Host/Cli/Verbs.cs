using EyeControl.Host.App;
using EyeControl.Host.App.Startup;
using EyeControl.Host.Demo;
using EyeControl.Host.Detecting;
using EyeControl.Host.Doctor;
using EyeControl.Host.Monitoring.Bioimpedance;
using EyeControl.Host.Monitoring.Commands;
using EyeControl.Host.Recorder;
using EyeControl.Host.Recordings;
using EyeControl.Host.Running;
using EyeControl.Host.Simulation;
using EyeControl.Host.Workbench;

namespace EyeControl.Host.Cli;

/// <summary>A verb by name, so that the one asked for can be built without loading the rest.</summary>
internal sealed record Verb(string Name, Func<ICliCommand> Create);

/// <summary>Every verb, in the order of <c>--help</c>.</summary>
internal static class Verbs
{
    public static IReadOnlyList<Verb> All { get; } =
    [
        new("app", () => new AppCommand()),
        new("demo", () => new DemoCommand()),
        new("doctor", () => new DoctorCommand()),
        new("calibrate", () => new CalibrateCommand()),
        new("run", () => new RunCommand()),
        new("pause", () => new PauseCommand()),
        new("record", () => new RecordCommand()),
        new("simulate", () => new SimulateCommand()),
        new("info", () => new InfoCommand()),
        new("convert", () => new ConvertCommand()),
        new("detect", () => new DetectCommand()),
        new("train", () => new TrainCommand()),
        new("evaluate", () => new EvaluateCommand()),
        new("ecg", () => new EcgCommand()),
        new("eeg", () => new EegCommand()),
        new("emg", () => new EmgCommand()),
        new("spectrum", () => new SpectrumCommand()),
        new("stages", () => new StagesCommand()),
        new("bioimpedance", () => new BioimpedanceCommand()),
        new("guard", () => new GuardCommand()),
    ];
}
