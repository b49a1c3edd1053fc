using System.Globalization;
using Avalonia;
using Avalonia.Automation;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Media;
using Avalonia.Platform.Storage;

namespace EyeControl.Host.Monitoring.Pages;

/// <summary>The small controls that the monitoring pages are built from, each named for a screen reader.</summary>
internal static class Widgets
{
    public static TextBlock Text(string text, string style = "muted") =>
        new()
        {
            Text = text,
            Classes = { style },
            TextWrapping = TextWrapping.Wrap,
            VerticalAlignment = VerticalAlignment.Center,
        };

    public static Button Button(string text, Action act, string? style = null)
    {
        var button = new Button { Content = text };
        if (style is not null)
        {
            button.Classes.Add(style);
        }
        button.Click += (_, _) => act();
        return button;
    }

    public static ComboBox Choice(string name, IReadOnlyList<string> items, Action changed, int selected = 0)
    {
        var box = new ComboBox
        {
            ItemsSource = items,
            SelectedIndex = selected,
            MaxWidth = 260,
            [AutomationProperties.NameProperty] = name,
        };
        box.SelectionChanged += (_, _) => changed();
        return box;
    }

    public static NumericUpDown Number(string name, double value, (double Lowest, double Highest) range, double step) =>
        new()
        {
            Minimum = (decimal)range.Lowest,
            Maximum = (decimal)range.Highest,
            Value = (decimal)value,
            Increment = (decimal)step,
            FormatString = "0.###",
            NumberFormat = CultureInfo.InvariantCulture.NumberFormat,
            ParsingNumberStyle = NumberStyles.Float,
            Width = 156,
            // The spin buttons paint over a rounder corner.
            CornerRadius = new CornerRadius(3),
            VerticalContentAlignment = VerticalAlignment.Center,
            [AutomationProperties.NameProperty] = name,
        };

    public static WrapPanel Row(params IEnumerable<Control> controls)
    {
        var row = new WrapPanel { ItemSpacing = 10, LineSpacing = 8 };
        row.Children.AddRange(controls);
        return row;
    }

    /// <summary>Rows of their own height, except for one that takes the rest.</summary>
    public static Grid Column(Control? filling, params IReadOnlyList<Control> controls)
    {
        var grid = new Grid();
        foreach (var (row, control) in controls.Index())
        {
            grid.RowDefinitions.Add(new RowDefinition(control == filling ? GridLength.Star : GridLength.Auto));
            Grid.SetRow(control, row);
            control.Margin = new Thickness(0, row == 0 ? 0 : 8, 0, 0);
            grid.Children.Add(control);
        }
        return grid;
    }

    public static async Task<string?> PickRecordingAsync(Control owner, string firstFolder)
    {
        if (TopLevel.GetTopLevel(owner)?.StorageProvider is not { } storage)
        {
            return null;
        }
        var folder = await storage.TryGetFolderFromPathAsync(firstFolder);
        var files = await storage.OpenFilePickerAsync(
            new() { Title = "Open a recording", SuggestedStartLocation = folder }
        );
        return files is [var file, ..] ? file.TryGetLocalPath() : null;
    }
}
