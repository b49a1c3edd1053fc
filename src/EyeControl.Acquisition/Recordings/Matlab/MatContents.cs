using System.Text;

namespace EyeControl.Acquisition.Recordings.Matlab;

/// <summary>The numeric arrays and the texts of a MATLAB v5 file, those inside structs and cells included.</summary>
internal sealed class MatContents
{
    public const int HeaderBytes = 128;
    private const int MostArrays = 10_000;
    private const int MostNesting = 8;
    private const long MostTextLetters = 50_000_000;
    private const int ComplexFlag = 0x800;
    private readonly Dictionary<string, List<string>> _texts = new(StringComparer.OrdinalIgnoreCase);
    private long _textLetters;

    public MatContents(RecordingFile file)
    {
        var isSwapped = file.Head[HeaderBytes - 2] == (BitConverter.IsLittleEndian ? 'M' : 'I');
        using var variables = new MatInput(new MatPlace(file.Path, HeaderBytes, IsCompressed: false, isSwapped));
        var length = new FileInfo(FilePaths.Resolve(file.Path)).Length - HeaderBytes;
        try
        {
            while (variables.Position < length)
            {
                var (start, tag) = (variables.Position, variables.ReadTag());
                var isCompressed = tag.Type == MatType.Compressed;
                using var input = new MatInput(
                    new MatPlace(
                        file.Path,
                        HeaderBytes + (isCompressed ? variables.Position : start),
                        isCompressed,
                        isSwapped
                    )
                );
                ReadArray(input, name: null, depth: 0);
                variables.SkipTo(tag.End);
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            IsDamaged = true;
        }
    }

    public List<MatArray> Arrays { get; } = [];

    public bool IsDamaged { get; private set; }

    /// <summary>The texts under the first of these names that is there, wherever it is nested.</summary>
    public List<string> Texts(params string[] names) =>
        names
            .SelectMany(name =>
                _texts.Where(entry => $".{entry.Key}".EndsWith($".{name}", StringComparison.OrdinalIgnoreCase))
            )
            .FirstOrDefault()
            .Value
        ?? [];

    /// <summary>The first single number with one of these names, ignoring case and underscores.</summary>
    public double? Scalar(params string[] names) =>
        names
            .SelectMany(name =>
                Arrays.Where(array =>
                    array is { Count: 1, Present: 1 }
                    && array
                        .Field.Replace("_", "", StringComparison.Ordinal)
                        .Equals(name, StringComparison.OrdinalIgnoreCase)
                )
            )
            .FirstOrDefault()
            ?.ReadAll()[0];

    private void ReadArray(MatInput input, string? name, int depth)
    {
        var tag = input.ReadTag();
        if (tag.Type != MatType.Matrix)
        {
            throw new InvalidDataException();
        }
        var flags = tag.Length == 0 ? 0 : (int)input.ReadNumbers().FirstOrDefault();
        var kind = (MatClass)(flags & 0xFF);
        if (kind is >= MatClass.Cell and <= MatClass.UInt64 && (flags & ComplexFlag) == 0 && depth <= MostNesting)
        {
            var size = input.ReadNumbers();
            var ownName = Encoding.UTF8.GetString(input.ReadSmall().Bytes);
            if (size is [>= 0 and <= int.MaxValue, >= 0 and <= int.MaxValue])
            {
                ReadBody(input, kind, name ?? ownName, ((int)size[0], (int)size[1]), tag.End, depth);
            }
        }
        input.SkipTo(tag.End);
    }

    private void ReadBody(MatInput input, MatClass kind, string name, (int Rows, int Columns) size, long end, int depth)
    {
        switch (kind)
        {
            case MatClass.Cell:
                while (input.Position < end)
                {
                    ReadArray(input, name, depth + 1);
                }
                break;
            case MatClass.Struct:
                var nameLength = (int)Math.Max(1, input.ReadNumbers().FirstOrDefault());
                var fields = input
                    .ReadSmall()
                    .Bytes.Chunk(nameLength)
                    .Select(field => RecordingFile.Excerpt(Encoding.UTF8.GetString(field).Split('\0')[0]))
                    .ToList();
                for (var index = 0; fields.Count > 0 && input.Position < end; index = (index + 1) % fields.Count)
                {
                    ReadArray(input, $"{name}.{fields[index]}", depth + 1);
                }
                break;
            case MatClass.Char:
                ReadText(input, name, size.Rows);
                break;
            case >= MatClass.Double:
                ReadNumeric(input, name, size.Rows, size.Columns);
                break;
        }
    }

    private void ReadNumeric(MatInput input, string name, int rows, int columns)
    {
        var (tag, place) = (input.ReadTag(), input.Here);
        var (size, count) = (MatArray.SizeOf(tag.Type), (long)rows * columns);
        input.SkipTo(place.Offset + tag.Length);
        var present = Math.Min(count, (input.Position - place.Offset) / size);
        IsDamaged |= present < count;
        // Long lists of small things, such as EEGLAB's events, must not crowd out the signal.
        if (present > 0 && name.Length > 0 && Arrays.Count < MostArrays && (count > 1 || Arrays.Count < MostArrays / 2))
        {
            Arrays.Add(new MatArray(name, rows, columns, tag.Type, place, present));
        }
    }

    private void ReadText(MatInput input, string name, int rows)
    {
        var element = input.ReadSmall();
        var letters =
            element.Type == MatType.Utf8
                ? Encoding.UTF8.GetString(element.Bytes)
                : string.Concat(input.Numbers(element).Select(code => (char)code));
        _textLetters += letters.Length + name.Length + 8 * Math.Min(rows, letters.Length) + 8;
        if (_textLetters > MostTextLetters)
        {
            throw new InvalidDataException();
        }
        // The rows of a character matrix are texts, stored column after column.
        rows = Math.Clamp(rows, 1, Math.Max(1, letters.Length));
        var texts = _texts.TryGetValue(name, out var known) ? known : _texts[name] = [];
        texts.AddRange(
            Enumerable
                .Range(0, rows)
                .Select(row =>
                    string.Concat(
                            Enumerable.Range(0, letters.Length / rows).Select(column => letters[column * rows + row])
                        )
                        .Trim(' ', '\0')
                )
        );
    }
}
