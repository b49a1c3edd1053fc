namespace EyeControl.Acquisition.Recordings;

/// <summary>A file that is being opened, with what is learnt along the way.</summary>
internal sealed class RecordingFile
{
    private const int HeadBytes = 512;
    private readonly byte[] _head;

    public RecordingFile(string path, double? rateHz = null)
    {
        (Path, RateHz, Files) = (path, rateHz, [path]);
        if (!File.Exists(path))
        {
            throw Directory.Exists(path)
                ? Refuse("is a folder; name a recording inside it")
                : Refuse("does not exist; check its name and folder");
        }
        // Pipes and devices have no length either, and opening one could wait for ever.
        if (new FileInfo(FilePaths.Resolve(path)) is not { Exists: true, Length: > 0 })
        {
            throw Refuse("is empty or is not an ordinary file; name a saved recording");
        }
        using var stream = OpenRead(path);
        var head = new byte[HeadBytes];
        _head = head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    }

    public string Path { get; }

    /// <summary>The rate that the user gave.</summary>
    public double? RateHz { get; }

    public ReadOnlySpan<byte> Head => _head;

    /// <summary>This file and the others that belong to it.</summary>
    public List<string> Files { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>Opens a file that a recorder may still be writing.</summary>
    public static FileStream OpenRead(string path)
    {
        try
        {
            return new FileStream(
                path,
                FileMode.Open,
                FileAccess.Read,
                FileShare.ReadWrite | FileShare.Delete,
                1 << 16
            );
        }
        catch (UnauthorizedAccessException error)
        {
            throw new InputException($"'{path}' may not be read; check its permissions.", error);
        }
    }

    /// <summary>A piece of a file, short and harmless enough to quote in a message.</summary>
    public static string Excerpt(string text)
    {
        const int Longest = 40;
        var shown = string.Concat(text.Trim().Take(Longest).Select(letter => char.IsControl(letter) ? ' ' : letter));
        return text.Length > Longest ? shown + "..." : shown;
    }

    /// <summary>Whether the file starts so, in whatever encoding it was saved.</summary>
    public bool StartsWithText(string start)
    {
        using var text = TextFile.OpenUtf8(Path);
        var bytes = new byte[start.Length];
        return TextFile.Decode(bytes.AsSpan(0, text.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false)))
            == start;
    }

    public bool HasExtension(params string[] extensions) =>
        extensions.Contains(System.IO.Path.GetExtension(Path), StringComparer.OrdinalIgnoreCase);

    /// <summary>Finds the file whose name is this one's with another ending, and counts it as part of the recording.</summary>
    public string? Companion(string ending)
    {
        var path = FilePaths.FindIgnoringCase(System.IO.Path.ChangeExtension(Path, null) + ending);
        if (path is not null)
        {
            Files.Add(path);
        }
        return path;
    }

    /// <summary>Adds a sentence whose subject is the file.</summary>
    public void Warn(string predicate) => Warnings.Add($"'{Path}' {predicate}.");

    /// <summary>Makes a sentence whose subject is the file.</summary>
    public InputException Refuse(string predicate) => new($"'{Path}' {predicate}.");

    public InputException RefuseForLackOfRate() =>
        Refuse("has no time column and states no rate; give its samples a second with --rate");
}
