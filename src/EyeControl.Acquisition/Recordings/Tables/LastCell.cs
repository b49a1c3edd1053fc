namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>Judges whether a file that lacks its final line ending was cut in the middle of its last number.</summary>
internal struct LastCell(int? fixedDecimals)
{
    private double _lowest = double.PositiveInfinity;
    private double _highest = double.NegativeInfinity;
    private int _previousLength;

    public static int Decimals(ReadOnlySpan<byte> cell) =>
        cell.LastIndexOfAny(".,"u8) is >= 0 and var mark ? cell.Length - mark - 1 : 0;

    /// <summary>Takes note of the same cell in a whole row.</summary>
    public void Remember(int length, double value)
    {
        _previousLength = length;
        _lowest = value < _lowest ? value : _lowest;
        _highest = value > _highest ? value : _highest;
    }

    public readonly bool IsShorter(ReadOnlySpan<byte> cell) => cell.Length < _previousLength;

    public readonly bool IsCut(ReadOnlySpan<byte> cell, double value)
    {
        if (double.IsNaN(value))
        {
            return cell is [] or [(byte)'-'];
        }
        var margin = (_highest - _lowest) / 2;
        return Decimals(cell) < fixedDecimals
            || (IsShorter(cell) && (value < _lowest - margin || value > _highest + margin));
    }
}
