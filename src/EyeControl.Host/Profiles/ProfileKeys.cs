using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using EyeControl.Acquisition;

namespace EyeControl.Host.Profiles;

/// <summary>Matches the keys of a hand-edited profile to settings, and carries those that match none from load to save.</summary>
internal static class ProfileKeys
{
    /// <summary>True when two keys differ only in letter case and in what stands between their words.</summary>
    public static bool AreSame(string first, string second) =>
        first
            .Where(char.IsLetterOrDigit)
            .Select(char.ToLowerInvariant)
            .SequenceEqual(second.Where(char.IsLetterOrDigit).Select(char.ToLowerInvariant));

    /// <summary>Respells the known keys, moves the others to the object returned, and lists their paths.</summary>
    public static JsonObject TakeUnknown(JsonObject section, JsonTypeInfo type, List<string> paths, string prefix = "")
    {
        var unknown = new JsonObject();
        var members = section.ToArray();
        section.Clear();
        foreach (var (key, value) in members)
        {
            if (type.Properties.FirstOrDefault(property => AreSame(property.Name, key)) is not { } known)
            {
                paths.Add(prefix + key);
                unknown[key] = value;
                continue;
            }
            if (!section.TryAdd(known.Name, value))
            {
                throw new InputException($"'{prefix}{known.Name}' is given twice; remove one.");
            }
            if (
                value is JsonObject inner
                && ObjectType(known.PropertyType, type.Options) is { } innerType
                && TakeUnknown(inner, innerType, paths, $"{prefix}{known.Name}.") is { Count: > 0 } innerUnknown
            )
            {
                unknown[known.Name] = innerUnknown;
            }
        }
        return unknown;
    }

    public static void PutBack(JsonObject unknown, JsonObject section)
    {
        foreach (var (key, value) in unknown)
        {
            if (value is JsonObject innerUnknown && section[key] is JsonObject inner)
            {
                PutBack(innerUnknown, inner);
            }
            else
            {
                section.TryAdd(key, value?.DeepClone());
            }
        }
    }

    private static JsonTypeInfo? ObjectType(Type type, JsonSerializerOptions options) =>
        options.GetTypeInfo(type) is { Kind: JsonTypeInfoKind.Object } info ? info : null;
}
