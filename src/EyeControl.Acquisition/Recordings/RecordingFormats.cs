using EyeControl.Acquisition.Recordings.Edf;
using EyeControl.Acquisition.Recordings.Matlab;
using EyeControl.Acquisition.Recordings.Tables;
using EyeControl.Acquisition.Recordings.Vendors;
using EyeControl.Acquisition.Recordings.Wfdb;

namespace EyeControl.Acquisition.Recordings;

/// <summary>Every format that is read or written.</summary>
internal static class RecordingFormats
{
    /// <summary>The first that recognises a file reads it. Plain tables have no signature, so they come last.</summary>
    public static IReadOnlyList<IRecordingFormat> Readers { get; } =
    [
        new EdfFormat(),
        new WfdbFormat(),
        new MatFormat(),
        new WavFormat(),
        new OpenBciFormat(),
        new OpenSignalsFormat(),
        new TableFormat(),
    ];

    public static IReadOnlyDictionary<string, Func<RecordingPlan, RecordingWriter>> Writers { get; } =
        new Dictionary<string, Func<RecordingPlan, RecordingWriter>>(StringComparer.OrdinalIgnoreCase)
        {
            [".csv"] = plan => new TableWriter(plan, ','),
            [".tsv"] = plan => new TableWriter(plan, '\t'),
            [".edf"] = plan => Edf(plan, sampleBytes: 2),
            [".bdf"] = plan => Edf(plan, sampleBytes: 3),
            [".mat"] = plan => new MatWriter(plan),
        };

    private static RecordingWriter Edf(RecordingPlan plan, int sampleBytes) =>
        plan.Preview is { } preview
            ? new EdfExportWriter(plan, sampleBytes, preview)
            : new EdfLiveWriter(plan, sampleBytes);
}
