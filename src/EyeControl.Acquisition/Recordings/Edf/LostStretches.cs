using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Edf;

/// <summary>Labels the stretches in which samples are lost, for programs that cannot tell from the values.</summary>
internal sealed class LostStretches(SignalLayout layout, Action<Annotation> found)
{
    /// <summary>Losses closer together than this share a label.</summary>
    private const double JoinedSeconds = 0.1;
    private long _frame;
    private long _first = -1;
    private long _last;

    public void Push(ReadOnlySpan<double> frames)
    {
        var width = layout.Channels.Count;
        for (var start = 0; start < frames.Length; start += width, _frame++)
        {
            if (HasLost(frames.Slice(start, width)))
            {
                (_first, _last) = (_first < 0 ? _frame : _first, _frame);
            }
            else if (_frame - _last > JoinedSeconds * layout.RateHz)
            {
                Finish();
            }
        }
    }

    public void Finish()
    {
        if (_first >= 0)
        {
            found(
                new Annotation(_first / layout.RateHz, (_last + 1 - _first) / layout.RateHz, EdfAnnotations.LostLabel)
            );
            _first = -1;
        }
    }

    private static bool HasLost(ReadOnlySpan<double> frame)
    {
        foreach (var value in frame)
        {
            if (!double.IsFinite(value))
            {
                return true;
            }
        }
        return false;
    }
}
