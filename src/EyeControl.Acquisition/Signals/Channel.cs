namespace EyeControl.Acquisition.Signals;

/// <summary>What a channel's electrodes pick up.</summary>
public enum ChannelRole
{
    /// <summary>Not known.</summary>
    None,

    /// <summary>Horizontal eye movement.</summary>
    Heog,

    /// <summary>Vertical eye movement and blinks.</summary>
    Veog,

    /// <summary>Muscle activity, normally of the forehead.</summary>
    Emg,

    /// <summary>The heart.</summary>
    Ecg,

    /// <summary>The brain.</summary>
    Eeg,
}

/// <summary>One column of a signal.</summary>
/// <param name="Name">The name its file or board gives it.</param>
/// <param name="Role">What it picks up.</param>
/// <param name="Unit">The unit of its values, such as <c>uV</c>; empty when not known.</param>
public sealed record Channel(string Name, ChannelRole Role = ChannelRole.None, string Unit = "");
