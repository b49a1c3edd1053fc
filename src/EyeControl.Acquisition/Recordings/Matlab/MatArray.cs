using System.Runtime.InteropServices;

namespace EyeControl.Acquisition.Recordings.Matlab;

/// <summary>Where a numeric array lies in a MAT file. Its values stay there until they are asked for.</summary>
/// <param name="Name">Its name, after those of the structs around it: <c>EMG.fs</c>.</param>
/// <param name="Rows">Its rows; values are stored column after column.</param>
/// <param name="Columns">Its columns.</param>
/// <param name="Type">How the values are stored.</param>
/// <param name="Place">Where they begin.</param>
/// <param name="Present">How many are there, which in a damaged file is fewer than it claims.</param>
internal sealed record MatArray(string Name, int Rows, int Columns, MatType Type, MatPlace Place, long Present)
{
    public string Field => Name[(Name.LastIndexOf('.') + 1)..];

    public long Count => (long)Rows * Columns;

    public bool IsVector => Math.Min(Rows, Columns) == 1;

    public static int SizeOf(MatType type) =>
        type switch
        {
            MatType.Int8 or MatType.UInt8 or MatType.Utf8 => 1,
            MatType.Int16 or MatType.UInt16 or MatType.Utf16 => 2,
            MatType.Int32 or MatType.UInt32 or MatType.Single or MatType.Utf32 => 4,
            MatType.Double or MatType.Int64 or MatType.UInt64 => 8,
            _ => throw new InvalidDataException(),
        };

    /// <summary>Reads one value from bytes that it may reorder.</summary>
    public static double Decode(Span<byte> bytes, MatType type, bool isSwapped)
    {
        if (isSwapped)
        {
            bytes.Reverse();
        }
        return type switch
        {
            MatType.Int8 => (sbyte)bytes[0],
            MatType.UInt8 or MatType.Utf8 => bytes[0],
            MatType.Int16 => MemoryMarshal.Read<short>(bytes),
            MatType.UInt16 or MatType.Utf16 => MemoryMarshal.Read<ushort>(bytes),
            MatType.Int32 => MemoryMarshal.Read<int>(bytes),
            MatType.UInt32 or MatType.Utf32 => MemoryMarshal.Read<uint>(bytes),
            MatType.Int64 => MemoryMarshal.Read<long>(bytes),
            MatType.UInt64 => MemoryMarshal.Read<ulong>(bytes),
            MatType.Single => FrameBlocks.FiniteOrLost(MemoryMarshal.Read<float>(bytes)),
            _ => FrameBlocks.FiniteOrLost(MemoryMarshal.Read<double>(bytes)),
        };
    }

    public double[] ReadAll()
    {
        using var values = new MatValues(this);
        var all = new double[Present];
        values.Read(0, all);
        return all;
    }
}
