using EyeControl.Acquisition.Recordings.Timing;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>A column of samples, counted from 0.</summary>
internal sealed record SignalColumn(int Index, string Name, string Unit)
{
    public ChannelRole Role { get; init; } = ChannelRoles.FromName(Name);
}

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
