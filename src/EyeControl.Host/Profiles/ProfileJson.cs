using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using EyeControl.Acquisition;

namespace EyeControl.Host.Profiles;

/// <summary>A profile as text: strict in what it writes, and forgiving of what people type.</summary>
internal static class ProfileJson
{
    private const string VersionKey = "format_version";

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        PropertyNameCaseInsensitive = true,
        Converters = { new ChoiceConverter(), new WholeNumberConverter() },
        NumberHandling = JsonNumberHandling.AllowReadingFromString,
        RespectNullableAnnotations = true,
        IgnoreReadOnlyProperties = true,
        WriteIndented = true,
        NewLine = "\n",
        // Phrases in any language stay readable.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
    };

    private static readonly JsonDocumentOptions Forgiving = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    public static string Write(Profile profile)
    {
        var root = JsonSerializer.SerializeToNode(profile, Options) as JsonObject ?? [];
        if (profile.UnknownJson is { } json && JsonNode.Parse(json) is JsonObject unknown)
        {
            ProfileKeys.PutBack(unknown, root);
        }
        return root.ToJsonString(Options) + "\n";
    }

    /// <summary>The profile, and the paths of the keys in it that mean nothing to this version.</summary>
    /// <exception cref="InputException">The text is no usable profile.</exception>
    public static (Profile Profile, IReadOnlyList<string> UnknownKeys) Read(string text)
    {
        var root = Parse(text);
        if (VersionOf(root) is not >= 1)
        {
            throw new InputException(
                $"It has no {VersionKey}, so it is not a profile; make one with 'eyecontrol calibrate'."
            );
        }
        var unknownKeys = new List<string>();
        var unknown = ProfileKeys.TakeUnknown(root, Options.GetTypeInfo(typeof(Profile)), unknownKeys);
        var profile = Deserialize(root) with { UnknownJson = unknown.Count > 0 ? unknown.ToJsonString() : null };
        profile.Validate();
        return (profile, unknownKeys);
    }

    /// <summary>The version that the text claims, or null when it is too damaged to tell.</summary>
    public static double? VersionOf(string text)
    {
        try
        {
            return VersionOf(Parse(text));
        }
        catch (InputException)
        {
            return null;
        }
    }

    private static double? VersionOf(JsonObject root) =>
        double.TryParse(
            root.FirstOrDefault(member => ProfileKeys.AreSame(member.Key, VersionKey)).Value?.ToString(),
            CultureInfo.InvariantCulture,
            out var version
        )
            ? version
            : null;

    private static JsonObject Parse(string text)
    {
        try
        {
            // Old editors end a file with Ctrl+Z.
            return JsonNode.Parse(text.TrimEnd('\u001A'), documentOptions: Forgiving) as JsonObject
                ?? throw new InputException("It is JSON, but not a profile; make one with 'eyecontrol calibrate'.");
        }
        catch (JsonException error)
        {
            var cause =
                string.IsNullOrWhiteSpace(text) ? "It is empty; calibrate again."
                : error.LineNumber is { } line
                    ? $"Its JSON breaks at line {line + 1}; mend that line, or calibrate again."
                : $"{error.Message.TrimEnd('.')}; remove one.";
            throw new InputException(cause, error);
        }
    }

    private static Profile Deserialize(JsonObject root)
    {
        try
        {
            return root.Deserialize<Profile>(Options) ?? throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or FormatException)
        {
            var path = (error as JsonException)?.Path?.TrimStart('$', '.');
            var cause =
                error is UnknownWordException word ? $"The word at '{path}' is unknown; use one of {word.Choices}."
                : path is { Length: > 0 }
                    ? $"The value of '{path}' is incomplete or of the wrong kind; mend it, or calibrate again."
                : "It lacks the detection section; calibrate again.";
            throw new InputException(cause, error);
        }
    }
}
