using Avalonia.Automation;
using Avalonia.Controls;
using EyeControl.Detection.Monitoring.Bioimpedance;
using EyeControl.Host.Monitoring.Pages;

namespace EyeControl.Host.Monitoring.Bioimpedance;

/// <summary>Edits the table that turns a voltage into a word.</summary>
internal sealed class TableEditor : UserControl
{
    private readonly StackPanel _list = new() { Spacing = 8 };
    private readonly List<(TextBox Label, NumericUpDown Volts)> _rows = [];
    private readonly Button _save;
    private VoltageClass[]? _shown;

    public TableEditor(Action<IReadOnlyList<VoltageClass>> save)
    {
        _save = Widgets.Button("Save the table", () => save([.. Edited.OrderBy(row => row.FromVolts)]), "primary");
        Content = Widgets.Column(
            null,
            Widgets.Text(
                "A reading gets the word of the highest row that it reaches. The first values lie halfway between three published readings; set your own."
            ),
            _list,
            Widgets.Row(Widgets.Button("Add a row", () => Add(new("", 0))), _save)
        );
    }

    private IEnumerable<VoltageClass> Edited =>
        _rows.Select(row => new VoltageClass(row.Label.Text?.Trim() ?? "", (double?)row.Volts.Value ?? double.NaN));

    public void Refresh(IReadOnlyList<VoltageClass> table)
    {
        if (_shown?.SequenceEqual(table) != true)
        {
            _shown = [.. table];
            _rows.Clear();
            _list.Children.Clear();
            Array.ForEach(_shown, Add);
        }
        _save.IsEnabled = !Edited.SequenceEqual(table);
    }

    private void Add(VoltageClass entry)
    {
        var label = new TextBox
        {
            Text = entry.Label,
            Width = 200,
            [AutomationProperties.NameProperty] = "Word",
        };
        var volts = Widgets.Number(
            "From this voltage",
            entry.FromVolts,
            (0, BioimpedanceSettings.FullScaleVolts),
            0.05
        );
        var line = Widgets.Row(label, Widgets.Text("from"), volts, Widgets.Text("V"));
        line.Children.Add(Widgets.Button("Remove", () =>
            {
                _rows.Remove((label, volts));
                _list.Children.Remove(line);
            }));
        _rows.Add((label, volts));
        _list.Children.Add(line);
    }
}
