using System.CommandLine;
using System.Globalization;
using EyeControl.Acquisition;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Recordings.Events;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Actuators.Planning;
using EyeControl.Actuators.Pointing;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Cli;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Simulation;

/// <summary><c>simulate</c>: writes a simulated person's recording and its events file.</summary>
internal sealed class SimulateCommand : ICliCommand
{
    private const int GoalTake = 4;
    private const double HighestErrorRate = 0.3;

    private readonly Option<string> _out = new("--out")
    {
        Description = "The recording to write.",
        HelpName = "REC",
        Required = true,
    };
    private readonly Option<int> _seed = SeedOption.Create();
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
    private readonly Option<string> _click = new("--click")
    {
        Description = "Click this point of a 1920 x 1080 screen, starting in cursor mode.",
        HelpName = "X,Y",
    };
    private readonly Option<string> _type = new("--type")
    {
        Description = "Type this, starting in keyboard mode.",
        HelpName = "TEXT",
    };
    private readonly Option<double?> _errorRate = NumberOption.Create(
        "--error-rate",
        "SHARE",
        "For --click and --type: the share of gestures made wrongly and then corrected, such as 0.05."
    );
    private readonly ProfileArgument _profile = new();

    public Command Build(Terminal terminal)
    {
        var command = new Command("simulate", "Write a simulated person's recording and its events file.")
        {
            _out,
            _seed,
            _frontEnd,
            _calibration,
            _gestures,
            _click,
            _type,
            _profile.Option,
            _errorRate,
        };
        command.SetAction(parsed => Run(parsed, terminal));
        return command;
    }

    private static string[] ParseLabels(string list) =>
        list.Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) is [_, ..] names
            ? Array.ConvertAll(names, name => GestureNames.Parse(name)?.ToName() ?? name.ToLowerInvariant())
            : throw new InputException("--gestures names no gesture; give a list such as left,up,frontalis.");

    private static PixelPoint ParsePoint(string text) =>
        text.Split(',') is [var across, var down]
        && int.TryParse(across, CultureInfo.InvariantCulture, out var x)
        && int.TryParse(down, CultureInfo.InvariantCulture, out var y)
        && ScreenLayout.FullHd.Bounds.Contains(new PixelPoint(x, y))
            ? new PixelPoint(x, y)
            : throw new InputException($"'{text}' is no point of the screen; give --click X,Y from 0,0 to 1919,1079.");

    private void Run(ParseResult parsed, Terminal terminal)
    {
        var path = parsed.GetRequiredValue(_out);
        RecordingWriter.CheckExtension(path);
        var clip = Simulate(parsed, terminal);
        RecordingWriter.Save(path, clip);
        // Only tables get an events file by themselves, since the other formats hold their own.
        EventsFile.Write(EventsFile.PathBeside(path), clip.Events);
        var gestures = clip.Events.Count == 1 ? "1 gesture" : $"{clip.Events.Count} gestures";
        terminal.Error.WriteLine($"Wrote {path}: {gestures} in {clip.DurationSeconds:0.0} s.");
    }

    private SignalClip Simulate(ParseResult parsed, Terminal terminal)
    {
        var seed = parsed.GetValue(_seed);
        var frontEnd = parsed.GetValue(_frontEnd) is { } name ? FrontEndPresets.Named(name) : null;
        var errorRate = parsed.GetValue(_errorRate) ?? 0;
        if (errorRate is not (>= 0 and <= HighestErrorRate))
        {
            throw new InputException(
                $"--error-rate is {errorRate}; give a share from 0 to {HighestErrorRate}, such as 0.05."
            );
        }
        return (
            parsed.GetValue(_calibration),
            parsed.GetValue(_gestures),
            parsed.GetValue(_click),
            parsed.GetValue(_type)
        ) switch
        {
            (true, null, null, null) when errorRate == 0 => SimulatedRecordings.Calibration(seed, frontEnd),
            (false, { } list, null, null) when errorRate == 0 => SimulatedRecordings.Gestures(
                seed,
                ParseLabels(list),
                frontEnd
            ),
            (false, null, { } point, null) => Pursue(new ClickGoal(ParsePoint(point))),
            (false, null, null, "") => throw new InputException("--type has no text; give the words to type."),
            (false, null, null, { } text) => Pursue(new TypingGoal(text)),
            _ => throw new InputException(
                errorRate == 0
                    ? "Say what the person does with exactly one of --calibration, --gestures, --click and --type."
                    : "--error-rate needs a goal to correct toward; give exactly one of --click and --type."
            ),
        };

        SignalClip Pursue(IGoal goal)
        {
            using var person = new SimulatedPerson(seed, frontEnd, GoalTake);
            var profile = _profile.Load(parsed, terminal);
            return new GoalRun(person, profile, goal.StartMode) { ErrorRate = errorRate, Dice = new Dice(seed) }.Record(
                goal
            );
        }
    }
}
