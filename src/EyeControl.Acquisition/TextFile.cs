using System.Text;
using System.Text.Unicode;

namespace EyeControl.Acquisition;

/// <summary>Reads text as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32, marked or not, or Windows-1252.</summary>
internal static class TextFile
{
    private const int SniffedBytes = 512;

    // UTF-32 comes first because its little-endian mark begins with that of UTF-16.
    private static readonly Encoding[] Marked =
    [
        Encoding.UTF32,
        new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        Encoding.UTF8,
    ];

    public static string ReadAllText(string path)
    {
        using var text = OpenUtf8(path);
        using var bytes = new MemoryStream();
        text.CopyTo(bytes);
        return Decode(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    /// <summary>The file's text with no byte-order mark, and with wide encodings turned into UTF-8.</summary>
    public static Stream OpenUtf8(string path)
    {
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0);
        if (!file.CanSeek)
        {
            return file;
        }
        Span<byte> head = stackalloc byte[SniffedBytes];
        var (encoding, markBytes) = Detect(head[..file.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)]);
        file.Position = markBytes;
        return encoding is UTF8Encoding ? file : Encoding.CreateTranscodingStream(file, encoding, Encoding.UTF8);
    }

    /// <summary>Decodes UTF-8, or else the code page in which Western spreadsheets save.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes)
            ? Encoding.UTF8.GetString(bytes)
            : (CodePagesEncodingProvider.Instance.GetEncoding(1252) ?? Encoding.Latin1).GetString(bytes);

    private static (Encoding Encoding, int MarkBytes) Detect(ReadOnlySpan<byte> head)
    {
        foreach (var encoding in Marked)
        {
            if (head.StartsWith(encoding.Preamble))
            {
                return (encoding, encoding.Preamble.Length);
            }
        }
        // Unmarked UTF-16 shows itself by a zero in every other byte.
        int evenZeros = 0,
            oddZeros = 0,
            pairs = head.Length / 2;
        for (var pair = 0; pair < pairs; pair++)
        {
            evenZeros += head[2 * pair] == 0 ? 1 : 0;
            oddZeros += head[2 * pair + 1] == 0 ? 1 : 0;
        }
        return Math.Abs(oddZeros - evenZeros) <= pairs / 2 ? (Encoding.UTF8, 0)
            : oddZeros > evenZeros ? (Encoding.Unicode, 0)
            : (Encoding.BigEndianUnicode, 0);
    }
}
