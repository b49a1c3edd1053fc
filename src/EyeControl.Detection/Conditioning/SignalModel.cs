using EyeControl.Acquisition;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Detection.Conditioning;

/// <summary>What calibration learned about the electrodes and the amplifier.</summary>
/// <param name="Channels">The channels that detection reads.</param>
/// <param name="Coupling">The amplifier's high-pass.</param>
/// <param name="HumHz">Lines of interference other than 50 and 60 Hz.</param>
internal sealed record SignalModel(IReadOnlyList<ChannelModel> Channels, Coupling Coupling, IReadOnlyList<double> HumHz)
{
    public bool Equals(SignalModel? other) =>
        other is not null
        && Coupling == other.Coupling
        && Channels.SequenceEqual(other.Channels)
        && HumHz.SequenceEqual(other.HumHz);

    public override int GetHashCode() => HashCode.Combine(Coupling, Channels.Count);

    /// <summary>The channels of a layout that may carry gestures.</summary>
    public static int[] ControlColumns(SignalLayout layout)
    {
        int[] Having(params ChannelRole[] roles) =>
            [
                .. Enumerable
                    .Range(0, layout.Channels.Count)
                    .Where(column => roles.Contains(layout.Channels[column].Role)),
            ];

        var eyes = Having(ChannelRole.Heog, ChannelRole.Veog);
        var muscles = Having(ChannelRole.Emg);
        if (eyes.Length == 0)
        {
            eyes = muscles.Length == 0 ? Having(ChannelRole.None, ChannelRole.Eeg) : Having(ChannelRole.Eeg);
        }
        return eyes.Length + muscles.Length > 0
            ? [.. eyes, .. muscles]
            : throw new InputException(
                "No channel picks up the eyes or eyebrows; name one heog, veog or emg with --channels."
            );
    }

    /// <summary>Where each of these channels is in a layout: by role, else by name, else by order if nothing has a role.</summary>
    public int[] ColumnsIn(SignalLayout layout)
    {
        var free = Enumerable.Range(0, layout.Channels.Count).ToList();
        var goesByOrder =
            layout.Channels.Count == Channels.Count
            && (
                layout.Channels.All(channel => channel.Role == ChannelRole.None)
                || Channels.All(channel => channel.Role == ChannelRole.None)
            );
        return [.. Channels.Select(Take)];

        int Take(ChannelModel wanted)
        {
            bool HasRole(int column) => wanted.Role != ChannelRole.None && layout.Channels[column].Role == wanted.Role;
            bool HasName(int column) =>
                string.Equals(layout.Channels[column].Name, wanted.Name, StringComparison.OrdinalIgnoreCase)
                && (wanted.Role == ChannelRole.None || layout.Channels[column].Role == ChannelRole.None);

            var found = free.Where(HasRole)
                .Concat(free.Where(HasName))
                .Concat(goesByOrder ? free : [])
                .FirstOrDefault(-1);
            if (found < 0)
            {
                var name = wanted.Role == ChannelRole.None ? wanted.Name : wanted.Role.ToSnakeCase();
                var present = string.Join(", ", layout.Channels.Select(channel => channel.Name));
                throw new InputException(
                    $"The calibration needs a channel '{name}', but this signal has {present}; assign it with --channels, or calibrate with this signal."
                );
            }
            free.Remove(found);
            return found;
        }
    }
}
