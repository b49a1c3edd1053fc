using EyeControl.Acquisition.Recordings.Tables;
using EyeControl.Acquisition.Recordings.Timing;

namespace EyeControl.Acquisition.Recordings.Vendors;

/// <summary>The text files of the OpenBCI GUI: a sample index, the electrodes in microvolts, then motion and time.</summary>
internal sealed class OpenBciFormat : IRecordingFormat
{
    private const string ChannelsNote = "%Number of channels";

    /// <summary>The index, three of motion and the time, in the files that do not count their channels.</summary>
    private const int OtherColumns = 5;

    public bool Recognises(RecordingFile file) => file.StartsWithText("%OpenBCI");

    public RecordingContent Read(RecordingFile file)
    {
        var head = new TableHead(file.Path);
        var body = TableBody.Find(file, head, head.GuessDialect())
            ?? throw file.Refuse("holds no samples; record it again");
        var stated = body.Preamble.FirstOrDefault(line => line.Text.StartsWith(ChannelsNote, StringComparison.Ordinal));
        var count = int.TryParse(stated?.Text[ChannelsNote.Length..].Trim(' ', '=', ',', ';', '\t'), out var number)
            ? number
            : ((int[])[16, 8, 4]).FirstOrDefault(channels => channels + OtherColumns <= body.Width);
        RecordingLimits.CheckChannels(file, count);
        if (count < 1 || count >= body.Width)
        {
            throw file.Refuse(
                $"has {body.Width} columns, which do not fit its header; export it again from the OpenBCI GUI"
            );
        }
        var titles = body.Preamble.Where(line => !line.IsComment)
            .Select(line => body.Dialect.Texts(line.Bytes))
            .LastOrDefault()
            ?? [];
        // Version 5 may have a row of zeros where the titles belong, which a true sample's time never is.
        var hasPlaceholder = body.Rows[0].All(cell => cell == "0.0");
        var signals = Enumerable
            .Range(0, count)
            .Select(channel => new SignalColumn(channel + 1, $"EXG Channel {channel}", "uV"));
        var shape = new TableShape(
            body.Dialect,
            body.FirstLine + (hasPlaceholder ? 1 : 0),
            Math.Clamp(titles.Length, body.Width, TableDialect.MostCells),
            [.. signals]
        )
        {
            // Its time stamps are those of the radio's bursts; the index tells exactly what was lost.
            Stamp = new StampColumn(0, StampKind.Counter),
            StatedRateHz = TableFormat.StatedRateHz(body.Preamble),
            MarkerColumn = Array.IndexOf(titles, "Marker Channel") is >= 0 and < TableDialect.MostCells and var column
                ? column
                : null,
        };
        return TableContent.Read(file, "OpenBCI GUI text", shape);
    }
}
