using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings;

/// <summary>Writes a recording in the format that its extension names. One thread uses it at a time.</summary>
internal abstract class RecordingWriter : IDisposable
{
    /// <summary>Plain sentences about what the format could not hold.</summary>
    public List<string> Warnings { get; } = [];

    public static RecordingWriter Create(string path, SignalLayout layout, DateTime? start = null) =>
        Find(path)(new RecordingPlan(path, layout, start));

    /// <summary>Writes a whole clip, or nothing, and returns the warnings.</summary>
    public static IReadOnlyList<string> Save(string path, SignalClip clip) =>
        Save(new RecordingPlan(path, clip.Layout, null) { Events = clip.Events }, [clip.Frames]);

    /// <summary>Streams a whole recording into another file, or writes nothing, and returns the warnings.</summary>
    public static IReadOnlyList<string> Save(string path, Recording recording) =>
        Save(
            new RecordingPlan(path, recording.Layout, recording.Start)
            {
                Events = recording.Events,
                Inputs = recording.Files,
            },
            recording.Blocks
        );

    public static void CheckExtension(string path) => Find(path);

    /// <summary>Appends whole frames; NaN is a lost sample.</summary>
    public abstract void Write(ReadOnlySpan<double> frames);

    public abstract void Annotate(Annotation annotation);

    /// <summary>Finishes the file and puts it in place.</summary>
    public abstract void Complete();

    public abstract void Dispose();

    private static List<string> Save(RecordingPlan plan, IEnumerable<ReadOnlyMemory<double>> blocks)
    {
        using var writer = Find(plan.Path)(plan with { Preview = blocks });
        foreach (var block in blocks)
        {
            writer.Write(block.Span);
        }
        writer.Complete();
        return writer.Warnings;
    }

    private static Func<RecordingPlan, RecordingWriter> Find(string path) =>
        RecordingFormats.Writers.GetValueOrDefault(Path.GetExtension(path))
        ?? throw new InputException(
            $"'{path}' names no format that can be written; end it in one of {string.Join(", ", RecordingFormats.Writers.Keys)}."
        );
}
