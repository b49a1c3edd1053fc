using EyeControl.Detection.Classifiers;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Learning;

namespace EyeControl.Detection.Calibration;

/// <summary>Learns a profile from a lesson, or from the part of it that is not held out.</summary>
internal sealed class ProfileLearner
{
    private readonly Lesson _lesson;
    private readonly CalibrationOptions _options;
    private readonly Dictionary<Gesture, List<TrainingRow>> _rows = [];

    public ProfileLearner(Lesson lesson, CalibrationOptions options)
    {
        (_lesson, _options) = (lesson, options);
        if (options.Classifier == ClassifierKind.Ml)
        {
            var thresholds = ThresholdLearner.Learn(lesson, lesson.Examples);
            var set = new TrainingSet(lesson, thresholds);
            _rows = thresholds
                .Keys.Where(gesture => lesson.ExamplesOf(gesture).Count > 0)
                .AsParallel()
                .ToDictionary(gesture => gesture, set.RowsFor);
        }
    }

    public DetectionProfile Learn(Func<Take, long, bool>? isHeldOut = null)
    {
        isHeldOut ??= (_, _) => false;
        var thresholds = ThresholdLearner.Learn(
            _lesson,
            _lesson.Examples.Where(example => !isHeldOut(example.Take, example.Movement.Start))
        );
        var models = _rows
            .Where(entry => thresholds.ContainsKey(entry.Key))
            .Select(entry => (Gesture: entry.Key, Rows: entry.Value.FindAll(row => !isHeldOut(row.Take, row.Tick))))
            .Where(entry =>
                entry.Rows.Any(row => row is { IsGesture: true, IsVariant: false })
                && entry.Rows.Any(row => !row.IsGesture)
            )
            .AsParallel()
            .Select(entry =>
                (
                    entry.Gesture,
                    Scorer: ScorerTrainer.Train(
                        _options.Trainer,
                        entry.Rows,
                        hasForm: !_lesson.Saccades && entry.Gesture != Gesture.Frontalis
                    )
                )
            )
            .ToDictionary(entry => entry.Gesture, entry => entry.Scorer);
        var profile = new DetectionProfile
        {
            Classifier = models.Count > 0 ? ClassifierKind.Ml : ClassifierKind.Threshold,
            Gestures =
            [
                .. _lesson.CuedGestures.Where(gesture =>
                    gesture != Gesture.Blink && thresholds.ContainsKey(gesture.Element())
                ),
            ],
            Saccades = _lesson.Saccades,
            Thresholds = new SortedDictionary<Gesture, GestureThreshold>(thresholds).ToDictionary(),
            Movements = _lesson.Settings,
            Signal = _lesson.Signal,
            Models = new SortedDictionary<Gesture, GestureScorer>(models).ToDictionary(),
        };
        return profile with
        {
            LongestBlinkIntervalSeconds = BlinkThreshold.LongestInterval(_lesson)
                ?? profile.LongestBlinkIntervalSeconds,
        };
    }
}
