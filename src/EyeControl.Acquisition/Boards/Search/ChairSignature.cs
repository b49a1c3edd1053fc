using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Boards.Search;

/// <summary>Tells firmware/wheelchair by the status frames that it sends unasked, fifty times a second.</summary>
internal static class ChairSignature
{
    public const int BaudRate = 115200;
    private const int FrameBytes = 15;

    public static bool IsIn(ReadOnlySpan<byte> heard)
    {
        for (; heard.Length >= FrameBytes; heard = heard[1..])
        {
            if (heard is [0xEC, 0x43, ..] && Crc16.Of(heard[..FrameBytes]) == 0)
            {
                return true;
            }
        }
        return false;
    }
}
