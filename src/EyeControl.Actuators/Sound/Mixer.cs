using EyeControl.Actuators.Actions;

namespace EyeControl.Actuators.Sound;

/// <summary>Adds up what is sounding: cues at once, sentences in turn, and the call for help over and over.</summary>
internal sealed class Mixer
{
    private const int MostCues = 8;

    private readonly List<Voice> cues = [];
    private readonly Queue<Voice> sentences = [];
    private Voice? help;

    public bool IsSilent => cues.Count == 0 && sentences.Count == 0 && help is null;

    public void AddCue(SoundCue cue, double gain)
    {
        if (cues.Count < MostCues || cue.IsAlarm())
        {
            cues.Add(new Voice(Clips.Of(cue), gain));
        }
    }

    public void AddSentence(float[] samples, double gain) => sentences.Enqueue(new Voice(samples, gain));

    public void SetHelp(bool isCalling) => help = isCalling ? help ?? new Voice(Clips.Of(SoundCue.Help), 1) : null;

    /// <summary>Drops all but the call for help: any other sound would mislead if it came late.</summary>
    public void DropPassingSounds()
    {
        cues.Clear();
        sentences.Clear();
    }

    public void Read(Span<short> block)
    {
        Span<float> sum = stackalloc float[block.Length];
        foreach (var cue in cues)
        {
            cue.AddTo(sum, 1);
        }
        cues.RemoveAll(cue => cue.IsOver);
        // The siren gives way, so that the user can say what is wrong.
        help?.AddTo(sum, sentences.Count > 0 ? 0.15 : 1);
        help = help is { IsOver: true } ? new Voice(Clips.Of(SoundCue.Help), 1) : help;
        if (sentences.TryPeek(out var sentence))
        {
            sentence.AddTo(sum, 1);
            if (sentence.IsOver)
            {
                sentences.Dequeue();
            }
        }
        for (var index = 0; index < block.Length; index++)
        {
            block[index] = (short)(Math.Clamp(sum[index], -1, 1) * short.MaxValue);
        }
    }

    private sealed class Voice(float[] samples, double gain)
    {
        private int position;

        public bool IsOver => position == samples.Length;

        public void AddTo(Span<float> sum, double extraGain)
        {
            for (var index = 0; index < sum.Length && !IsOver; index++)
            {
                sum[index] += (float)(samples[position++] * gain * extraGain);
            }
        }
    }
}
