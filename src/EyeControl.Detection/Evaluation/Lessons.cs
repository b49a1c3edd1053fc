using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;

namespace EyeControl.Detection.Evaluation;

/// <summary>Makes segments ready to learn from, for one person or for nobody in particular.</summary>
internal static class Lessons
{
    /// <summary>As a calibration does it: sign, gain, coupling and cross-talk are learned, and go into the profile.</summary>
    public static Lesson Personal(IReadOnlyList<Segment> segments, bool saccades) =>
        Blame.On($"The recordings of '{segments[0].Recording.Person}'", () =>
            Lesson.From([.. segments.Select(segment => segment.ToClip())], saccades)
        );

    /// <summary>
    /// Each recording is scaled by its own signal, just as the resulting profile will scale a stranger's. No signal
    /// tells left from right, so people whose electrodes are the other way round are turned to agree with the most.
    /// </summary>
    public static Lesson Pooled(IReadOnlyList<Segment> segments, bool saccades, Action<string> note)
    {
        var hasMuscleChannel = segments.All(segment => segment.Recording.Clip.Layout.IndexOf(ChannelRole.Emg) >= 0);
        var people = segments
            .GroupBy(segment => segment.Recording.Person)
            .Select(person =>
                (
                    Name: person.Key,
                    Lesson: Lesson.From(
                        [.. person.Select(segment => SelfScaled(segment, saccades))],
                        saccades,
                        hasMuscleChannel
                    )
                )
            )
            .ToList();
        int Turn(string person, Lesson lesson, Axis axis)
        {
            var polarities = people.ConvertAll(other => Polarity(other.Lesson, axis));
            var usual = polarities.Sum() is var sum and not 0 ? sum : polarities.Find(polarity => polarity != 0);
            if (Polarity(lesson, axis) * usual >= 0)
            {
                return 1;
            }
            note(
                $"The {(axis == Axis.Horizontal ? "horizontal" : "vertical")} signal of '{person}' is reversed against that of others. "
                    + "It is turned for training, but a pooled model swaps the directions of whoever is wired like that."
            );
            return -1;
        }

        var recordings = new List<(Motion[], IReadOnlyList<CueWindow>)>();
        foreach (var (person, lesson) in people)
        {
            var (across, upright) = (Turn(person, lesson, Axis.Horizontal), Turn(person, lesson, Axis.Vertical));
            Motion Turned(Motion motion) =>
                motion with
                {
                    Horizontal = across * motion.Horizontal,
                    Vertical = upright * motion.Vertical,
                };

            recordings.AddRange(lesson.Takes.Select(take => (Array.ConvertAll(take.Motions, Turned), take.Cues)));
        }
        return Lesson.From(recordings, saccades, hasMuscleChannel);
    }

    private static (Motion[], IReadOnlyList<CueWindow>) SelfScaled(Segment segment, bool saccades) =>
        Blame.On($"'{segment.Recording.Name}'", () => ConditionedClip.SelfScaled(segment.ToClip(), saccades));

    /// <summary>1 where looking right or up is positive, -1 where it is negative, and 0 where neither was cued.</summary>
    private static int Polarity(Lesson lesson, Axis axis)
    {
        var (positive, negative) = axis == Axis.Horizontal ? (Gesture.Right, Gesture.Left) : (Gesture.Up, Gesture.Down);
        int Votes(Gesture gesture) =>
            lesson
                .ExamplesOf(gesture)
                .Where(example => example.Movement.Axis == axis)
                .Sum(example => example.Movement.Sign);

        return Math.Sign(Votes(positive) - Votes(negative));
    }
}
