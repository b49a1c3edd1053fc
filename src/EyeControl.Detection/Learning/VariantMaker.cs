using EyeControl.Detection.Calibration;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Gestures;
using EyeControl.Detection.Movements;
using MathNet.Numerics.Distributions;

namespace EyeControl.Detection.Learning;

/// <summary>
/// Six examples are too few to show how a gesture varies. This replays each one larger and smaller, slower and
/// quicker, a little aslant, and on top of other stretches of the same recording.
/// </summary>
internal sealed class VariantMaker(Lesson lesson, Random random)
{
    private const int LeadTicks = 130;
    private const int TailTicks = 50;
    private const int PeakSlackTicks = 6;
    private const int BackgroundTries = 8;

    // Deviations of a logarithm: 0.15 is about 15% either way.
    private const double PaceDeviation = 0.08;
    private const double HoldDeviation = 0.25;
    private const double SizeDeviation = 0.15;
    private const double BlinkSizeDeviation = 0.25;
    private const double ReturnDeviation = 0.06;
    private const double MuscleDeviation = 0.3;
    private const double RaiseDeviation = 0.2;

    private const double SlantDeviation = 0.15;
    private const double ReversedRaiseShare = 0.1;
    private const double LoudestBackground = 0.6;
    private const double LargestBackgroundShare = 0.35;

    public IEnumerable<MovementFeatures> Vary(Example example) =>
        example.Gesture == Gesture.Frontalis ? VaryRaise(example) : VaryStrokes(example);

    private IEnumerable<MovementFeatures> VaryStrokes(Example example)
    {
        var movement = example.Movement;
        var from = Math.Max(0, movement.Start - LeadTicks);
        var (pace, hold, backGain) = (Around(PaceDeviation), Around(HoldDeviation), Around(ReturnDeviation));
        var replay = Replay(example.Take, from, movement.Due + TailTicks, tick =>
            tick > movement.Out.End && tick < movement.Back.Start ? pace * hold : pace
        );
        var (gain, slant, muscleGain) = (
            Around(example.Gesture == Gesture.Blink ? BlinkSizeDeviation : SizeDeviation),
            Normal.Sample(random, 0, SlantDeviation),
            Around(MuscleDeviation)
        );
        // What the other axis does during a glance is habit, such as a blink on the way back, and habits come and go.
        var sideGain = example.Gesture.IsGlance()
            ? double.Lerp(-0.3, 1.3, random.NextDouble())
            : Around(2 * SizeDeviation);
        var (across, upright) = movement.Axis == Axis.Horizontal ? (1, sideGain) : (sideGain, 1.0);
        var motions = replay.ConvertAll(step =>
        {
            var scale = step.SourceTick >= movement.Back.Start ? gain * backGain : gain;
            var (horizontal, vertical) = (
                scale * across * step.Motion.Horizontal,
                scale * upright * step.Motion.Vertical
            );
            return new Motion(
                horizontal + slant * vertical,
                vertical + slant * horizontal,
                muscleGain * muscleGain * step.Motion.MusclePower
            );
        });
        var (outPeak, backPeak) = (
            replay.FindIndex(step => step.SourceTick >= movement.Out.Peak),
            replay.FindIndex(step => step.SourceTick >= movement.Back.Peak)
        );
        AddBackground(motions, example, outPeak, backPeak);
        var take = new Take([.. motions], [], lesson.Settings);
        return take
            .Movements.Where(found =>
                found.Kind == movement.Kind && found.Axis == movement.Axis && found.Sign == movement.Sign
            )
            .Where(found =>
                Math.Abs(found.Out.Peak - outPeak) <= PeakSlackTicks
                && Math.Abs(found.Back.Peak - backPeak) <= 2 * PeakSlackTicks
            )
            .Take(1)
            .Select(found =>
                take.Measure(found, lesson.Saccades || random.Next(2) == 0 ? 0 : found.Start - random.Next(LeadTicks))
            );
    }

    private IEnumerable<MovementFeatures> VaryRaise(Example example)
    {
        var from = Math.Max(0, example.Cue.Start - LeadTicks);
        var pace = Around(RaiseDeviation);
        var replay = Replay(example.Take, from, example.Cue.End + 2 * TailTicks, _ => pace);
        // Which way the skin drags an electrode changes from one sitting to the next.
        var effort = Around(RaiseDeviation);
        var gain = (random.NextDouble() < ReversedRaiseShare ? -effort : effort) * Around(SizeDeviation);
        var motions = replay.ConvertAll(step => new Motion(
            gain * step.Motion.Horizontal,
            gain * step.Motion.Vertical,
            1 + effort * effort * Math.Max(step.Motion.MusclePower - 1, 0)
        ));
        var cue = example.Cue with
        {
            Start = (long)((example.Cue.Start - from) * pace),
            End = (long)((example.Cue.End - from) * pace),
        };
        var take = new Take([.. motions], [cue], lesson.Settings);
        return RaiseFinder
            .Find(take, cue, burstsOnly: !lesson.Settings.OffersSingleStrokes)
            .Select(found => take.Measure(found.Movement));
    }

    /// <summary>A stretch of a recording, with each tick of it lasting as many ticks as <paramref name="stretch"/> says.</summary>
    private static List<(Motion Motion, double SourceTick)> Replay(
        Take take,
        long from,
        long to,
        Func<double, double> stretch
    )
    {
        double PositionAt(Axis axis, double tick) =>
            double.Lerp(
                take.History.Position(axis, (long)tick),
                take.History.Position(axis, (long)tick + 1),
                tick - Math.Floor(tick)
            );

        var replay = new List<(Motion, double)>();
        var last = Math.Min(to, take.History.Now - 4);
        for (double tick = from, next; tick < last; tick = next)
        {
            next = Math.Min(tick + 1 / stretch(tick), last);
            var horizontal = PositionAt(Axis.Horizontal, next) - PositionAt(Axis.Horizontal, tick);
            var vertical = PositionAt(Axis.Vertical, next) - PositionAt(Axis.Vertical, tick);
            replay.Add((new Motion(horizontal, vertical, take.Motions[(long)next].MusclePower), next));
        }
        return replay;
    }

    /// <summary>The background may be busy before the gesture, as life is, but must not bury it.</summary>
    private void AddBackground(List<Motion> motions, Example example, int outPeak, int backPeak)
    {
        var take = example.Take;
        var gain = LoudestBackground * random.NextDouble();
        for (var attempt = 0; attempt < BackgroundTries && take.Motions.Length > motions.Count; attempt++)
        {
            var offset = random.Next(take.Motions.Length - motions.Count);
            var (from, to) = (offset + outPeak - 10, Math.Min(offset + backPeak + 15, take.History.Now));
            if (
                gain * (take.History.Range(Axis.Horizontal, from, to) + take.History.Range(Axis.Vertical, from, to))
                < LargestBackgroundShare * example.Size
            )
            {
                for (var tick = 0; tick < motions.Count; tick++)
                {
                    var (own, other) = (motions[tick], take.Motions[offset + tick]);
                    motions[tick] = own with
                    {
                        Horizontal = own.Horizontal + gain * other.Horizontal,
                        Vertical = own.Vertical + gain * other.Vertical,
                    };
                }
                return;
            }
        }
    }

    private double Around(double logDeviation) =>
        Math.Exp(Math.Clamp(Normal.Sample(random, 0, 1), -2, 2) * logDeviation);
}
