using Avalonia.Controls;
using EyeControl.Detection.Monitoring.Bioimpedance;
using EyeControl.Host.Monitoring.Pages;
using static System.FormattableString;

namespace EyeControl.Host.Monitoring.Bioimpedance;

/// <summary>Collects the readings of known resistors, from which ohms are worked out.</summary>
internal sealed class ResistorEditor : UserControl
{
    private readonly StackPanel _list = new() { Spacing = 8 };
    private readonly Button _keep;
    private readonly Action<ResistorReading> _remove;
    private ResistorReading[]? _shown;

    public ResistorEditor(Action<double> keepOhms, Action<ResistorReading> remove)
    {
        _remove = remove;
        var ohms = Widgets.Number("The resistor in ohms", 470, (1, 1_000_000), 10);
        _keep = Widgets.Button("Keep this reading", () => keepOhms((double?)ohms.Value ?? double.NaN), "primary");
        Content = Widgets.Column(
            null,
            Widgets.Text(
                "Connect a known resistor in place of the person, start the current, and keep the reading. Use at least two that span the range you expect, at each frequency."
            ),
            Widgets.Row(ohms, Widgets.Text("ohms"), _keep),
            _list
        );
    }

    public void Refresh(IReadOnlyList<ResistorReading> resistors, bool isMeasuring)
    {
        _keep.IsEnabled = isMeasuring;
        if (_shown?.SequenceEqual(resistors) == true)
        {
            return;
        }
        _shown = [.. resistors];
        _list.Children.Clear();
        foreach (var resistor in resistors)
        {
            var words = Widgets.Text(
                Invariant($"{resistor.Ohms} ohms gave {resistor.Volts:0.000} V at {resistor.FrequencyHz / 1000} kHz"),
                "lead"
            );
            words.MinWidth = 340;
            _list.Children.Add(Widgets.Row(words, Widgets.Button("Remove", () => _remove(resistor))));
        }
    }
}
