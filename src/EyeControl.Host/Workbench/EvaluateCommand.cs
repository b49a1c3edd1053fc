using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Detection;
using EyeControl.Detection.Evaluation;
using EyeControl.Host.Cli;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.Workbench;

/// <summary><c>evaluate</c>: compares classifiers on held-out recordings, or tests a finished profile.</summary>
internal sealed class EvaluateCommand : ICliCommand
{
    private readonly Option<string[]> _classifiers = new("--classifier", "--trainer")
    {
        Description = $"Those to compare, with commas between: {Contender.Names}. Without it, all.",
        HelpName = "NAMES",
    };
    private readonly Option<string[]> _test = new("--test")
    {
        Description = "Test on these recordings, after training on REC.",
        HelpName = "REC...",
        AllowMultipleArgumentsPerToken = true,
    };
    private readonly Option<bool> _starter = new("--starter")
    {
        Description = "Test the starter model, without training.",
    };
    private readonly ProfileArgument _profile = new();
    private readonly StudyArguments _study = new();
    private readonly SplitArguments _split = new();
    private readonly ReportArguments _reports = new();

    public Command Build(Terminal terminal)
    {
        _profile.Option.Description = "Test this profile, without training.";
        var command = new Command("evaluate", "Compare classifiers on labelled recordings, or test a profile.")
        {
            _classifiers,
        };
        _split.AddTo(command);
        command.Options.Add(_test);
        command.Options.Add(_profile.Option);
        command.Options.Add(_starter);
        _reports.AddTo(command);
        _study.AddTo(command);
        command.SetAction(parsed => _reports.Write(parsed, Evaluate(parsed, terminal), terminal));
        return command;
    }

    private EvaluationResult Evaluate(ParseResult parsed, Terminal terminal)
    {
        Option? Given(params Option[] options) =>
            options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false });

        Option?[] ways = [Given(_split.Split, _split.Folds), Given(_test), Given(_profile.Option), Given(_starter)];
        if (ways.OfType<Option>().ToList() is [var first, var second, ..])
        {
            throw new InputException(
                $"{first.Name} and {second.Name} ask for different evaluations; give one of them."
            );
        }
        return Given(_profile.Option, _starter) is null ? Compare(parsed, terminal) : TestProfile(parsed, terminal);
    }

    private EvaluationResult Compare(ParseResult parsed, Terminal terminal)
    {
        var contenders = ChosenNames(parsed) is [_, ..] names
            ? [.. names.Select(Contender.Named).Distinct()]
            : Contender.All;
        var (rules, kind) = (_study.Rules(parsed), _split.Kind(parsed));
        var (paths, testPaths) = (_study.Paths(parsed), RecordingPaths.Expand(parsed.GetValue(_test) ?? []));
        var (recordings, files) = _study.Read(parsed, [.. paths, .. testPaths], rules, needsCues: true, terminal);
        var plan =
            testPaths.Count > 0
                ? Splits.Fixed([.. recordings.Take(paths.Count)], [.. recordings.Skip(paths.Count)])
                : _split.Plan(parsed, kind, recordings);
        _reports.Check(parsed, files);
        return ProgressBars.Show(terminal, contenders.Select(contender => contender.Name), plan.Folds.Count, step =>
            new Evaluator(rules, step).CrossValidate(plan, contenders)
        );
    }

    private EvaluationResult TestProfile(ParseResult parsed, Terminal terminal)
    {
        var (path, profile) = (_profile.Locate(parsed), _profile.Load(parsed, terminal).Detection);
        var rules = _study.Rules(parsed);
        var variants = Variants(profile, rules, ChosenNames(parsed));
        rules = rules with { Saccades = rules.Saccades || profile.Saccades };
        var (recordings, files) = _study.Read(parsed, _study.Paths(parsed), rules, needsCues: false, terminal);
        _reports.Check(parsed, path is null ? files : [.. files, path, ProfileFile.LastGoodPath(path)]);
        var plan = Splits.Untrained(recordings, path is null ? "the starter model" : $"the profile '{path}'");
        return ProgressBars.Show(terminal, variants.Select(variant => variant.Name), plan.Folds.Count, step =>
            new Evaluator(rules, step).Test(plan, variants)
        );
    }

    /// <summary>The profile under each classifier that it holds, the one in use first.</summary>
    private static List<(string Name, DetectionProfile Profile)> Variants(
        DetectionProfile profile,
        ScoringRules rules,
        string[] chosen
    )
    {
        // A model of glances says nothing about single saccades.
        var hasModel = profile.HasModel && (profile.Saccades || !rules.Saccades);
        var held = Enum.GetValues<ClassifierKind>()
            .Where(kind => hasModel || kind != ClassifierKind.Ml)
            .OrderBy(kind => kind != profile.Classifier)
            .Select(kind => (Name: kind.ToString().ToLowerInvariant(), Profile: profile with { Classifier = kind }))
            .ToList();
        var names = held.ConvertAll(variant => variant.Name);
        return chosen.Except(names).FirstOrDefault() is { } missing
            ? throw new InputException(
                $"The profile has no classifier '{missing}'; choose {string.Join(" or ", names)}."
            )
            : held.FindAll(variant => chosen.Length == 0 || chosen.Contains(variant.Name));
    }

    private string[] ChosenNames(ParseResult parsed) =>
        [
            .. (parsed.GetValue(_classifiers) ?? []).SelectMany(list =>
                list.ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries)
            ),
        ];
}
