using EyeControl.Actuators.Actions;

namespace EyeControl.Actuators.Sound;

/// <summary>Adds up what is sounding: cues at once, sentences in turn, and the call for help over and over.</summary>
internal sealed class Mixer
{
    private const int MostCues = 8;

    private readonly List<Voice> _cues = [];
    private readonly Queue<Voice> _sentences = [];
    private Voice? _help;

    public bool IsSilent => _cues.Count == 0 && _sentences.Count == 0 && _help is null;

    public void AddCue(SoundCue cue, double gain)
    {
        if (_cues.Count < MostCues || cue.IsAlarm())
        {
            _cues.Add(new Voice(Clips.Of(cue), gain));
        }
    }

    public void AddSentence(float[] samples, double gain) => _sentences.Enqueue(new Voice(samples, gain));

    public void SetHelp(bool isCalling) => _help = isCalling ? _help ?? new Voice(Clips.Of(SoundCue.Help), 1) : null;

    /// <summary>Drops all but the call for help: any other sound would mislead if it came late.</summary>
    public void DropPassingSounds()
    {
        _cues.Clear();
        _sentences.Clear();
    }

    public void Read(Span<short> block)
    {
        Span<float> sum = stackalloc float[block.Length];
        foreach (var cue in _cues)
        {
            cue.AddTo(sum, 1);
        }
        _cues.RemoveAll(cue => cue.IsOver);
        // The siren gives way, so that the user can say what is wrong.
        _help?.AddTo(sum, _sentences.Count > 0 ? 0.15 : 1);
        _help = _help is { IsOver: true } ? new Voice(Clips.Of(SoundCue.Help), 1) : _help;
        if (_sentences.TryPeek(out var sentence))
        {
            sentence.AddTo(sum, 1);
            if (sentence.IsOver)
            {
                _sentences.Dequeue();
            }
        }
        for (var index = 0; index < block.Length; index++)
        {
            block[index] = (short)(Math.Clamp(sum[index], -1, 1) * short.MaxValue);
        }
    }

    private sealed class Voice(float[] samples, double gain)
    {
        private int _position;

        public bool IsOver => _position == samples.Length;

        public void AddTo(Span<float> sum, double extraGain)
        {
            for (var index = 0; index < sum.Length && !IsOver; index++)
            {
                sum[index] += (float)(samples[_position++] * gain * extraGain);
            }
        }
    }
}
