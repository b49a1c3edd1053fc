using EyeControl.Acquisition;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Evaluation;

/// <summary>
/// Deals recordings into folds. A calibration belongs to one person, so the splits by recording and by time stay
/// within each person. A null count of folds leaves out one recording or person at a time.
/// </summary>
internal static class Splits
{
    private const int UsualTimeBlocks = 5;

    /// <summary>By recording where that leaves every gesture something to be learned from, and otherwise by time.</summary>
    public static SplitPlan Suited(IReadOnlyList<LabelledRecording> recordings, int? folds) =>
        WithinEachPerson(recordings, own =>
            own.Count > 1 && CuedInOneRecording(own) is { } gesture
                ? InBlocks(own, folds, $"{gesture.ToName()} is cued in only one recording, so each is cut")
                : InRecordings(own, folds)
        );

    public static SplitPlan ByRecording(IReadOnlyList<LabelledRecording> recordings, int? folds) =>
        WithinEachPerson(recordings, own => InRecordings(own, folds));

    public static SplitPlan ByTime(IReadOnlyList<LabelledRecording> recordings, int? folds) =>
        WithinEachPerson(recordings, own => InBlocks(own, folds, "each recording is cut"));

    public static SplitPlan ByPerson(IReadOnlyList<LabelledRecording> recordings, int? folds)
    {
        var people = recordings.GroupBy(recording => recording.Person).ToList();
        if (people.Count < 2)
        {
            throw new InputException(
                $"A split by person needs two people, but every recording is taken for '{people[0].Key}'; give each person a folder, or tell them apart with --person."
            );
        }
        var dealt = Deal(people, folds)
            .Select(heldOut =>
                HoldingOut(
                    string.Join(", ", heldOut.Select(person => person.Key)),
                    SplitKind.Person,
                    recordings,
                    [.. heldOut.SelectMany(person => person)]
                )
            )
            .ToList();
        return new SplitPlan(
            dealt,
            [
                $"Split by person: {people.Count} people in {dealt.Count} folds, each tested without calibration on a model pooled from the others.",
            ]
        );
    }

    /// <summary>Each person is tested on what was learned from their own training recordings, or else from everyone's.</summary>
    public static SplitPlan Fixed(IReadOnlyList<LabelledRecording> train, IReadOnlyList<LabelledRecording> test)
    {
        var known = train.ToLookup(recording => recording.Person);
        var folds = test.GroupBy(recording => recording.Person)
            .Where(person => known.Contains(person.Key))
            .Select(person => new Fold(person.Key, SplitKind.Fixed, Wholes(known[person.Key]), Wholes(person)))
            .ToList();
        List<string> sentences =
            folds.Count > 0 ? ["Fixed split: each person is tested on a model of their own training recordings."] : [];
        if (test.Where(recording => !known.Contains(recording.Person)).ToList() is [_, ..] strangers)
        {
            var names = string.Join(", ", strangers.Select(recording => recording.Person).Distinct());
            folds.Add(new Fold(names, SplitKind.Fixed, Wholes(train), Wholes(strangers)));
            sentences.Add(
                $"Fixed split: no training recording is of {names}, so they are tested without calibration on a pooled model; --person says who is who."
            );
        }
        return new SplitPlan(folds, sentences);
    }

    public static SplitPlan Untrained(IReadOnlyList<LabelledRecording> recordings, string modelName) =>
        new(
            [.. recordings.Select(recording => new Fold(recording.Name, SplitKind.None, [], [recording.Whole]))],
            [$"No training: {modelName} is tested as it is."]
        );

    private static SplitPlan WithinEachPerson(
        IReadOnlyList<LabelledRecording> recordings,
        Func<List<LabelledRecording>, (List<Fold> Folds, string How)> split
    )
    {
        var people = recordings
            .GroupBy(recording => recording.Person)
            .Select(person => (Name: person.Key, Split: split([.. person])))
            .ToList();
        var sentences = people
            .GroupBy(person => (person.Split.Folds[0].Kind, person.Split.How), person => person.Name)
            .Select(alike =>
                $"Split by {(alike.Key.Kind == SplitKind.Time ? "time" : "recording")}"
                + $"{(people.Count > 1 ? $" within each person ({string.Join(", ", alike)})" : "")}: {alike.Key.How}."
            );
        return new SplitPlan([.. people.SelectMany(person => person.Split.Folds)], [.. sentences]);
    }

    private static (List<Fold>, string) InRecordings(List<LabelledRecording> own, int? folds)
    {
        if (own.Count == 1)
        {
            return InBlocks(own, folds, "there is only one recording, so it is cut");
        }
        var dealt = Deal(own, folds)
            .Select(heldOut =>
                HoldingOut(
                    string.Join(", ", heldOut.Select(recording => recording.Name)),
                    SplitKind.Recording,
                    own,
                    heldOut
                )
            )
            .ToList();
        return (dealt, $"{own.Count} recordings in {dealt.Count} folds, each tested on a model of the others");
    }

    private static (List<Fold>, string) InBlocks(List<LabelledRecording> own, int? folds, string reason)
    {
        var cut = own.ConvertAll(recording => TimeBlocks.Cut(recording, folds ?? UsualTimeBlocks));
        var count = cut.Max(blocks => blocks.Count);
        if (count < 2)
        {
            throw new InputException(
                $"'{own[0].Name}' has no gap between cues at which it could be split; record more cues, or give more recordings."
            );
        }
        var dealt = Enumerable
            .Range(0, count)
            .Select(index => new Fold(
                $"{own[0].Person}, block {index + 1}",
                SplitKind.Time,
                [.. cut.SelectMany(blocks => TimeBlocks.Without(blocks, index))],
                [.. cut.SelectMany(blocks => blocks.Skip(index).Take(1))]
            ))
            .ToList();
        return (
            dealt,
            $"{reason} between cues into {count} contiguous blocks. Training and test share one sitting, so expect less on another day"
        );
    }

    private static Gesture? CuedInOneRecording(List<LabelledRecording> own) =>
        own.SelectMany(recording => recording.Whole.CuedCommands.Distinct())
            .CountBy(gesture => gesture)
            .Where(count => count.Value == 1)
            .Min(count => (Gesture?)count.Key);

    private static IEnumerable<List<T>> Deal<T>(List<T> items, int? folds) =>
        items.Index().GroupBy(item => item.Index % (folds ?? items.Count), item => item.Item).Select(Enumerable.ToList);

    private static Fold HoldingOut(
        string name,
        SplitKind kind,
        IEnumerable<LabelledRecording> all,
        List<LabelledRecording> heldOut
    ) => new(name, kind, Wholes(all.Except(heldOut)), Wholes(heldOut));

    private static Segment[] Wholes(IEnumerable<LabelledRecording> recordings) =>
        [.. recordings.Select(recording => recording.Whole)];
}
