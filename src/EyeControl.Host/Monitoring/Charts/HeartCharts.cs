using EyeControl.Detection.Monitoring.Heart;
using EyeControl.Detection.Monitoring.Waveforms;
using ScottPlot;

namespace EyeControl.Host.Monitoring.Charts;

internal static class HeartCharts
{
    private const double LongestJoinedSeconds = 5;

    public static Chart Strip(Waveform lead, HeartReport heart) => new("The ECG, with each beat marked", 300, canvas =>
        {
            canvas.AddLine(canvas.Visible(lead), canvas.Palette.Nth(0));
            var beats = heart.Beats.Where(beat =>
                beat.OnsetSeconds >= canvas.FromSeconds && beat.OnsetSeconds < canvas.ToSeconds
            );
            foreach (var group in beats.GroupBy(beat => beat.IsClear).OrderByDescending(group => group.Key))
            {
                canvas.AddDots(
                    group.Select(beat =>
                        (
                            beat.OnsetSeconds,
                            lead.Between(beat.OnsetSeconds, beat.OnsetSeconds + 0.1).Samples.FirstOrDefault(double.NaN)
                        )
                    ),
                    canvas.Palette.Nth(1),
                    group.Key ? "beat" : "unclear beat",
                    group.Key ? MarkerShape.FilledCircle : MarkerShape.OpenCircle
                );
            }
            canvas.Label("", ChartCanvas.WithUnit(lead.Name, lead.Unit));
            canvas.Frame(canvas.FromSeconds, canvas.ToSeconds, headroom: 0.2);
            canvas.ShowLegend();
        });

    public static Chart Rate(Waveform lead, HeartReport heart, HeartAlarmSettings? alarm) =>
        new("The heart rate through time", 230, canvas =>
        {
            if (heart.Rate.Value?.Course is not [_, ..] course)
            {
                canvas.Explain("No heart rate to draw");
                return;
            }
            if (lead.DurationSeconds > canvas.ToSeconds - canvas.FromSeconds)
            {
                canvas.AddShade(canvas.FromSeconds, canvas.ToSeconds, canvas.Palette.Ink);
            }
            canvas.AddLine(BrokenAtGaps(course), canvas.Palette.Nth(0));
            double[] limits = alarm is { Enabled: true } ? [alarm.LowBpm, alarm.HighBpm] : [];
            foreach (var limit in limits)
            {
                canvas.Plot.Add.HorizontalLine(limit, 1, canvas.Palette.Bad, LinePattern.Dashed);
            }
            var rates = course.Select(point => point.Bpm).Concat(limits).ToArray();
            canvas.Label("Time (s)", "Rate (/min)");
            canvas.Plot.Axes.SetLimits(lead.StartSeconds, lead.EndSeconds, rates.Min() - 10, rates.Max() + 10);
        });

    private static IEnumerable<(double X, double Y)> BrokenAtGaps(IReadOnlyList<(double Seconds, double Bpm)> course)
    {
        foreach (var (index, point) in course.Index())
        {
            if (index > 0 && point.Seconds - course[index - 1].Seconds > LongestJoinedSeconds)
            {
                yield return (point.Seconds, double.NaN);
            }
            yield return point;
        }
    }
}
