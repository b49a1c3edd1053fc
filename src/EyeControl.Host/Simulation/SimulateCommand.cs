using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Cli;

namespace EyeControl.Host.Simulation;

/// <summary><c>simulate</c>: writes a simulated person's recording and its events file.</summary>
internal sealed class SimulateCommand : ICliCommand
{
    private readonly Option<string> _out = new("--out")
    {
        Description = "The recording to write.",
        HelpName = "REC",
        Required = true,
    };
    private readonly Option<int> _seed = new("--seed")
    {
        Description = "Picks the person.",
        DefaultValueFactory = _ => 1,
    };
    private readonly Option<string> _frontEnd = new("--front-end")
    {
        Description = "The amplifier to imitate. Without one: heog, veog and emg, DC-coupled.",
        HelpName = "NAME",
    };
    private readonly Option<bool> _calibration = new("--calibration") { Description = "Follow the calibration cues." };
    private readonly Option<string> _gestures = new("--gestures")
    {
        Description = "Make these gestures, one after another.",
        HelpName = "left,up,...",
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("simulate", "Write a simulated person's recording and its events file.")
        {
            _out,
            _seed,
            _frontEnd,
            _calibration,
            _gestures,
        };
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetRequiredValue(_out);
        RecordingWriter.CheckExtension(path);
        var clip = Simulate(parsed);
        RecordingWriter.Save(path, clip);
        terminal.Error.WriteLine($"Wrote {path}: {clip.DurationSeconds:0.0} s, {clip.Events.Count} events.");
    }

    private SignalClip Simulate(ParseResult parsed)
    {
        var seed = parsed.GetValue(_seed);
        var frontEnd = parsed.GetValue(_frontEnd) is { } name ? FrontEndPresets.Named(name) : null;
        return (parsed.GetValue(_calibration), parsed.GetValue(_gestures)) switch
        {
            (true, null) => SimulatedRecordings.Calibration(seed, frontEnd),
            (false, { } list) => SimulatedRecordings.Gestures(seed, Labels(list), frontEnd),
            _ => throw new InputException("Say what the person does with exactly one of --calibration and --gestures."),
        };
    }

    private static IEnumerable<string> Labels(string list) =>
        list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(name => GestureNames.Parse(name)?.ToName() ?? name.ToLowerInvariant());
}
