using EyeControl.Acquisition;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Learning;

namespace EyeControl.Detection.Evaluation;

/// <summary>A classifier that can be trained and compared: an ML.NET trainer, or the thresholds.</summary>
internal sealed record Contender(string Name, CalibrationOptions Options)
{
    public static IReadOnlyList<Contender> All { get; } =
    [
        .. Enum.GetValues<Trainer>()
            .Select(trainer => new Contender(trainer.ToSnakeCase(), new CalibrationOptions { Trainer = trainer })),
        new("threshold", new CalibrationOptions { Classifier = ClassifierKind.Threshold }),
    ];

    /// <summary>The one that a calibration uses.</summary>
    public static Contender Usual => All.First(contender => contender.Options == new CalibrationOptions());

    public static string Names => string.Join(", ", All.Select(contender => contender.Name));

    /// <summary>By name in any letter case, with or without its underscore; <c>ml</c> is <see cref="Usual"/>.</summary>
    public static Contender Named(string name)
    {
        static string Bare(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

        return Bare(name) == "ml"
            ? Usual
            : All.FirstOrDefault(contender => Bare(contender.Name) == Bare(name))
                ?? throw new InputException($"There is no classifier called '{name}'; choose from {Names}.");
    }

    public DetectionProfile Fit(Lesson lesson) =>
        new ProfileLearner(lesson, Options with { Saccades = lesson.Saccades }).Learn();
}
