using EyeControl.Acquisition;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Evaluation;

/// <summary>Trains on each fold, replays its test data through the live detector, and scores what that finds.</summary>
/// <param name="rules">How the labels are read.</param>
/// <param name="onTested">Hears a classifier's name whenever it has finished a fold.</param>
internal sealed class Evaluator(ScoringRules rules, Action<string> onTested)
{
    // A block from the middle of a recording is played with what surrounds it, so that the filters have settled
    // when it starts and its last gesture can be decided. Only the block is scored.
    private const double RunUpSeconds = 30;
    private const double RunOutSeconds = 6;
    private const double SuspectRecall = 0.6;

    private readonly List<string> _notes = [];
    private readonly Dictionary<LabelledRecording, string> _faults = [];

    public EvaluationResult CrossValidate(SplitPlan plan, IReadOnlyList<Contender> contenders)
    {
        foreach (var fold in plan.Folds)
        {
            CheckCues(fold);
        }
        var trials = contenders.ToDictionary(contender => contender, _ => new List<Trial>());
        foreach (var fold in plan.Folds)
        {
            var lesson = fold.IsPooled
                ? Lessons.Pooled(fold.Train, rules.Saccades, _notes.Add)
                : Lessons.Personal(fold.Train, rules.Saccades);
            foreach (var contender in contenders)
            {
                var profile = contender.Fit(lesson);
                if (profile.Gestures.Count == 0)
                {
                    _notes.Add(
                        $"In the fold '{fold.Name}' no movement answered the training cues, so nothing is detected."
                    );
                }
                else if (profile.Classifier != contender.Options.Classifier)
                {
                    _notes.Add(
                        $"In the fold '{fold.Name}' there was too little to train a model on, so thresholds stand in."
                    );
                }
                trials[contender].AddRange(Test(contender.Name, profile, fold));
            }
        }
        return Finish(
            plan,
            [.. contenders.Select(contender => new Scorecard(contender.Name, trials[contender], rules))]
        );
    }

    public EvaluationResult Test(SplitPlan plan, IReadOnlyList<(string Name, DetectionProfile Profile)> profiles)
    {
        var cued = plan.Folds.SelectMany(fold => fold.Test).SelectMany(segment => segment.CuedCommands);
        if (GestureList.Of(cued.Except(profiles[0].Profile.Gestures)) is { Length: > 0 } unknown)
        {
            _notes.Add($"The profile does not detect {unknown}, so those cues count as missed.");
        }
        return Finish(
            plan,
            [
                .. profiles.Select(entry => new Scorecard(
                    entry.Name,
                    [.. plan.Folds.SelectMany(fold => Test(entry.Name, entry.Profile, fold))],
                    rules
                )),
            ]
        );
    }

    private void CheckCues(Fold fold)
    {
        var taught = fold.Train.SelectMany(segment => segment.CuedCommands).ToHashSet();
        if (taught.Count == 0)
        {
            throw new InputException(
                $"The fold '{fold.Name}' has no cued command to learn from; add labelled recordings, or split another way."
            );
        }
        if (
            GestureList.Of(fold.Test.SelectMany(segment => segment.CuedCommands).Except(taught)) is
            { Length: > 0 } untaught
        )
        {
            _notes.Add($"The fold '{fold.Name}' has no {untaught} to learn from, so those cues count as missed.");
        }
    }

    private List<Trial> Test(string classifier, DetectionProfile profile, Fold fold)
    {
        var trials = fold
            .Test.Select(segment =>
            {
                var found =
                    profile.Gestures.Count == 0
                        ? []
                        : Blame.On($"'{segment.Recording.Name}'", () => Detect(profile, segment));
                var outcomes = EventMatcher.Match(segment.Recording.Windows, found, rules);
                return new Trial(fold, segment, outcomes.FindAll(outcome => segment.Holds(outcome.Seconds)));
            })
            .ToList();
        onTested(classifier);
        return trials;
    }

    private List<GestureEvent> Detect(DetectionProfile profile, Segment segment)
    {
        var played = segment.Widened(RunUpSeconds, RunOutSeconds);
        var zero = played.FirstSampleSeconds;
        void OnFault(double seconds, string reason)
        {
            if (segment.Holds(zero + seconds))
            {
                _faults.TryAdd(
                    segment.Recording,
                    FormattableString.Invariant($"'{segment.Recording.Name}', first at {zero + seconds:F1} s: {reason}")
                );
            }
        }

        using var source = played.ToClip().OpenSource();
        var events = rules.Saccades
            ? GestureDetection.FindSaccades(source, profile, OnFault).Select(saccade => saccade.Event)
            : GestureDetection.FindGestures(source, profile, OnFault);
        return
        [
            .. events.Select(found =>
                found with
                {
                    OnsetSeconds = zero + found.OnsetSeconds,
                    DecidedSeconds = zero + found.DecidedSeconds,
                }
            ),
        ];
    }

    private EvaluationResult Finish(SplitPlan plan, List<Scorecard> scorecards)
    {
        var strangers = plan.Folds.Where(fold =>
            fold.Kind is SplitKind.Recording or SplitKind.Fixed
            && !fold.IsPooled
            && scorecards.All(scorecard => scorecard.In(fold).Overall.Recall < SuspectRecall)
        );
        foreach (var person in strangers.Select(fold => fold.Test[0].Recording.Person))
        {
            _notes.Add(
                $"What is learned from some recordings of '{person}' hardly fits the others; if people or amplifiers differ, tell them apart with --person."
            );
        }
        return new EvaluationResult(plan, rules, scorecards, [.. _notes.Distinct(), .. _faults.Values]);
    }
}
