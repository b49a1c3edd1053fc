using EyeControl.Acquisition.Boards.Decoding;

namespace EyeControl.Acquisition.Boards.Search;

/// <summary>Tells firmware/wheelchair by the status frames that it sends unasked, fifty times a second.</summary>
internal static class ChairSignature
{
    public const int BaudRate = 115200;
    private const int FrameBytes = 15;

    private static ReadOnlySpan<byte> Sync => [0xEC, 0x43];

    public static bool IsIn(ReadOnlySpan<byte> heard)
    {
        for (
            int start;
            (start = heard.IndexOf(Sync)) >= 0 && start + FrameBytes <= heard.Length;
            heard = heard[(start + 1)..]
        )
        {
            if (Crc16.Of(heard.Slice(start, FrameBytes)) == 0)
            {
                return true;
            }
        }
        return false;
    }
}
