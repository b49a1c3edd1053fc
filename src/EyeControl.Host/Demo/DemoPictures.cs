using EyeControl.Acquisition.Signals;
using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Pointing;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Pipeline;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace EyeControl.Host.Demo;

/// <summary>What the demo draws. Everything fits a terminal of 80 by 24.</summary>
internal static class DemoPictures
{
    private const int TraceColumns = 66;
    private const double TraceSeconds = 6;
    private const double TraceSpanMicrovolts = 1100;
    private const int ScreenColumns = 36;
    private const int ScreenRows = 10;

    public static IRenderable Traces(PlotHistory history, SignalLayout layout)
    {
        var grid = new Grid().AddColumn(new GridColumn().Width(10)).AddColumn(new GridColumn().NoWrap());
        var samples = new double[(int)(TraceSeconds * history.RateHz)];
        for (var channel = 0; channel < layout.Channels.Count; channel++)
        {
            var (name, colour) = layout.Channels[channel].Role switch
            {
                ChannelRole.Heog => ("sideways", Color.DeepSkyBlue2),
                ChannelRole.Veog => ("up, down", Color.DarkOrange),
                _ => ("eyebrows", Color.MediumOrchid),
            };
            history.CopyChannel(channel, samples);
            grid.AddRow(new Text($"\n{name}", colour), new Text(Trace(samples), colour));
        }
        return grid;
    }

    public static IRenderable Cue(string instruction, double fraction)
    {
        var done = (int)Math.Round(fraction * TraceColumns);
        return new Markup(
            $"\n{"", 12}[bold]{instruction.EscapeMarkup()}[/]\n"
                + $"{"", 12}[green]{new string('━', done)}[/][grey]{new string('─', TraceColumns - done)}[/]"
        );
    }

    public static IRenderable Report(CalibrationReport report)
    {
        var table = new Table().Border(TableBorder.Rounded).AddColumns("Gesture", "Examples", "Reliability");
        foreach (var row in report.Gestures)
        {
            var reliability = row.IsUsable ? $"{100 * row.Reliability:0}%" : "left out";
            table.AddRow(row.Gesture.ToInstruction(), $"{row.Examples}", reliability);
        }
        return table;
    }

    /// <summary>The desktop or the keyboard, and beside it what each gesture would do.</summary>
    public static IRenderable Control(ControlView view, PixelPoint target)
    {
        if (view.Board is { } board)
        {
            return Board(view, board);
        }
        var hints = new Grid().AddColumns(2);
        foreach (var hint in view.Hints)
        {
            hints.AddRow(GestureName(hint.Gesture, view), hint.Text.EscapeMarkup());
        }
        return new Grid()
            .AddColumns(2)
            .AddRow(
                new Panel(Screen(view, target)).Padding(0, 0).RoundedBorder(),
                new Padder(hints, new Padding(0, 1))
            );
    }

    private static Panel Board(ControlView view, BoardView board)
    {
        const int LongestRow = 52;
        var groups = new Grid().AddColumn(new GridColumn().Width(19)).AddColumn(new GridColumn().Width(LongestRow));
        groups
            .AddRow("", view.Keyboard is { } keyboard ? $"[bold]{keyboard.Text.EscapeMarkup()}[/]▏" : "")
            .AddEmptyRow();
        foreach (var group in board.Groups)
        {
            var keys = string.Join(' ', group.Keys.Select(key => key.Label.Length > 1 ? $"{key.Label} " : key.Label));
            groups.AddRow(
                GestureName(group.Gesture, view),
                (keys.Length > LongestRow ? keys[..(LongestRow - 1)] + "…" : keys).EscapeMarkup()
            );
        }
        return new Panel(groups) { Height = 10 }
            .Header($" {view.Title} ")
            .RoundedBorder();
    }

    private static string GestureName(Gesture gesture, ControlView view) =>
        $"[{(gesture == view.LastGesture?.Gesture ? "green" : "grey")}]{gesture.ToInstruction()}[/]";

    private static Markup Screen(ControlView view, PixelPoint target)
    {
        var canvas = new BrailleCanvas(ScreenColumns, ScreenRows);
        var screen = ScreenLayout.FullHd.Bounds;
        if (view.Zoom is { Depth: > 0, Region: var region })
        {
            var (left, top, right, bottom) = (X(region.X), Y(region.Y), X(region.Right - 1), Y(region.Bottom - 1));
            canvas.Fill(left, top, right, top);
            canvas.Fill(left, bottom, right, bottom);
            canvas.Fill(left, top, left, bottom);
            canvas.Fill(right, top, right, bottom);
        }
        canvas.Stamp(X(target.X), Y(target.Y), 'O');
        canvas.Stamp(X(view.Pointer.X), Y(view.Pointer.Y), '+');
        return new Markup(
            string.Join('\n', canvas.Lines)
                .Replace("O", "[bold red]O[/]", StringComparison.Ordinal)
                .Replace("+", "[bold green]+[/]", StringComparison.Ordinal)
        );

        int X(int pixel) => pixel * canvas.Width / screen.Width;
        int Y(int pixel) => pixel * canvas.Height / screen.Height;
    }

    private static string Trace(double[] samples)
    {
        var canvas = new BrailleCanvas(TraceColumns, rows: 3);
        var seen = samples.Where(double.IsFinite).Order().ToArray();
        var baseline = seen.Length > 0 ? seen[seen.Length / 2] : 0;
        for (var x = 0; x < canvas.Width; x++)
        {
            var slice = samples[(x * samples.Length / canvas.Width)..((x + 1) * samples.Length / canvas.Width)];
            if (double.IsFinite(slice[0]))
            {
                canvas.Fill(x, Y(slice.Max()), x, Y(slice.Min()));
            }
        }
        return string.Join('\n', canvas.Lines);

        int Y(double microvolts) => (int)(canvas.Height * (0.55 - (microvolts - baseline) / TraceSpanMicrovolts));
    }
}
