using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Calibration;

/// <summary>Deals a lesson into folds by time: each gesture's cues in turn, and the rest in blocks of ten seconds.</summary>
internal sealed class Folds
{
    public const int Count = 3;

    private const int BlockTicks = 10 * Ticks.PerSecond;

    private readonly Dictionary<Take, byte[]> _foldByTick = [];

    public Folds(Lesson lesson)
    {
        var dealt = new Dictionary<int, int>();
        foreach (var take in lesson.Takes)
        {
            var folds = _foldByTick[take] = [
                .. Enumerable.Range(0, take.Motions.Length).Select(tick => (byte)(tick / BlockTicks % Count)),
            ];
            foreach (var cue in take.Cues.Where(cue => !cue.IsUnscored))
            {
                var label = (int?)cue.Gesture ?? -1;
                var fold = dealt[label] = dealt.GetValueOrDefault(label) + 1;
                var starts = lesson
                    .Examples.Where(example => ReferenceEquals(example.Cue, cue))
                    .Select(example => example.Movement.Start)
                    .ToList();
                var from = (int)Math.Clamp(starts.Append(cue.Start).Min(), 0, folds.Length);
                folds
                    .AsSpan(from..(int)Math.Clamp(starts.Append(cue.End).Max() + 1, from, folds.Length))
                    .Fill((byte)(fold % Count));
            }
        }
    }

    public int Of(Take take, long tick) => _foldByTick[take][Math.Clamp(tick, 0, take.Motions.Length - 1)];
}
