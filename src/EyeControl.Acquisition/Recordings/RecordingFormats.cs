using EyeControl.Acquisition.Recordings.Tables;

namespace EyeControl.Acquisition.Recordings;

/// <summary>Every format that is read or written.</summary>
internal static class RecordingFormats
{
    /// <summary>The first that recognizes a file reads it. Plain tables have no signature, so they come last.</summary>
    public static IReadOnlyList<IRecordingFormat> Readers { get; } = [new TableFormat()];

    public static IReadOnlyDictionary<string, Func<RecordingPlan, RecordingWriter>> Writers { get; } =
        new Dictionary<string, Func<RecordingPlan, RecordingWriter>>(StringComparer.OrdinalIgnoreCase)
        {
            [".csv"] = plan => new TableWriter(plan, ','),
            [".tsv"] = plan => new TableWriter(plan, '\t'),
        };
}
