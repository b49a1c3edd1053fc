using System.Globalization;
using EyeControl.Acquisition.Recordings.Tables;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Evaluation;

namespace EyeControl.Host.Workbench.Reports;

/// <summary>The table of features: one row for each movement.</summary>
internal static class FeatureCsv
{
    private const string FirstColumns = "recording,person,label,onset,duration,axis,";

    public static void Write(Stream stream, IEnumerable<FeatureRow> rows)
    {
        using var writer = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine(FirstColumns + string.Join(',', FeatureTable.Names));
        foreach (var (recording, label, movement, values) in rows)
        {
            string[] cells =
            [
                TableText.Escape(recording.Name, ','),
                TableText.Escape(recording.Person, ','),
                label,
                movement.OnsetSeconds.ToString("F2", CultureInfo.InvariantCulture),
                Ticks.ToSeconds(movement.End - movement.Start).ToString("F2", CultureInfo.InvariantCulture),
                movement.Axis.ToString().ToLowerInvariant(),
                .. values.Select(value => value.ToString(CultureInfo.InvariantCulture)),
            ];
            writer.WriteLine(string.Join(',', cells));
        }
    }

    /// <summary>Whether a file is such a table.</summary>
    public static bool IsOne(string path)
    {
        if (!File.Exists(path) || new FileInfo(path).Length < FirstColumns.Length)
        {
            return false;
        }
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        var start = new char[FirstColumns.Length];
        return start.AsSpan(0, reader.ReadBlock(start)) is FirstColumns;
    }
}
