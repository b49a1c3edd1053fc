namespace EyeControl.Actuators.Choosing;

/// <summary>The clock of the scanning highlight, which steps round the offers from the last change.</summary>
internal readonly record struct Scanner(double StartSeconds, double StepSeconds)
{
    /// <summary>The first offer stays longer, for the face to relax and the eyes to find the highlight.</summary>
    private const double LeadSeconds = 1;

    /// <summary>How many steps the highlight has taken by a time.</summary>
    public int StepAt(double timeSeconds) =>
        Math.Max(0, (int)Math.Floor((timeSeconds - StartSeconds - LeadSeconds) / StepSeconds));

    public double StartOf(int step) => step == 0 ? StartSeconds : StartSeconds + LeadSeconds + step * StepSeconds;
}
