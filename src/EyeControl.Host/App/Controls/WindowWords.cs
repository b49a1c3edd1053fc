namespace EyeControl.Host.App.Controls;

/// <summary>Refusals name command-line options as their remedy. In a window, they must name what is there instead.</summary>
internal static class WindowWords
{
    private const string ChannelsBox = "“Channels” under Set up";

    // Longer phrases come first, since the bare options are part of them.
    private static readonly (string Typed, string Shown)[] ForBoards =
    [
        (", or use --dry-run", ""),
        ("calibrate without --saccades", "calibrate again"),
        ("name its port with --source", "type its name into “Port”"),
        ("with --channels", $"in {ChannelsBox}"),
        ("--channels", ChannelsBox),
        ("--rate", "the profile's rate_hz"),
        ("--board", "the profile's board"),
    ];

    public static string OfBoard(string sentence) =>
        ForBoards.Aggregate(sentence, (text, word) => text.Replace(word.Typed, word.Shown, StringComparison.Ordinal));

    /// <summary>No page takes a recording's rate, so the remedy is a copy that states it.</summary>
    public static string OfRecording(string sentence) =>
        sentence.Replace("--rate", "the rate option of 'eyecontrol convert'", StringComparison.Ordinal);
}
