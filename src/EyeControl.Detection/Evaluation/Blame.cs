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
            var cause = char.ToLowerInvariant(refusal.Message[0]) + refusal.Message[1..];
            throw new InputException($"{subject} cannot be used: {cause}", refusal);
        }
    }
}
