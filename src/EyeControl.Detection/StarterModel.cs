using System.Text.Json;
using System.Text.Json.Serialization;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Signals;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Conditioning;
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
                Motions(SimulatedRecordings.Calibration(1000 * seed + person, frontEnds[person % frontEnds.Length]))
            )
            .ToList();
        var profile = new ProfileLearner(
            Lesson.From(recordings, saccades: false, hasMuscleChannel: true),
            new CalibrationOptions()
        ).Learn();
        // People blink twice unasked, and only a calibration can tell how theirs differ.
        return profile with { Gestures = [.. profile.Gestures.Where(gesture => gesture.BlinkCount() == 0)] };
    }

    public static string ToJson(DetectionProfile model) => JsonSerializer.Serialize(model, Json) + "\n";

    private static (Motion[], IReadOnlyList<CueWindow>) Motions(SignalClip clip)
    {
        var columns = SignalModel.ControlColumns(clip.Layout);
        var conditioned = new ConditionedClip(
            SignalConditioner.Condition(clip, columns, []),
            CueWindow.AllIn(clip, directionsOnly: false)
        );
        var mixer = new SelfScalingMixer([
            .. columns.Select(column => ChannelModel.Unknown(clip.Layout.Channels[column])),
        ]);
        // The first pass only lets the mixer find its scale.
        conditioned.Mix(mixer);
        return (conditioned.Mix(mixer), conditioned.Cues);
    }

    private static DetectionProfile Load()
    {
        using var stream = typeof(StarterModel).Assembly.GetManifestResourceStream("starter.json");
        return JsonSerializer.Deserialize<DetectionProfile>(stream ?? Stream.Null, Json)
            ?? throw new InvalidDataException("The starter model is missing from this build.");
    }
}
