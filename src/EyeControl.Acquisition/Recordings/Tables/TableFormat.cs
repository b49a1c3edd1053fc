using System.Globalization;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>Tables with a header and a first column of seconds.</summary>
internal sealed class TableFormat : IRecordingFormat
{
    public bool Recognizes(RecordingFile file) => true;

    public RecordingContent Read(RecordingFile file)
    {
        var names = File.ReadLines(file.Path).First().Split(',', '\t')[1..];
        var count = File.ReadLines(file.Path).Count() - 1;
        var seconds = Parse(File.ReadLines(file.Path).Last())[0] - Rows(file.Path).First()[0];
        var rateHz = file.RateHz ?? Math.Round((count - 1) / seconds, 2);
        return new RecordingContent(
            "table",
            [.. names.Select(name => RecordedChannel.Named(name, "", rateHz, count))],
            count,
            Rows(file.Path).Select(row => (ReadOnlyMemory<double>)row.AsMemory(1))
        );
    }

    private static IEnumerable<double[]> Rows(string path) => File.ReadLines(path).Skip(1).Select(Parse);

    private static double[] Parse(string line) =>
        Array.ConvertAll(line.Split(',', '\t'), cell => double.Parse(cell, CultureInfo.InvariantCulture));
}
