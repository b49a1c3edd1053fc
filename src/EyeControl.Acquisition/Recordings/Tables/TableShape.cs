using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>A column of samples, counted from 0.</summary>
internal sealed record SignalColumn(int Index, string Name, string Unit)
{
    public ChannelRole Role { get; init; } = ChannelRoles.FromName(Name);
}

internal enum StampKind
{
    /// <summary>Time as a number.</summary>
    Number,

    /// <summary>Time as a clock shows it.</summary>
    Clock,

    /// <summary>A count of samples, which tells of gaps but not of the rate.</summary>
    Counter,
}

/// <summary>The column that says when each row was taken. The unit is null if it is not stated.</summary>
internal sealed record StampColumn(int Index, StampKind Kind, double? UnitSeconds = null);

/// <summary>Where the samples are in a text file.</summary>
/// <param name="Dialect">How lines are cut into cells.</param>
/// <param name="FirstLine">The number of the first line that may hold samples.</param>
/// <param name="Width">The most cells that a row has.</param>
/// <param name="Signals">The columns of samples, from left to right.</param>
internal sealed record TableShape(TableDialect Dialect, long FirstLine, int Width, IReadOnlyList<SignalColumn> Signals)
{
    public StampColumn? Stamp { get; init; }

    /// <summary>The column whose entries become events.</summary>
    public int? MarkerColumn { get; init; }

    /// <summary>The rate that the lines above the table state.</summary>
    public double? StatedRateHz { get; init; }

    /// <summary>The decimals of the last signal, if it has the same number in every row.</summary>
    public int? LastDecimals { get; init; }
}
