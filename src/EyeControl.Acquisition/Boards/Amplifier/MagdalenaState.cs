namespace EyeControl.Acquisition.Boards.Amplifier;

/// <summary>Why the bioimpedance current went off. The numbers go over the wire.</summary>
internal enum CurrentStop
{
    None,
    Asked,
    TimeLimit,
    LinkLost,
    ModuleChanged,
}

/// <summary>The bioimpedance current, as the firmware reports it.</summary>
internal readonly record struct MagdalenaState(bool IsCurrentOn, CurrentStop LastStop, double FrequencyHz);
