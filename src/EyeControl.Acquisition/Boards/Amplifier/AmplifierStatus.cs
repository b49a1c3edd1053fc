namespace EyeControl.Acquisition.Boards.Amplifier;

/// <summary>What the firmware reports four times a second, and after every command.</summary>
internal readonly record struct AmplifierStatus(
    int Version,
    AmplifierShape Shape,
    MagdalenaSwitches Switches,
    MagdalenaState Current,
    int RefusedCommands
)
{
    public static AmplifierStatus Parse(ReadOnlySpan<byte> frame) =>
        new(
            Version: frame[3],
            AmplifierShape.FromKind(frame[4]),
            new MagdalenaSwitches((MagdalenaModule)frame[5], frame[6], (MagdalenaGain)frame[7]),
            new MagdalenaState(frame[8] != 0, (CurrentStop)frame[9], frame[10] << 16 | frame[11] << 8 | frame[12]),
            RefusedCommands: frame[13]
        );
}
