using System.IO.Compression;

namespace EyeControl.Acquisition.Recordings.Matlab;

/// <summary>A position within one variable of a MAT file, after any unpacking.</summary>
internal sealed record MatPlace(string Path, long VariableStart, bool IsCompressed, bool IsSwapped, long Offset = 0)
{
    /// <summary>The variable's bytes from its start. Only those that are not compressed can seek.</summary>
    public Stream OpenVariable()
    {
        var file = RecordingFile.OpenRead(Path);
        file.Position = VariableStart;
        return IsCompressed ? new ZLibStream(file, CompressionMode.Decompress) : file;
    }
}
