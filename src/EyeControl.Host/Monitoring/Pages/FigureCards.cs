using Avalonia;
using Avalonia.Controls;
using Avalonia.Controls.Documents;
using Avalonia.Media;
using EyeControl.Host.App.Controls;
using EyeControl.Host.Monitoring.Reports;

namespace EyeControl.Host.Monitoring.Pages;

/// <summary>A report's figures side by side, and under them why any cannot be told.</summary>
internal sealed class FigureCards : StackPanel
{
    private readonly WrapPanel _cards = new() { ItemSpacing = 8, LineSpacing = 8 };
    private readonly StatusBadge _reasons = new() { Tone = Tone.Warning, IsVisible = false };
    private IReadOnlyList<Figure> _shown = [];

    public FigureCards()
    {
        Spacing = 8;
        Children.AddRange([_cards, _reasons]);
    }

    public void Show(IReadOnlyList<Figure> figures, IReadOnlyList<string> warnings)
    {
        if (!figures.Select(Words).SequenceEqual(_shown.Select(Words)))
        {
            _cards.Children.Clear();
            _cards.Children.AddRange(figures.Select(Card));
        }
        _shown = figures;
        var reasons = figures.Where(figure => figure.Value is null).Select(figure => $"Cannot tell: {figure.Reason}.");
        _reasons.Text = string.Join(' ', reasons.Distinct().Concat(warnings));
        _reasons.IsVisible = _reasons.Text != "";

        static (string, string) Words(Figure figure) => (figure.Label, figure.Text);
    }

    private static Border Card(Figure figure)
    {
        var isNumber = figure.Value is double or int;
        var value = new Run(figure.Value is null ? "cannot tell" : figure.ValueText)
        {
            FontSize = isNumber || figure.ValueText.Length is > 0 and < 10 ? 22 : 16,
            FontWeight = FontWeight.SemiBold,
        };
        var unit = new Run(figure.Value is null || figure.Unit == "" ? "" : $" {figure.Unit}") { FontSize = 14 };
        return new Border
        {
            Classes = { "card" },
            Padding = new Thickness(12, 6),
            MinWidth = 108,
            Child = new StackPanel
            {
                Children =
                {
                    new TextBlock
                    {
                        Text = figure.Label,
                        FontSize = 14,
                        Classes = { "muted" },
                    },
                    new TextBlock { Inlines = [value, unit], MinHeight = 28 },
                },
            },
        };
    }
}
