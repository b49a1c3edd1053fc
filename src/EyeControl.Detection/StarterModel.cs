using System.Text.Json;
using System.Text.Json.Serialization;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection;

/// <summary>A model that works, after a fashion, before any calibration. It has only ever seen simulated people.</summary>
internal static class StarterModel
{
    private const int People = 12;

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

    public static DetectionProfile Train(int seed)
    {
        FrontEndPreset?[] frontEnds = [null, null, FrontEndPresets.Named("dhaka")];
        var recordings = Enumerable
            .Range(0, People)
            .Select(person =>
                ConditionedClip.SelfScaled(
                    SimulatedRecordings.Calibration(1000 * seed + person, frontEnds[person % frontEnds.Length]),
                    saccades: false
                )
            )
            .ToList();
        var profile = new ProfileLearner(
            Lesson.From(recordings, saccades: false, hasMuscleChannel: true),
            new CalibrationOptions()
        ).Learn();
        // People blink twice unasked, and only a calibration can tell how theirs differ.
        var gestures = profile.Gestures.Where(gesture => gesture.BlinkCount() == 0);
        return profile with
        {
            Gestures = [.. gestures],
            Models = profile.Models.ToDictionary(entry => entry.Key, entry => Loosened(entry.Value)),
        };
    }

    public static string ToJson(DetectionProfile model) => JsonSerializer.Serialize(model, Json) + "\n";

    /// <summary>Real people differ from each other more than simulated ones do.</summary>
    private static GestureScorer Loosened(GestureScorer scorer) =>
        scorer with
        {
            Norms = [.. scorer.Norms.Select(norm => norm with { Spread = 1.5f * norm.Spread })],
        };

    private static DetectionProfile Load()
    {
        using var stream = typeof(StarterModel).Assembly.GetManifestResourceStream("starter.json");
        return JsonSerializer.Deserialize<DetectionProfile>(stream ?? Stream.Null, Json)
            ?? throw new InvalidDataException("The starter model is missing from this build.");
    }
}
