using System.Diagnostics.CodeAnalysis;
using EyeControl.Acquisition;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;

namespace EyeControl.Detection;

/// <summary>Checks a detection profile that may have been edited by hand or damaged.</summary>
internal static class ProfileCheck
{
    public static void Run(DetectionProfile profile)
    {
        Require(profile.Gestures is { Count: > 0 }, "gestures", "must name at least one gesture");
        Require(Enum.IsDefined(profile.Classifier), "classifier", "must be ml or threshold");
        Require(
            profile.Sensitivity?.Values.All(value => value is >= 0 and <= 1) == true,
            "sensitivity",
            "must lie between 0 and 1"
        );
        Require(
            profile.LongestBlinkIntervalSeconds is > 0 and <= 2,
            "longest_blink_interval_seconds",
            "must lie between 0 and 2"
        );
        Require(profile.Models?.Values.All(model => model?.IsValid() == true) == true, "models", "is damaged");
        Require(
            profile.Classifier != ClassifierKind.Ml || profile.HasModel,
            "classifier",
            "is ml, but no model was trained"
        );
        Require(IsValid(profile.Movements), "movements", "holds a value that is out of range");
        Require(profile.Signal is null || IsValid(profile.Signal), "signal", "is damaged");
        Require(profile.Thresholds is not null, "thresholds", "is missing");
        foreach (var (gesture, threshold) in profile.Thresholds)
        {
            Require(Enum.IsDefined(gesture), "thresholds", "names an unknown gesture");
            Require(
                threshold?.IsValid() == true,
                $"thresholds.{gesture.ToName()}",
                "needs limits above 0, each smallest below its largest"
            );
        }
        foreach (var gesture in profile.Gestures)
        {
            Require(Enum.IsDefined(gesture), "gestures", "names an unknown gesture");
            Require(
                profile.Thresholds.ContainsKey(gesture.Element()),
                "gestures",
                $"names {gesture.ToName()}, which was not calibrated"
            );
        }
    }

    private static bool IsValid(MovementSettings? settings) =>
        settings
            is {
                SlowestHorizontal: > 0,
                SlowestVertical: > 0,
                LongestHoldSeconds: >= 0 and <= MovementSettings.LongestPossibleHoldSeconds,
                BurstLevel: null or > 1,
            };

    private static bool IsValid(SignalModel signal) =>
        signal
            is {
                Channels.Count: > 0,
                Coupling: { FadePerSecond: >= 0 and < 1000, ReboundPerSecond: >= 0 and < 1000 },
                HumHz: not null
            }
        && signal.HumHz.All(hz => hz > 0)
        && signal.Channels.All(channel =>
            channel?.Name is not null
            && Math.Abs(channel.ToHorizontal) + Math.Abs(channel.ToVertical) + Math.Abs(channel.ToMuscle) < 1e50
        );

    private static void Require([DoesNotReturnIf(false)] bool holds, string key, string problem)
    {
        if (!holds)
        {
            throw new InputException($"The profile's detection.{key} {problem}; correct it, or calibrate again.");
        }
    }
}
