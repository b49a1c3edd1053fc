using System.Text;
using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Tests.Boards.Fakes;

/// <summary>Writes frames as the boards do.</summary>
internal static class Wire
{
    /// <summary>A slow wave of 10-bit counts, different on every channel.</summary>
    public static int[] Signal(long frame, int channels) =>
        [.. Enumerable.Range(0, channels).Select(channel => (int)(512 + 300 * Math.Sin(frame / 50.0 + channel)))];

    public static byte[] Ascii(string text) => Encoding.Latin1.GetBytes(text);

    public static byte[] Hex(string text) => Convert.FromHexString(text.Replace(" ", "", StringComparison.Ordinal));

    public static byte[] Text(int[] counts) => Ascii($"{string.Join(',', counts)}\r\n");

    public static byte[] Chords(long frame, int[] counts) => [0xC7, 0x7C, (byte)frame, .. BigEndian(counts, 2), 0x01];

    public static byte[] Olimex(long frame, int[] counts) =>
        [0xA5, 0x5A, 0x02, (byte)frame, .. BigEndian(counts, 2), 0x01];

    public static byte[] Cyton(long frame, int[] counts) =>
        [0xA0, (byte)frame, .. BigEndian(counts, 3), 0, 0, 0, 0, 0, 0, 0xC0];

    public static byte[] Daisy(long frame, int[] counts) =>
        [.. Cyton(2 * frame + 1, counts[..8]), .. Cyton(2 * frame + 2, counts[8..])];

    public static byte[] Spiker(int[] counts) =>
        [
            .. counts.SelectMany(
                (count, channel) => new[] { (byte)(count >> 7 | (channel == 0 ? 0x80 : 0)), (byte)(count & 0x7F) }
            ),
        ];

    public static byte[] SpikerMessage(string text) =>
        [.. Hex("FF FF 01 01 80 FF"), .. Ascii(text), .. Hex("FF FF 01 01 81 FF")];

    public static byte[] Bitalino(long frame, int[] counts)
    {
        var bits =
            $"{frame % 16:B4}00000000"
            + string.Concat(counts.Select((count, channel) => channel < 4 ? $"{count:B10}" : $"{count >> 4:B6}"));
        var bytes = bits.Chunk(8)
            .Select(chunk => Convert.ToByte(new string(chunk).PadRight(8, '0'), 2))
            .Reverse()
            .ToArray();
        // The check is the remainder of the whole frame, in wire order, divided by x^4 + x + 1.
        var remainder = bytes.Aggregate(0UL, (all, value) => all << 8 | value);
        for (var shift = 59; shift >= 0; shift--)
        {
            remainder ^= (remainder >> (shift + 4) & 1) * (0b10011UL << shift);
        }
        bytes[^1] |= (byte)remainder;
        return bytes;
    }

    public static byte[] Amplifier(long frame, int[] counts) =>
        WithCrc([
            0xEC,
            0xA5,
            (byte)counts.Length,
            (byte)frame,
            .. counts.Select(count => (byte)(count >> 2)),
            .. counts.Chunk(4).Select(four => (byte)four.Select((count, index) => (count & 3) << 2 * index).Sum()),
        ]);

    public static byte[] ChairStatus(long frame) => WithCrc([0xEC, 0x43, (byte)frame, .. new byte[10]]);

    public static byte[] WithCrc(byte[] body) => [.. body, .. BigEndian([Crc16.Of(body)], 2)];

    private static IEnumerable<byte> BigEndian(int[] values, int size) =>
        values.SelectMany(value => Enumerable.Range(1, size).Select(index => (byte)(value >> 8 * (size - index))));
}
