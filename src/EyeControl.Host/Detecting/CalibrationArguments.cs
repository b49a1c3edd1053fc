using System.CommandLine;
using EyeControl.Acquisition;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Recordings.Events;
using EyeControl.Acquisition.Signals;
using EyeControl.Detection;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Cli;

namespace EyeControl.Host.Detecting;

/// <summary>What the verbs that learn from labelled recordings share.</summary>
internal sealed class CalibrationArguments
{
    // Learning holds a recording in memory, several times over.
    private const long MostSamples = 100_000_000;

    public Option<string> Classifier { get; } =
        new("--classifier")
        {
            Description = "ml or threshold.",
            HelpName = "threshold|ml",
            DefaultValueFactory = _ => "ml",
        };

    public Option<bool> Saccades { get; } =
        new("--saccades") { Description = "The direction labels mean single saccades, not glances." };

    /// <param name="recording">What to read whole.</param>
    /// <param name="needsEvents">Otherwise one with no events is ordinary looking around.</param>
    public static SignalClip ReadClip(Recording recording, bool needsEvents)
    {
        if (needsEvents && recording.Events.Count == 0)
        {
            throw new InputException(
                $"'{recording.Path}' has no events; put its cues in '{EventsFile.PathBeside(recording.Path)}', with the columns onset, duration and trial_type."
            );
        }
        return recording.FrameCount * recording.Layout.Channels.Count <= MostSamples
            ? recording.ReadClip()
            : throw new InputException(
                $"'{recording.Path}' is too long to learn from or test on; cut it to the part that matters."
            );
    }

    public static void WarnOfUnknownLabels(IEnumerable<SignalClip> clips, Terminal terminal)
    {
        const int MostLabelsShown = 5;
        var unknown = clips
            .SelectMany(clip => clip.Events)
            .Select(label => label.Label.Trim().ToLowerInvariant())
            .Where(label =>
                label is not (CueLabels.Other or CueLabels.Unscored)
                && GestureNames.Parse(label) is null
                && !label.StartsWith(CueLabels.DetectedPrefix, StringComparison.Ordinal)
            )
            .Distinct()
            .Select(label => $"'{RecordingFile.Excerpt(label)}'")
            .ToList();
        if (unknown.Count > 0)
        {
            terminal.Warn(
                $"Labels that name no gesture are taken for other: {string.Join(", ", unknown.Take(MostLabelsShown))}"
                    + (unknown.Count > MostLabelsShown ? " and more." : ".")
            );
        }
    }

    public CalibrationOptions Read(ParseResult parsed) =>
        new()
        {
            Saccades = parsed.GetValue(Saccades),
            Classifier = parsed.GetRequiredValue(Classifier).ToLowerInvariant() switch
            {
                "ml" => ClassifierKind.Ml,
                "threshold" => ClassifierKind.Threshold,
                var other => throw new InputException(
                    $"There is no classifier called '{other}'; choose ml or threshold."
                ),
            },
        };
}
