namespace EyeControl.Detection.Learning;

/// <summary>An ML.NET trainer. Each fits one gesture against everything else.</summary>
public enum Trainer
{
    /// <summary>A random forest.</summary>
    FastForest,

    /// <summary>Boosted trees.</summary>
    FastTree,

    /// <summary>Logistic regression by L-BFGS, on each feature and its distance from the gesture's examples.</summary>
    Lbfgs,

    /// <summary>The same regression by stochastic dual coordinate ascent.</summary>
    Sdca,
}
