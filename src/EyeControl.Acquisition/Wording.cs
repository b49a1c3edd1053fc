using System.Text.Json;

namespace EyeControl.Acquisition;

/// <summary>How sentences are joined, and how choices are spelled in files and outputs.</summary>
internal static class Wording
{
    /// <summary>A sentence made fit to follow a colon.</summary>
    public static string AsClause(string sentence) => char.ToLowerInvariant(sentence[0]) + sentence[1..];

    public static string ToSnakeCase(this Enum choice) =>
        JsonNamingPolicy.SnakeCaseLower.ConvertName(choice.ToString());
}
