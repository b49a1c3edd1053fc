namespace EyeControl.Acquisition.Boards.Decoding;

/// <summary>CRC-16/CCITT-FALSE. A frame that ends in its own CRC, high byte first, gives 0.</summary>
internal static class Crc16
{
    private const int Polynomial = 0x1021;

    public static ushort Of(ReadOnlySpan<byte> bytes)
    {
        var crc = ushort.MaxValue;
        foreach (var value in bytes)
        {
            crc ^= (ushort)(value << 8);
            for (var bit = 0; bit < 8; bit++)
            {
                crc = (ushort)((crc << 1) ^ (crc >= 0x8000 ? Polynomial : 0));
            }
        }
        return crc;
    }
}
