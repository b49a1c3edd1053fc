using EyeControl.Host.Monitoring.Charts;

namespace EyeControl.Host.Monitoring.Reports;

/// <summary>What an analysis has to show. The command prints it and the page draws it, so the two cannot disagree.</summary>
/// <param name="Subject">The channels that were analysed.</param>
/// <param name="Figures">The results.</param>
/// <param name="Sheets">The plots.</param>
internal sealed record Report(string Subject, IReadOnlyList<Figure> Figures, IReadOnlyList<Sheet> Sheets)
{
    public const string Disclaimer = "This is not a diagnosis, and EyeControl is not a medical device.";

    public IReadOnlyList<Table> Tables { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public (double From, double To) Seconds { get; init; }
}

/// <summary>Rows of numbers and words; null stands for a value that cannot be told.</summary>
/// <param name="Name">Its key in JSON, and the option that prints it alone.</param>
/// <param name="Columns">The header.</param>
/// <param name="Rows">Worked out only when they are read.</param>
/// <param name="IsBrief">It is printed with the figures.</param>
internal sealed record Table(
    string Name,
    IReadOnlyList<string> Columns,
    IEnumerable<object?[]> Rows,
    bool IsBrief = false
)
{
    /// <summary>A time as a cell: to a tenth of a millisecond, however large it is.</summary>
    public static decimal? Time(double? seconds) => seconds is { } known ? Math.Round((decimal)known, 4) : null;
}
