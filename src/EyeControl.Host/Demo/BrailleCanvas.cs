namespace EyeControl.Host.Demo;

/// <summary>A picture in the terminal, with two by four dots to a character.</summary>
internal sealed class BrailleCanvas(int columns, int rows)
{
    private const char Blank = '\u2800';
    private static readonly int[] DotBits = [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80];

    private readonly char[][] _cells =
    [
        .. Enumerable.Range(0, rows).Select(_ => new string(Blank, columns).ToCharArray()),
    ];

    public int Width => 2 * columns;

    public int Height => 4 * rows;

    public IEnumerable<string> Lines => _cells.Select(row => new string(row).Replace(Blank, ' '));

    /// <summary>Sets every dot from one corner to the other. What lies outside is drawn at the edge.</summary>
    public void Fill(int left, int top, int right, int bottom)
    {
        for (var y = Math.Clamp(top, 0, Height - 1); y <= Math.Clamp(bottom, 0, Height - 1); y++)
        {
            for (var x = Math.Clamp(left, 0, Width - 1); x <= Math.Clamp(right, 0, Width - 1); x++)
            {
                _cells[y / 4][x / 2] |= (char)DotBits[y % 4 * 2 + x % 2];
            }
        }
    }

    /// <summary>Puts a character over the dots around a point. Stamp last.</summary>
    public void Stamp(int x, int y, char mark) =>
        _cells[Math.Clamp(y / 4, 0, rows - 1)][Math.Clamp(x / 2, 0, columns - 1)] = mark;
}
