using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Quality;

namespace EyeControl.Detection.Calibration;

/// <summary>Learns a person's gestures from cued recordings.</summary>
public static class Calibrator
{
    private const int FewestCues = 3;
    private const double LeastReliability = 0.5;
    internal const double GoodReliability = 0.85;

    /// <summary>
    /// Each clip's events are windows in which a movement starts, labelled with a gesture's name, with <c>unscored</c>
    /// for time to ignore, or with anything else for what must not become a command. Unlabelled time is ordinary looking.
    /// </summary>
    /// <exception cref="InputException">No gesture can be recognised reliably; the message says why.</exception>
    public static CalibrationResult Calibrate(IReadOnlyList<SignalClip> clips, CalibrationOptions? options = null)
    {
        options ??= new CalibrationOptions();
        RequireCues(clips, options.Saccades);
        var lesson = Lesson.From(clips, options.Saccades);
        var learner = new ProfileLearner(lesson, options);
        var profile = learner.Learn();
        var tallies = CrossValidation.Run(lesson, learner, profile);
        List<Gesture> usable =
        [
            .. tallies.Where(IsUsable).Select(tally => tally.Gesture).Where(profile.Gestures.Contains),
        ];
        var fault = WorstFault(clips);
        if (usable.Count == 0)
        {
            throw new InputException(
                fault is null
                    ? "No gesture could be told from rest reliably; check that the electrodes are on and the cues were followed with large movements, then calibrate again."
                    : $"No gesture could be told from rest reliably: {Wording.AsClause(fault)}"
            );
        }
        var report = new CalibrationReport(
            tallies.ConvertAll(tally => new GestureReliability(
                tally.Gesture,
                tally.Cued,
                tally.F1,
                tally.ConfusedWith,
                IsUsable(tally)
            )),
            [.. tallies.Select(Describe), .. fault is null ? [] : new[] { fault }]
        );
        return new CalibrationResult(profile with { Gestures = usable }, report);
    }

    private static bool IsUsable(GestureTally tally) => tally.Cued >= FewestCues && tally.F1 >= LeastReliability;

    private static void RequireCues(IReadOnlyList<SignalClip> clips, bool saccades)
    {
        var counts = clips
            .SelectMany(clip => CueWindow.AllIn(clip, saccades))
            .Select(cue => cue.Gesture)
            .OfType<Gesture>()
            .Where(gesture => gesture != Gesture.Blink)
            .CountBy(gesture => gesture)
            .ToList();
        if (counts.Count == 0)
        {
            var names = Enum.GetValues<Gesture>()
                .Where(gesture => gesture != Gesture.Blink && (!saccades || gesture.IsGlance()))
                .Select(gesture => gesture.ToName());
            throw new InputException(
                $"No event within the recording names a command; label the cues {string.Join(", ", names)}, with times in seconds."
            );
        }
        if (counts.All(count => count.Value < FewestCues))
        {
            throw new InputException("No gesture was cued more than twice; record about six examples of each.");
        }
    }

    private static string Describe(GestureTally tally)
    {
        var confusion = tally.ConfusedWith is { } other ? $", and gets confused with {other.ToName()}" : "";
        var unasked = tally.Unasked switch
        {
            0 => "",
            1 => ", and once unasked",
            _ => $", and {tally.Unasked} times unasked",
        };
        var verdict = tally switch
        {
            { Cued: < FewestCues } => "left out, for want of examples",
            { F1: < LeastReliability, Gesture: Gesture.Blink } => "unreliable",
            { F1: < LeastReliability } => "left out",
            { F1: < GoodReliability } => "usable, but a larger, steadier movement would help",
            _ => "reliable",
        };
        return $"{tally.Gesture.ToName()}: {verdict}. It was seen {tally.Caught} of {tally.Cued} times{unasked}{confusion}.";
    }

    /// <summary>The fault that spoiled at least a tenth of the calibration, in plain words; null when there is none.</summary>
    private static string? WorstFault(IReadOnlyList<SignalClip> clips)
    {
        var reasons = new List<string>();
        var seconds = 0;
        foreach (var clip in clips)
        {
            var columns = SignalModel.ControlColumns(clip.Layout);
            foreach (var faults in SignalQualityMonitor.FaultsBySecond(clip))
            {
                seconds++;
                reasons.AddRange(
                    faults.Where(fault => columns.Contains(fault.ChannelIndex)).Select(fault => fault.Reason)
                );
            }
        }
        return reasons
            .CountBy(reason => reason)
            .Where(count => count.Value > seconds / 10)
            .OrderByDescending(count => count.Value)
            .Select(count => count.Key)
            .FirstOrDefault();
    }
}
