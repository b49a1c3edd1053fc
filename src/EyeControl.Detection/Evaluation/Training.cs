using EyeControl.Acquisition;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Evaluation;

/// <summary>Fits the model that goes into a profile. It will be in control, so what proved unusable is left out.</summary>
internal static class Training
{
    private const double LeastPooledF1 = 0.5;

    /// <summary>For one person this is a calibration; for several, a model for nobody in particular.</summary>
    /// <param name="recordings">Everything to learn from.</param>
    /// <param name="contender">The classifier.</param>
    /// <param name="heldOut">Its cross-validation on those recordings.</param>
    public static DetectionProfile Fit(
        IReadOnlyList<LabelledRecording> recordings,
        Contender contender,
        Scorecard heldOut
    )
    {
        var saccades = heldOut.Rules.Saccades;
        if (!AreOfSeveralPeople(recordings))
        {
            var options = contender.Options with { Saccades = saccades };
            return Calibrator.Calibrate([.. recordings.Select(recording => recording.Clip)], options).Profile;
        }
        var profile = contender.Fit(
            Lessons.Pooled([.. recordings.Select(recording => recording.Whole)], saccades, _ => { })
        );
        List<Gesture> usable = [.. profile.Gestures.Where(gesture => heldOut.Of(gesture).F1 >= LeastPooledF1)];
        return usable.Count > 0
            ? profile with
            {
                Gestures = usable,
            }
            : throw new InputException(
                "No gesture carries over from one of these people to another, so no profile was written; train each person separately."
            );
    }

    public static bool AreOfSeveralPeople(IReadOnlyList<LabelledRecording> recordings) =>
        recordings.Any(recording => recording.Person != recordings[0].Person);
}
