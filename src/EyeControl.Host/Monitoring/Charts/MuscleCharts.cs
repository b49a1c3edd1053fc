using EyeControl.Detection.Monitoring.Muscle;

namespace EyeControl.Host.Monitoring.Charts;

internal static class MuscleCharts
{
    public static Chart Activity(MuscleReport muscle) =>
        new("The EMG, its envelope and its contractions", 340, canvas =>
        {
            foreach (var (index, effort) in muscle.Contractions.Index())
            {
                canvas.AddShade(
                    effort.OnsetSeconds,
                    effort.OnsetSeconds + effort.DurationSeconds,
                    canvas.Palette.Nth(2),
                    index == 0 ? "contraction" : ""
                );
            }
            canvas.AddLine(canvas.Visible(muscle.Filtered), canvas.Palette.Nth(0).WithAlpha(0.6), "signal").LineWidth =
                1;
            canvas.AddLine(canvas.Visible(muscle.Levels.Envelope), canvas.Palette.Nth(1), "envelope").LineWidth = 2;
            canvas.Label("", ChartCanvas.WithUnit(muscle.Filtered.Name, muscle.Filtered.Unit));
            canvas.Frame(canvas.FromSeconds, canvas.ToSeconds, headroom: 0.15);
            canvas.ShowLegend();
        });

    public static Chart MedianFrequency(MuscleReport muscle) => new("The median frequency through time", 230, canvas =>
        {
            if (muscle.MedianFrequency.Value?.Course is not [_, ..] course)
            {
                canvas.Explain("No median frequency to draw");
                return;
            }
            canvas.AddDots(course, canvas.Palette.Nth(0));
            if (muscle.Fatigue.Value is { } trend)
            {
                canvas.AddLine([trend.Start, trend.End], canvas.Palette.Nth(1));
            }
            canvas.Label("Time (s)", "Median (Hz)");
            canvas.Plot.Axes.SetLimits(
                canvas.FromSeconds,
                canvas.ToSeconds,
                course.Min(point => point.Hz) - 15,
                course.Max(point => point.Hz) + 15
            );
        });
}
