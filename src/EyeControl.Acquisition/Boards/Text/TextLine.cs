using System.Globalization;
using System.Text;

namespace EyeControl.Acquisition.Boards.Text;

/// <summary>Picks the numbers out of a printed line, such as "512,300", "1,5;2,5" or "heog:512 veog:300".</summary>
internal sealed class TextLine
{
    public const int LongestBytes = 1024;
    private const int MostColumns = 64;

    private readonly double[] _values = new double[MostColumns];
    private readonly Range[] _labels = new Range[MostColumns];
    private int _count;

    public ReadOnlySpan<double> Values => _values.AsSpan(0, _count);

    /// <summary>A hash of the words, and of where the numbers stand among them. Sound lines of one sketch share it.</summary>
    public int Shape { get; private set; }

    private static ReadOnlySpan<byte> Separators => " \t,;|:=>[](){}\"$#"u8;

    /// <summary>False if the line has no number, or has anything that is neither a number, a word nor a separator.</summary>
    public bool TryParse(ReadOnlySpan<byte> line)
    {
        var hasDecimalCommas = HasDecimalCommas(line);
        var shape = new HashCode();
        Range label = default;
        _count = 0;
        for (int start = 0, end; start < line.Length; start = end + 1)
        {
            end = start;
            while (end < line.Length && (!Separators.Contains(line[end]) || (hasDecimalCommas && line[end] == ',')))
            {
                end++;
            }
            var token = line[start..end];
            if (token.IsEmpty)
            {
                continue;
            }
            if (TryParseNumber(token, out var value, out var unitLength) && _count < MostColumns)
            {
                (_values[_count], _labels[_count], label) = (value, label, default);
                shape.Add(++_count);
                shape.AddBytes(token[^unitLength..]);
            }
            else if (char.IsAsciiLetter((char)token[0]) && !token.ContainsAnyExceptInRange((byte)'!', (byte)'~'))
            {
                shape.AddBytes(token);
                label = start..end;
            }
            else
            {
                return false;
            }
        }
        Shape = shape.ToHashCode();
        return _count > 0;
    }

    /// <summary>The word before each number of the line just parsed; empty where there is none.</summary>
    public string[] Labels(byte[] line) =>
        [.. _labels.Take(_count).Select(label => Encoding.ASCII.GetString(line[label]))];

    // Only where another separator stands between the numbers, and each comma is alone between digits.
    private static bool HasDecimalCommas(ReadOnlySpan<byte> line)
    {
        line = line.Trim(" \t;"u8);
        if (!line.ContainsAny(";\t"u8) || line.Contains((byte)'.'))
        {
            return false;
        }
        foreach (var range in line.SplitAny(";\t"u8))
        {
            var field = line[range];
            var comma = field.IndexOf((byte)',');
            if (
                comma >= 0
                && (field.Count((byte)',') > 1 || field[(comma + 1)..] is not [>= (byte)'0' and <= (byte)'9', ..])
            )
            {
                return false;
            }
        }
        return true;
    }

    private static bool TryParseNumber(ReadOnlySpan<byte> token, out double value, out int unitLength)
    {
        (value, unitLength) = (double.NaN, 0);
        // What Arduino's print gives for a float that it cannot show.
        if (Ascii.EqualsIgnoreCase(token, "nan"u8) || token.SequenceEqual("inf"u8) || token.SequenceEqual("ovf"u8))
        {
            return true;
        }
        while (unitLength < token.Length && char.IsAsciiLetter((char)token[^(unitLength + 1)]))
        {
            unitLength++;
        }
        Span<byte> digits = stackalloc byte[token.Length - unitLength];
        token[..digits.Length].Replace(digits, (byte)',', (byte)'.');
        return !digits.Contains((byte)0)
            && double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }
}
