using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Monitoring.Waveforms;

namespace EyeControl.Host.Monitoring.Reports;

internal static class ChannelGuess
{
    /// <summary>A warning when one of several channels was taken with nothing to say that it is the right one.</summary>
    public static IReadOnlyList<string> Warn(
        SignalLayout layout,
        Derivation taken,
        string kind,
        bool isNamedSo = false
    ) =>
        layout.Channels.Count > 1 && !isNamedSo && layout.Channels[taken.Terms[0].Channel].Role == ChannelRole.None
            ? [$"No channel is named as {kind}, so '{taken.Name}' is used; choose another if that is wrong."]
            : [];
}
