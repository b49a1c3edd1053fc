using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Threading;
using EyeControl.Host.App.Controls;
using EyeControl.Host.Monitoring.Charts;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Pages;

/// <summary>Shows any report: its figures, one sheet of its charts, and a slider to move through a recording.</summary>
internal sealed class ReportView : UserControl
{
    private readonly FigureCards _figures = new();
    private readonly Grid _charts = new();
    private readonly TextBlock _message = Widgets.Text("", "lead");
    private readonly Slider _position = new()
    {
        IsVisible = false,
        [AutomationProperties.NameProperty] = "Position in the recording",
    };
    private Sheet? _laidOut;
    private bool _isLive;
    private bool _isUpdating;

    public ReportView(double leastChartHeight = 280)
    {
        SheetChoice = Widgets.Choice("View", [], Draw);
        SheetChoice.IsVisible = false;
        _position.ValueChanged += (_, _) => Draw();
        (_message.HorizontalAlignment, _message.MaxWidth) = (HorizontalAlignment.Center, 560);
        var card = new Border
        {
            Classes = { "card" },
            Padding = new Thickness(6),
            MinHeight = leastChartHeight,
            Child = new Panel { Children = { _charts, _message } },
        };
        Content = Widgets.Column(card, _figures, card, _position);
        ActualThemeVariantChanged += (_, _) => Dispatcher.UIThread.Post(Draw);
    }

    /// <summary>Chooses among the sheets. The page puts it with its other choices.</summary>
    public ComboBox SheetChoice { get; }

    public Report? Report { get; private set; }

    public void Show(Report report, bool isLive)
    {
        (Report, _isLive, _isUpdating) = (report, isLive, true);
        string[] names = [.. report.Sheets.Select(sheet => sheet.Name)];
        if (!names.SequenceEqual(SheetChoice.Items.OfType<string>()))
        {
            (SheetChoice.ItemsSource, SheetChoice.SelectedIndex) = (names, 0);
        }
        (SheetChoice.IsVisible, _message.IsVisible, _charts.IsVisible, _isUpdating) = (
            names.Length > 1,
            false,
            true,
            false
        );
        _figures.Show(report.Figures, report.Warnings);
        Draw();
    }

    /// <summary>Takes every number away, so that none outlives its signal.</summary>
    public void ShowMessage(string sentence)
    {
        (Report, _message.Text, _message.IsVisible) = (null, sentence, true);
        _charts.IsVisible = _position.IsVisible = SheetChoice.IsVisible = false;
        _figures.Show([], []);
    }

    private void Draw()
    {
        if (Report is null || _isUpdating)
        {
            return;
        }
        var sheet = Report.Sheets[Math.Max(0, SheetChoice.SelectedIndex)];
        var (from, to) = ChooseStretch(Report.Seconds, sheet.WindowSeconds);
        LayOut(sheet);
        foreach (var (view, chart) in _charts.Children.OfType<PlotView>().Zip(sheet.Charts))
        {
            view.Update(plot =>
            {
                plot.Clear();
                plot.Axes.Rules.Clear();
                plot.ShowAxesAndGrid();
                chart.Draw(new ChartCanvas(plot, ChartPalette.Of(view.Colors), from, to));
            });
        }
    }

    private (double From, double To) ChooseStretch((double From, double To) whole, double? windowSeconds)
    {
        _position.IsVisible = !_isLive && windowSeconds < whole.To - whole.From;
        if (windowSeconds is not { } window)
        {
            return whole;
        }
        var latest = Math.Max(whole.From, whole.To - window);
        _isUpdating = true;
        (_position.Maximum, _position.SmallChange, _position.LargeChange) = (latest - whole.From, window / 10, window);
        _isUpdating = false;
        var from = _isLive ? latest : whole.From + _position.Value;
        return (from, from + window);
    }

    /// <summary>Other charts get new plots, so that nothing of one chart's axes is left in the next.</summary>
    private void LayOut(Sheet sheet)
    {
        if (
            _laidOut?.Charts.Select(chart => chart.Name).SequenceEqual(sheet.Charts.Select(chart => chart.Name)) == true
        )
        {
            return;
        }
        _laidOut = sheet;
        _charts.Children.Clear();
        _charts.RowDefinitions.Clear();
        foreach (var (row, chart) in sheet.Charts.Index())
        {
            _charts.RowDefinitions.Add(new RowDefinition(chart.HeightPixels, GridUnitType.Star));
            _charts.Children.Add(
                new PlotView { [Grid.RowProperty] = row, [AutomationProperties.NameProperty] = chart.Name }
            );
        }
    }
}
