using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Detection;
using EyeControl.Detection.Evaluation;
using EyeControl.Detection.Learning;
using EyeControl.Host.Cli;
using EyeControl.Host.Detecting;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Workbench;

/// <summary><c>train</c>: cross-validates one classifier and writes it into a profile, or rebuilds the starter model.</summary>
internal sealed class TrainCommand : ICliCommand
{
    private const int UsualSeed = 1;
    private const int LargestSeed = 1_000_000;

    private readonly Option<string> _out = new("--out")
    {
        Description = "The profile to write. One that exists keeps its other settings.",
        HelpName = "PROFILE",
        Required = true,
    };
    private readonly Option<string> _classifier = new("--classifier", "--trainer")
    {
        Description = $"One of {Contender.Names}.",
        HelpName = "NAME",
        DefaultValueFactory = _ => Contender.Usual.Name,
    };
    private readonly Option<bool> _starter = new("--starter")
    {
        Description = "Rebuild the starter model from simulated people, and write it to --out.",
    };
    private readonly Option<string> _seed = new("--seed")
    {
        Description = $"With --starter: picks the simulated people. Without it, {UsualSeed}.",
        HelpName = "N",
    };
    private readonly StudyArguments _study = new();
    private readonly SplitArguments _split = new();
    private readonly ReportArguments _reports = new();

    public Command Build(Terminal terminal)
    {
        var command = new Command(
            "train",
            "Cross-validate a classifier on labelled recordings, and write it into a profile."
        )
        {
            _out,
            _classifier,
        };
        _split.AddTo(command);
        _reports.AddTo(command);
        _study.AddTo(command);
        command.Options.Add(_starter);
        command.Options.Add(_seed);
        command.SetAction(parsed =>
        {
            var output = parsed.GetRequiredValue(_out);
            ProfileOutput.Check(output, terminal.Warn);
            if (parsed.GetValue(_starter))
            {
                TrainStarter(parsed, output, terminal);
            }
            else
            {
                TrainProfile(parsed, output, terminal);
            }
        });
        return command;
    }

    private static T Fitting<T>(Terminal terminal, Func<T> fit) =>
        ProgressBars.Show(terminal, ["fitting"], 1, _ => fit());

    private void TrainProfile(ParseResult parsed, string output, Terminal terminal)
    {
        if (parsed.GetValue(_seed) is not null)
        {
            throw new InputException("--seed goes with --starter; training on recordings is repeatable without it.");
        }
        var (contender, rules) = (Contender.Named(parsed.GetRequiredValue(_classifier)), _study.Rules(parsed));
        var (recordings, files) = _study.Read(parsed, _study.Paths(parsed), rules, needsCues: true, terminal);
        var isPooled = Training.AreOfSeveralPeople(recordings);
        var kind = _split.Kind(parsed);
        if (isPooled && kind is not (null or SplitKind.Person))
        {
            throw new InputException(
                "A model of several people is tested by person; leave out --split, or give --person same if these are one person's."
            );
        }
        var plan = _split.Plan(parsed, isPooled ? SplitKind.Person : kind, recordings);
        _reports.Check(parsed, files, output, ProfileFile.LastGoodPath(output));
        var result = ProgressBars.Show(terminal, [contender.Name], plan.Folds.Count, step =>
            new Evaluator(rules, step).CrossValidate(plan, [contender])
        );
        _reports.Write(parsed, result, terminal);
        var profile = Fitting(terminal, () => Training.Fit(recordings, contender, result.Scorecards[0]));
        ProfileOutput.Save(output, profile);
        var leftOut = GestureList.Of(
            recordings.SelectMany(recording => recording.Whole.CuedCommands).Except(profile.Gestures)
        );
        if (leftOut.Length > 0)
        {
            terminal.Warn($"Left out of the profile as unreliable: {leftOut}.");
        }
        terminal.Error.WriteLine(
            $"Saved the profile as '{output}'. It detects {GestureList.Of(profile.Gestures)}{(isPooled ? ", and is calibrated for nobody in particular" : "")}."
        );
    }

    private void TrainStarter(ParseResult parsed, string output, Terminal terminal)
    {
        var stray = parsed
            .CommandResult.Command.Options.Except([_out, _starter, _seed])
            .FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false });
        if (stray is not null || _study.HasPaths(parsed))
        {
            throw new InputException(
                $"The starter model is always made the same way, from simulated people; leave out {stray?.Name ?? "the recordings"}."
            );
        }
        var seed = WholeNumberOption.Read(parsed, _seed, 0, LargestSeed) ?? UsualSeed;
        if (File.Exists(output) && ProfileJson.VersionOf(TextFile.ReadAllText(output)) is not null)
        {
            throw new InputException($"'{output}' is someone's profile; write the starter model to another file.");
        }
        var model = Fitting(terminal, () => StarterTrainer.Train(seed));
        AtomicFile.WriteAllText(output, StarterModel.ToJson(model));
        terminal.Error.WriteLine(
            $"Saved the starter model as '{output}'. It detects {GestureList.Of(model.Gestures)}."
        );
    }
}
