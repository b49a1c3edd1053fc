using System.Text.Json;
using System.Text.Json.Serialization;

namespace EyeControl.Detection;

/// <summary>A model that works, after a fashion, before any calibration. It has only ever seen simulated people.</summary>
internal static class StarterModel
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        WriteIndented = true,
        NewLine = "\n",
    };

    private static readonly Lazy<DetectionProfile> Stored = new(Load);

    public static DetectionProfile Profile => Stored.Value;

    public static string ToJson(DetectionProfile model) => JsonSerializer.Serialize(model, Json) + "\n";

    private static DetectionProfile Load()
    {
        using var stream = typeof(StarterModel).Assembly.GetManifestResourceStream("starter.json");
        return JsonSerializer.Deserialize<DetectionProfile>(stream ?? Stream.Null, Json)
            ?? throw new InvalidDataException("The starter model is missing from this build.");
    }
}
