using EyeControl.Acquisition;
using EyeControl.Acquisition.Recordings;

namespace EyeControl.SystemTests.Boards;

internal static class GrowingRecording
{
    /// <summary>The first channel of a file that is still being written; empty until its first record is there.</summary>
    public static double[] SamplesIn(string path)
    {
        try
        {
            return Recording.Open(path).ReadClip().Column(0);
        }
        catch (InputException)
        {
            return [];
        }
    }
}
