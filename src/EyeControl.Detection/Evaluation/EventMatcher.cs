using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Evaluation;

/// <summary>
/// Pairs detections with windows. A window is hit at most once, by its own gesture starting within it. Every other
/// detection is false, unless it starts in an unscored window or is a blink that nobody asked for.
/// </summary>
internal static class EventMatcher
{
    /// <summary>One outcome for each scored window and one for each false detection that is left, in order of time.</summary>
    public static List<Outcome> Match(
        IReadOnlyList<LabelWindow> windows,
        IEnumerable<GestureEvent> detections,
        ScoringRules rules
    )
    {
        var answers = new GestureEvent?[windows.Count];
        var reach = LatestEnds(windows);
        IEnumerable<int> Near(GestureEvent found) => Around(windows, reach, found.OnsetSeconds);
        bool Answers(GestureEvent found, Func<LabelWindow, bool> suits)
        {
            var index = Near(found).FirstOrDefault(index => answers[index] is null && suits(windows[index]), -1);
            if (index >= 0)
            {
                answers[index] = found;
            }
            return index >= 0;
        }

        var unwanted = new List<GestureEvent>();
        foreach (var found in detections)
        {
            if (
                !Answers(found, window => window.Gesture == found.Gesture)
                && !Near(found).Any(index => windows[index].IsUnscored && windows[index].Holds(found.OnsetSeconds, 0))
            )
            {
                unwanted.Add(found);
            }
        }

        // What a missed window was taken for: a false command if there is one, or else a blink.
        var outcomes = new List<Outcome>();
        foreach (var found in unwanted.OrderBy(found => found.Gesture == Gesture.Blink))
        {
            var counts = rules.Counts(found.Gesture);
            if (!Answers(found, window => counts ? !window.IsUnscored : window.CuesCommand) && counts)
            {
                outcomes.Add(new Outcome(null, found));
            }
        }
        outcomes.AddRange(
            windows
                .Zip(answers)
                .Where(pair => !pair.First.IsUnscored)
                .Select(pair => new Outcome(pair.First, pair.Second))
        );
        return [.. outcomes.OrderBy(outcome => outcome.Seconds)];
    }

    /// <summary>For each window, the latest end of it and all before it, which can be searched since it never falls.</summary>
    private static double[] LatestEnds(IReadOnlyList<LabelWindow> windows)
    {
        var latest = double.NegativeInfinity;
        return [.. windows.Select(window => latest = Math.Max(latest, window.EndSeconds))];
    }

    private static IEnumerable<int> Around(IReadOnlyList<LabelWindow> windows, double[] latestEnds, double seconds)
    {
        const double Slack = LabelWindow.SlackSeconds;
        var first = Array.BinarySearch(latestEnds, seconds - 2 * Slack);
        for (
            var index = first < 0 ? ~first : first;
            index < windows.Count && windows[index].StartSeconds <= seconds + Slack;
            index++
        )
        {
            if (windows[index].Holds(seconds, Slack))
            {
                yield return index;
            }
        }
    }
}
