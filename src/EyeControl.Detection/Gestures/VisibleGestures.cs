using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Conditioning;

namespace EyeControl.Detection.Gestures;

internal static class VisibleGestures
{
    /// <summary>
    /// The commands that a profile can see on these channels. A calibration has proved its own, but the starter model
    /// names all that it knows, and a wake sequence or a click must not rest on one that never comes.
    /// </summary>
    public static IReadOnlyList<Gesture> GesturesOn(this DetectionProfile profile, SignalLayout layout)
    {
        if (profile.Signal is not null || layout.Channels.All(channel => channel.Role == ChannelRole.Ecg))
        {
            return profile.Gestures;
        }
        var roles = Array.ConvertAll(SignalModel.ControlColumns(layout), column => layout.Channels[column].Role);
        var unnamedCount = roles.Count(role => role == ChannelRole.None);
        return [.. profile.Gestures.Where(IsVisible)];

        // Unnamed channels are taken for the horizontal and then the vertical one.
        bool IsVisible(Gesture gesture) =>
            gesture switch
            {
                Gesture.Left or Gesture.Right => roles.Contains(ChannelRole.Heog) || unnamedCount > 0,
                Gesture.Frontalis => roles.Contains(ChannelRole.Emg),
                _ => roles.Contains(ChannelRole.Veog) || roles.Contains(ChannelRole.Eeg) || unnamedCount > 1,
            };
    }
}
