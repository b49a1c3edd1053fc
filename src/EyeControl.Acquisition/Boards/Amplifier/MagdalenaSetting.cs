using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Boards.Amplifier;

// The numbers of these enums go over the wire.
internal enum MagdalenaModule
{
    None,
    Ecg,
    Eeg,
    Eog,
    Emg,
    Bioimpedance,
}

internal enum EcgLead
{
    I = 1,
    II,
    III,
    AVR,
    AVL,
    AVF,
    V1,
    V2,
    V3,
    V4,
    V5,
    V6,
}

/// <summary>The gain of the second stage, after the INA128's 500.</summary>
internal enum MagdalenaGain
{
    Times2,
    Times5,
    Times28,
}

/// <summary>What the magdalena board is to measure.</summary>
/// <param name="Module">Which circuit.</param>
/// <param name="Lead">For ECG.</param>
/// <param name="Input">For EEG, EOG and EMG: 1 to 4.</param>
/// <param name="Gain">Null gives the module's usual gain.</param>
internal sealed record MagdalenaSetting(
    MagdalenaModule Module,
    EcgLead Lead = EcgLead.II,
    int Input = 1,
    MagdalenaGain? Gain = null
)
{
    private const int Inputs = 4;

    /// <summary>The setting that a front end stands for; null unless it is one of the magdalena presets.</summary>
    public static MagdalenaSetting? For(FrontEndPreset? frontEnd) =>
        frontEnd?.Name.StartsWith(FrontEndPresets.Magdalena.Name, StringComparison.Ordinal) == true
            ? new MagdalenaSetting(
                frontEnd.Channels[0].Role switch
                {
                    ChannelRole.Ecg => MagdalenaModule.Ecg,
                    ChannelRole.Eeg => MagdalenaModule.Eeg,
                    ChannelRole.Emg => MagdalenaModule.Emg,
                    _ => MagdalenaModule.Eog,
                }
            )
            : null;

    public MagdalenaSwitches ToSwitches()
    {
        if (Input is < 1 or > Inputs)
        {
            throw new InputException($"The magdalena board has no input {Input}; choose 1 to {Inputs}.");
        }
        var (source, usualGain) = Module switch
        {
            MagdalenaModule.Ecg => ((int)Lead, MagdalenaGain.Times5),
            MagdalenaModule.Eeg or MagdalenaModule.Eog => (Input, MagdalenaGain.Times28),
            MagdalenaModule.Emg => (Input, MagdalenaGain.Times2),
            _ => (0, MagdalenaGain.Times2),
        };
        return new MagdalenaSwitches(Module, source, Gain ?? usualGain);
    }
}

/// <summary>A setting as the firmware holds it. The source is the lead or the input.</summary>
internal readonly record struct MagdalenaSwitches(MagdalenaModule Module, int Source, MagdalenaGain Gain)
{
    public double SecondStageGain =>
        Gain switch
        {
            MagdalenaGain.Times2 => 2,
            MagdalenaGain.Times5 => 5,
            _ => 28,
        };
}
