namespace EyeControl.Acquisition.Recordings.Timing;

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
