using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using EyeControl.Acquisition.Recordings.Tables;
using EyeControl.Host.Cli;

namespace EyeControl.Host.Monitoring.Reports;

/// <summary>Prints a report for people, as JSON, or one of its tables with tabs.</summary>
internal static class ReportWriter
{
    private const string Missing = "n/a";
    private static readonly JsonSerializerOptions Json = new()
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void WriteText(Report report, TextWriter output)
    {
        WriteAligned(
            [
                ["Signal", report.Subject],
                .. report.Figures.Select(figure => new[] { figure.Label, figure.Text }),
            ],
            output
        );
        foreach (var table in report.Tables.Where(table => table.IsBrief && table.Rows.Any()))
        {
            output.WriteLine();
            WriteAligned(
                [
                    [.. table.Columns],
                    .. table.Rows.Select(row => Array.ConvertAll(row, Brief)),
                ],
                output
            );
        }
        output.WriteLine();
        output.WriteLine(Report.Disclaimer);
    }

    public static void WriteJson(Report report, TextWriter output)
    {
        var root = new Dictionary<string, object?> { ["signal"] = report.Subject };
        foreach (var figure in report.Figures)
        {
            root[figure.Key] = ForJson(figure.Value);
        }
        foreach (var table in report.Tables.Where(table => table.IsBrief))
        {
            root[table.Name] = table.Rows.Select(row => table.Columns.Zip(row.Select(ForJson)).ToDictionary());
        }
        root["units"] = report
            .Figures.Where(figure => figure.Unit != "")
            .ToDictionary(figure => figure.Key, figure => figure.Unit);
        root["cannot_tell"] = report
            .Figures.Where(figure => figure.Value is null)
            .ToDictionary(figure => figure.Key, figure => figure.Reason);
        output.WriteLine(JsonSerializer.Serialize(root, Json));
    }

    public static void WriteTable(Table table, TextWriter output)
    {
        output.WriteLine(string.Join('\t', table.Columns));
        foreach (var row in table.Rows)
        {
            output.WriteLine(string.Join('\t', row.Select(Exact)));
        }
    }

    private static void WriteAligned(string[][] rows, TextWriter output)
    {
        foreach (var line in TextColumns.LeftAligned(rows))
        {
            output.WriteLine(line);
        }
    }

    private static object? ForJson(object? cell) =>
        cell switch
        {
            double number when !double.IsFinite(number) => null,
            decimal seconds => (double)seconds,
            _ => cell,
        };

    private static string Brief(object? cell) =>
        cell is double number && double.IsFinite(number) ? Figure.Rounded(number) : Exact(cell);

    private static string Exact(object? cell) =>
        cell switch
        {
            null => Missing,
            double number => double.IsFinite(number) ? number.ToString("G10", CultureInfo.InvariantCulture) : Missing,
            string text => TableText.Escape(text, '\t'),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? Missing,
        };
}
