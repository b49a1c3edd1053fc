using EyeControl.Acquisition.Signals;

namespace EyeControl.Detection.Evaluation;

/// <summary>A recording, whose it is, and what its labels say happened.</summary>
internal sealed class LabelledRecording(string name, string person, SignalClip clip, bool saccades)
{
    public string Name { get; } = name;

    public string Person { get; } = person;

    public SignalClip Clip { get; } = clip;

    public IReadOnlyList<LabelWindow> Windows { get; } = LabelWindow.AllIn(clip, saccades);

    public Segment Whole => new(this, 0, Clip.DurationSeconds);
}
