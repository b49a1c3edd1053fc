using EyeControl.Detection.Evaluation;

namespace EyeControl.Host.Workbench.Reports;

/// <summary>Where in each recording a classifier was right and wrong.</summary>
internal static class TimelinePlot
{
    public static Html Of(Scorecard scorecard, IReadOnlyList<LabelledRecording> recordings)
    {
        var frame = new PlotFrame(
            recordings.Max(recording => recording.Clip.DurationSeconds),
            width: 1000,
            left: 8,
            rowHeight: 46
        );
        return frame.Draw(
            "Timeline in seconds",
            "blue line: hit; ring: missed; orange triangle: false command; dark grey: unscored",
            [.. recordings.Select(recording => Row(frame, scorecard.In(recording), recording))]
        );
    }

    private static Html Row(PlotFrame frame, Scorecard scorecard, LabelledRecording recording)
    {
        Html Span(string look, double from, double to)
        {
            var (left, right) = (frame.X(Math.Max(from, 0)), frame.X(Math.Min(to, recording.Clip.DurationSeconds)));
            return Html.Of($"<rect class='{look}' x='{left}' y='-2' width='{right - left}' height='20'/>");
        }

        var unscored = recording
            .Windows.Where(window => window.IsUnscored)
            .Select(window => Span("unscored", window.StartSeconds, window.EndSeconds));
        var marks = scorecard
            .Outcomes.OrderBy(scorecard.IsError)
            .Select(outcome => Mark(frame, outcome, scorecard.Rules));
        return Html.Of(
            $"<text x='{frame.X(0) + 3}' y='-7'>{recording.Name}</text>{Span("track", 0, recording.Clip.DurationSeconds)}{unscored}{marks}"
        );
    }

    private static Html Mark(PlotFrame frame, Outcome outcome, ScoringRules rules)
    {
        var x = frame.X(outcome.Seconds);
        var tip = Html.Of(
            $"<title>{outcome.Seconds} s: cued {outcome.CuedLabel}, detected {outcome.FoundLabel}</title>"
        );
        var cue =
            outcome.Cue?.Gesture is not { } cued || !rules.Counts(cued) ? Html.Empty
            : outcome.IsHit ? Html.Of($"<rect class='hit' x='{x - 0.75}' y='2' width='1.5' height='12'>{tip}</rect>")
            : Html.Of($"<circle class='miss' cx='{x}' cy='12' r='4'>{tip}</circle>");
        return !outcome.IsHit && outcome.Found is { } found && rules.Counts(found.Gesture)
            ? Html.Of($"{cue}<path class='false' d='M{x - 5} -3h10l-5 10z'>{tip}</path>")
            : cue;
    }
}
