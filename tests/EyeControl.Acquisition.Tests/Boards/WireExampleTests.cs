using EyeControl.Acquisition.Boards.Decoding;
using EyeControl.Acquisition.Boards.Vendors;
using EyeControl.Acquisition.Tests.Boards.Fakes;

namespace EyeControl.Acquisition.Tests.Boards;

/// <summary>Frames written out by the vendors' layouts, so that a mistake shared by a decoder and its fake shows.</summary>
public sealed class WireExampleTests
{
    [Fact]
    public void Crc16_StandardText_GivesTheCheckValue() => Assert.Equal(0x29B1, Crc16.Of("123456789"u8));

    [Fact]
    public void Chords_Example_Decodes() =>
        AssertFirst(
            new ChordsDecoder(6),
            "C7 7C 2A 02 00 03 FF 00 00 01 2C 02 BC 00 01 01",
            42,
            Wire.Chords,
            [512, 1023, 0, 300, 700, 1]
        );

    [Fact]
    public void Olimex_Example_Decodes() =>
        AssertFirst(
            new OlimexDecoder(),
            "A5 5A 02 07 02 00 03 FF 00 00 01 2C 02 BC 00 01 01",
            7,
            Wire.Olimex,
            [512, 1023, 0, 300, 700, 1]
        );

    [Fact]
    public void Cyton_Example_DecodesSignedValues() =>
        AssertFirst(
            new CytonDecoder(),
            "A0 05 00 00 01 FF FF FF 7F FF FF 80 00 00 00 11 7A 00 00 00 00 00 00 00 00 00 00 00 00 00 1F 40 C0",
            5,
            Wire.Cyton,
            [1, -1, 8388607, -8388608, 4474, 0, 0, 0]
        );

    [Fact]
    public void Bitalino_TwoChannels_Decode() =>
        AssertFirst(new BitalinoDecoder(2), "2C 01 88 5A", 5, Wire.Bitalino, [512, 300]);

    [Fact]
    public void Bitalino_SixChannels_StretchTheLastTwo() =>
        AssertFirst(
            new BitalinoDecoder(6),
            "C1 CF 12 80 00 FC 0F F8",
            15,
            Wire.Bitalino,
            [1023, 0, 512, 300, 63 * 16, 16]
        );

    [Fact]
    public void Spiker_MessageInsideAFrame_IsRemoved()
    {
        byte[] bytes = [0x84, 0x00, 0x02, .. Wire.SpikerMessage("EVNT:1;"), 0x2C, 0xFF, 0x7F, 0x40, 0x00, 0x84];

        Assert.Equal([512, 300, 16383, 8192], FrameBatch.Of(new SpikerDecoder(2), bytes).Values.ToArray());
    }

    private static void AssertFirst(
        IBoardDecoder decoder,
        string hex,
        int counter,
        Func<long, int[], byte[]> encode,
        int[] expected
    )
    {
        var filler = new int[expected.Length];

        var batch = FrameBatch.Of(
            decoder,
            [.. Wire.Hex(hex), .. encode(counter + 1, filler), .. encode(counter + 2, filler)]
        );

        Assert.Equal(expected.Select(count => (double)count), batch.Values[..expected.Length].ToArray());
    }
}
