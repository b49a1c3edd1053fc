namespace EyeControl.Acquisition.Recordings;

/// <summary>What a file does not say about itself.</summary>
public sealed record RecordingOptions
{
    /// <summary>
    /// Samples a second, for a file with no time. It also overrides a table's time column, but not a rate that the
    /// file's format states.
    /// </summary>
    public double? RateHz { get; init; }

    /// <summary>
    /// Roles for channels whose names give none: <c>heog=A4,veog=2</c> by name or by number from 1, or
    /// <c>veog,heog</c> in channel order.
    /// </summary>
    public string? Channels { get; init; }
}
