using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using EyeControl.Detection.Evaluation;
using EyeControl.Detection.Gestures;

namespace EyeControl.Host.Workbench.Reports;

/// <summary>An evaluation for scripts, which rely on every name here.</summary>
internal static class JsonReport
{
    private const int FormatVersion = 1;

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower) },
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
    };

    public static string Of(EvaluationResult result) =>
        JsonSerializer.Serialize(
            new
            {
                FormatVersion,
                Method = result.Plan.Sentences,
                result.Rules.Saccades,
                ScoreBlinks = result.Rules.ScoresBlinks,
                result.Notes,
                Recordings = result.Recordings.Select(recording => new
                {
                    Recording = recording.Name,
                    recording.Person,
                    Duration = Rounded(recording.Clip.DurationSeconds),
                }),
                Folds = result.Plan.Folds.Select(fold => new
                {
                    Fold = fold.Name,
                    Split = fold.Kind,
                    Pooled = fold.IsPooled,
                    Train = fold.Train.Select(Describe),
                    Test = fold.Test.Select(Describe),
                }),
                Classifiers = result.Scorecards.Select(scorecard => Describe(scorecard, result)),
            },
            Options
        );

    private static object Describe(Segment segment) =>
        new
        {
            Recording = segment.Recording.Name,
            From = Rounded(segment.FromSeconds),
            To = Rounded(segment.ToSeconds),
        };

    private static object Describe(Scorecard scorecard, EvaluationResult result) =>
        new
        {
            scorecard.Classifier,
            Overall = Figures(scorecard.Overall),
            Gestures = scorecard.ScoredGestures.Select(gesture =>
                Named("gesture", gesture.ToName(), scorecard.Of(gesture))
            ),
            Confusion = scorecard.Confusion(),
            Folds = result.Plan.Folds.Select(fold => Named("fold", fold.Name, scorecard.In(fold).Overall)),
            People = result.TestedPeople.Select(person => Named("person", person, scorecard.For(person).Overall)),
            Recordings = result.TestedRecordings.Select(recording =>
                Named("recording", recording.Name, scorecard.In(recording).Overall)
            ),
            Events = scorecard.Trials.SelectMany(trial =>
                trial.Outcomes.Select(outcome => new
                {
                    Recording = trial.Segment.Recording.Name,
                    Cued = outcome.CuedLabel,
                    CueOnset = Rounded(outcome.Cue?.StartSeconds),
                    Detected = outcome.FoundLabel,
                    Onset = Rounded(outcome.Found?.OnsetSeconds),
                    Decided = Rounded(outcome.Found?.DecidedSeconds),
                    Confidence = Rounded(outcome.Found?.Confidence),
                })
            ),
        };

    private static JsonObject Named(string key, string name, Score score)
    {
        var figures = Figures(score);
        figures.Insert(0, key, name);
        return figures;
    }

    private static JsonObject Figures(Score score) =>
        new()
        {
            ["cues"] = score.Cues,
            ["hits"] = score.Hits,
            ["false"] = score.False,
            ["minutes"] = Rounded(score.Minutes),
            ["precision"] = Rounded(score.Precision),
            ["recall"] = Rounded(score.Recall),
            ["f1"] = Rounded(score.F1),
            ["false_per_min"] = Rounded(score.FalsePerMinute),
            ["delay"] = Rounded(score.MedianDelaySeconds),
            ["delay_p90"] = Rounded(score.DelaySeconds(0.9)),
        };

    private static double? Rounded(double? value) => value is { } number ? Math.Round(number, 6) : null;
}
