namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>Gathers frames into whole records.</summary>
internal sealed class EdfRecordBuffer(int framesPerRecord, int width, Action<double[]> whenFull)
{
    private readonly double[] _record = new double[framesPerRecord * width];
    private int _filled;

    public void Push(ReadOnlySpan<double> frames)
    {
        while (!frames.IsEmpty)
        {
            var count = Math.Min(frames.Length, _record.Length - _filled);
            frames[..count].CopyTo(_record.AsSpan(_filled));
            frames = frames[count..];
            _filled = (_filled + count) % _record.Length;
            if (_filled == 0)
            {
                whenFull(_record);
            }
        }
    }

    /// <summary>Completes a record that was begun by repeating its last frame, and returns how often it did.</summary>
    public int Pad()
    {
        var padding = 0;
        for (; _filled > 0; padding++)
        {
            Push(_record.AsSpan(_filled - width, width));
        }
        return padding;
    }
}
