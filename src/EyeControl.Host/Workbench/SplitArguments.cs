using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Detection.Evaluation;

namespace EyeControl.Host.Workbench;

/// <summary>The options that choose a cross-validation's folds.</summary>
internal sealed class SplitArguments
{
    private const int MostFolds = 1000;

    public Option<string> Split { get; } =
        new("--split")
        {
            Description = "What is held out: whole recordings or blocks of time, within each person; or whole people.",
            HelpName = "recording|time|person",
        };

    public Option<string> Folds { get; } =
        new("--folds")
        {
            Description = "The number of folds. Without it, one for each recording or person, or five blocks of time.",
            HelpName = "K",
        };

    public void AddTo(Command command)
    {
        command.Options.Add(Split);
        command.Options.Add(Folds);
    }

    /// <summary>The split that was asked for, or null.</summary>
    public SplitKind? Kind(ParseResult parsed) =>
        parsed.GetValue(Split)?.ToLowerInvariant() switch
        {
            null => null,
            "recording" => SplitKind.Recording,
            "time" => SplitKind.Time,
            "person" => SplitKind.Person,
            var other => throw new InputException($"There is no split by '{other}'; choose recording, time or person."),
        };

    public SplitPlan Plan(ParseResult parsed, SplitKind? kind, IReadOnlyList<LabelledRecording> recordings)
    {
        var folds = WholeNumberOption.Read(parsed, Folds, 2, MostFolds);
        return kind switch
        {
            SplitKind.Recording => Splits.ByRecording(recordings, folds),
            SplitKind.Time => Splits.ByTime(recordings, folds),
            SplitKind.Person => Splits.ByPerson(recordings, folds),
            _ => Splits.Suited(recordings, folds),
        };
    }
}
