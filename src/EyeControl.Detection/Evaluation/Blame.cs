using EyeControl.Acquisition;

namespace EyeControl.Detection.Evaluation;

/// <summary>Among many recordings, a refusal has to say which one it means.</summary>
internal static class Blame
{
    public static T On<T>(string subject, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (InputException refusal)
        {
            throw new InputException($"{subject} cannot be used: {Wording.AsClause(refusal.Message)}", refusal);
        }
    }
}
