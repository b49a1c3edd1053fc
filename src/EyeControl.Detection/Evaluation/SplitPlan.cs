namespace EyeControl.Detection.Evaluation;

/// <summary>What keeps a fold's test data apart from its training data.</summary>
internal enum SplitKind
{
    /// <summary>Nothing is trained: a finished profile is tested.</summary>
    None,
    Recording,
    Time,
    Person,
    Fixed,
}

/// <summary>One round of training and testing. No sample is on both sides.</summary>
internal sealed record Fold(string Name, SplitKind Kind, IReadOnlyList<Segment> Train, IReadOnlyList<Segment> Test)
{
    /// <summary>Whether it is tested on someone whom it was not trained on, and so needs a model for nobody in particular.</summary>
    public bool IsPooled =>
        Train.Count > 0 && Train.Concat(Test).DistinctBy(segment => segment.Recording.Person).Skip(1).Any();
}

/// <summary>The folds of an evaluation, and how they were made in plain words.</summary>
internal sealed record SplitPlan(IReadOnlyList<Fold> Folds, IReadOnlyList<string> Sentences);
