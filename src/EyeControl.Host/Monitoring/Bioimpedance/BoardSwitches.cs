using Avalonia.Controls;
using EyeControl.Acquisition.Boards.Amplifier;
using EyeControl.Host.Monitoring.Pages;

namespace EyeControl.Host.Monitoring.Bioimpedance;

/// <summary>Chooses the magdalena board's module, lead or input, and gain, and shows what the firmware says is set.</summary>
internal sealed class BoardSwitches : UserControl
{
    private static readonly MagdalenaModule[] Modules =
    [
        MagdalenaModule.Ecg,
        MagdalenaModule.Eeg,
        MagdalenaModule.Eog,
        MagdalenaModule.Emg,
    ];
    private static readonly string[] Gains = ["Usual gain", "Gain 500 × 2", "Gain 500 × 5", "Gain 500 × 28"];

    private readonly ComboBox _module = Widgets.Choice("Module", [.. Modules.Select(NameOf)], () => { });
    private readonly ComboBox _lead = Widgets.Choice(
        "Lead",
        [.. Detection.Monitoring.Heart.EcgLeads.Names.Select(name => $"Lead {name}")],
        () => { },
        1
    );
    private readonly ComboBox _input = Widgets.Choice("Input", ["Input 1", "Input 2", "Input 3", "Input 4"], () => { });
    private readonly ComboBox _gain = Widgets.Choice("Gain", Gains, () => { });
    private readonly TextBlock _state = Widgets.Text("", "lead");
    private readonly Button _apply;

    public BoardSwitches(Action<MagdalenaSetting> select)
    {
        _apply = Widgets.Button("Switch the board", () => select(Chosen), "primary");
        Content = Widgets.Column(
            null,
            Widgets.Text(
                "The magdalena board measures one thing at a time. Switching it pauses control, and eye control works again only once it is back on EOG."
            ),
            Widgets.Row(_module, _lead, _input, _gain, _apply),
            _state
        );
    }

    private MagdalenaSetting Chosen =>
        new(
            Modules[_module.SelectedIndex],
            (EcgLead)(_lead.SelectedIndex + 1),
            _input.SelectedIndex + 1,
            _gain.SelectedIndex == 0 ? null : (MagdalenaGain)(_gain.SelectedIndex - 1)
        );

    /// <summary>The setting that puts the switches back as they are.</summary>
    public static MagdalenaSetting SettingOf(MagdalenaSwitches switches) =>
        switches.Module == MagdalenaModule.Ecg
            ? new(switches.Module, Lead: (EcgLead)switches.Source, Gain: switches.Gain)
            : new(switches.Module, Input: Math.Max(1, switches.Source), Gain: switches.Gain);

    public void Refresh(MagdalenaControls? board)
    {
        _lead.IsVisible = Chosen.Module == MagdalenaModule.Ecg;
        (_input.IsVisible, _apply.IsEnabled) = (!_lead.IsVisible, board is not null);
        _state.Text = board?.Switches switch
        {
            null => "No magdalena board is connected.",
            { Module: MagdalenaModule.None } => "The board reports no module.",
            { Module: MagdalenaModule.Bioimpedance } => "The board reports bioimpedance.",
            { } set =>
                $"The board reports {NameOf(set.Module)}, {(set.Module == MagdalenaModule.Ecg ? _lead : _input).Items.ElementAtOrDefault(set.Source - 1)}, {Gains[(int)set.Gain + 1]}.",
        };
    }

    private static string NameOf(MagdalenaModule module) => module.ToString().ToUpperInvariant();
}
