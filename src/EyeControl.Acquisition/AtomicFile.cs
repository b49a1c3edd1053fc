using System.Text;

namespace EyeControl.Acquisition;

/// <summary>A file written beside its destination and moved there whole, so that a crash leaves the old or the new.</summary>
internal sealed class AtomicFile : IDisposable
{
    private const int BufferBytes = 1 << 16;
    private readonly string _destination;
    private readonly FileStream _stream;

    public AtomicFile(string path)
    {
        _destination = Prepare(path);
        var draft = Path.Combine(Path.GetDirectoryName(_destination) ?? "", $".{Path.GetRandomFileName()}.tmp");
        _stream = Create(draft, shownAs: path, BufferBytes);
    }

    public Stream Stream => _stream;

    public static void WriteAllText(string path, string text) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    public static void Write(string path, Action<Stream> write)
    {
        using var file = new AtomicFile(path);
        write(file.Stream);
        file.Commit();
    }

    /// <summary>Waits until what has been written so far is on the disk.</summary>
    public void Sync() => _stream.Flush(flushToDisk: true);

    /// <summary>Puts the file in place. Without this, disposing throws the draft away.</summary>
    public void Commit()
    {
        Sync();
        _stream.Dispose();
        if (!OperatingSystem.IsWindows() && File.Exists(_destination))
        {
            File.SetUnixFileMode(_stream.Name, File.GetUnixFileMode(_destination));
        }
        File.Move(_stream.Name, _destination, overwrite: true);
    }

    public void Dispose()
    {
        try
        {
            _stream.Dispose();
        }
        catch (IOException)
        {
            // A full disk refuses the rest of a draft that is about to be deleted anyway.
        }
        File.Delete(_stream.Name);
    }

    /// <summary>Follows links, so that they survive, and makes sure that the folder exists.</summary>
    private static string Prepare(string path)
    {
        var destination = FilePaths.Resolve(path);
        if (Directory.Exists(destination) || Path.EndsInDirectorySeparator(path))
        {
            throw new InputException($"'{path}' is a folder; give the name of a file to write.");
        }
        if (
            destination.StartsWith("/dev/", StringComparison.Ordinal)
            && Path.GetDirectoryName(destination) != "/dev/shm"
            && File.Exists(destination)
        )
        {
            throw new InputException($"'{path}' is a device; give the name of a file to write.");
        }
        return destination;
    }

    private static FileStream Create(string draft, string shownAs, int bufferBytes)
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(draft) ?? ".");
            return new FileStream(draft, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read, bufferBytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"'{shownAs}' cannot be written; choose a folder that you may write to.", error);
        }
    }
}
