using System.Collections.Concurrent;
using System.Diagnostics;
using EyeControl.Actuators.Actions;

namespace EyeControl.Actuators.Sound;

/// <summary>Plays sounds and speech on threads of its own. No call waits for the device, and any thread may call.</summary>
/// <remarks>The device is opened for each burst of sound, so a speaker that is plugged in later just works.</remarks>
internal sealed class SoundPlayer : IActionSink, IDisposable
{
    private const int BlockSamples = Clips.RateHz / 50;

    /// <summary>A device that never makes us wait, such as a file, must not be flooded by the endless call for help.</summary>
    private const double MostSecondsAhead = 0.25;
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan StopPatience = TimeSpan.FromSeconds(2);

    private readonly Action<string> _notify;
    private readonly SoundSystem _system;
    private readonly BlockingCollection<Action<Mixer>> _requests = [];
    private readonly BlockingCollection<string> _sentences = [];
    private readonly Mixer _mixer = new();
    private readonly Thread _player;
    private string? _speakerTrouble;
    private string? _speechTrouble;
    private volatile bool _isDisposed;

    /// <param name="notify">Told once of each trouble, in one sentence, on a background thread.</param>
    /// <param name="system">Null for this computer's speaker and speech.</param>
    public SoundPlayer(Action<string> notify, SoundSystem? system = null)
    {
        (_notify, _system) = (notify, system ?? SoundSystem.OfThisComputer);
        _player = new Thread(PlayAll) { Name = "Sound", IsBackground = true };
        _player.Start();
        new Thread(SpeakAll) { Name = "Speech", IsBackground = true }.Start();
    }

    /// <summary>From 0 to 1, for cues. Alarms ignore it, and so does speech, which is the user's voice.</summary>
    public double Volume { get; set; } = 0.6;

    public string? Voice { get; set; }

    public void Perform(ControlAction action, double timeSeconds)
    {
        switch (action)
        {
            case SoundAction sound:
                Play(sound.Cue);
                break;
            case SpeakAction speak:
                Speak(speak.Text);
                break;
            case HelpAction help:
                Post(_requests, mixer => mixer.SetHelp(help.IsCalling));
                break;
        }
    }

    public void Play(SoundCue cue)
    {
        var gain = cue.IsAlarm() ? 1 : Volume * Volume;
        Post(_requests, mixer => mixer.AddCue(cue, gain));
    }

    public void Speak(string text) => Post(_sentences, text);

    public void Dispose()
    {
        lock (_requests)
        {
            _isDisposed = true;
            _requests.CompleteAdding();
            _sentences.CompleteAdding();
        }
        _player.Join(StopPatience);
    }

    private void Post<T>(BlockingCollection<T> queue, T item)
    {
        lock (_requests)
        {
            if (!_isDisposed)
            {
                queue.Add(item);
            }
        }
    }

    private void SpeakAll()
    {
        foreach (var text in _sentences.GetConsumingEnumerable().TakeWhile(_ => !_isDisposed))
        {
            // A voice that is missing must not silence the user while the default one works.
            var samples = Synthesize(text, Voice) ?? (Voice is null ? null : Synthesize(text, null));
            if (samples is not null)
            {
                Post(_requests, mixer => mixer.AddSentence(samples, 1));
            }
        }
    }

    private float[]? Synthesize(string text, string? voice)
    {
        try
        {
            return _system.Synthesize(text, voice);
        }
        catch (SoundException error)
        {
            Report(ref _speechTrouble, error);
            return null;
        }
    }

    private void PlayAll()
    {
        while (!_isDisposed)
        {
            TakeRequests(_mixer.IsSilent ? Timeout.InfiniteTimeSpan : RetryInterval);
            try
            {
                PlayUntilSilent();
            }
            catch (SoundException error)
            {
                _mixer.DropPassingSounds();
                Report(ref _speakerTrouble, error);
            }
        }
    }

    private void PlayUntilSilent()
    {
        if (_mixer.IsSilent || _isDisposed)
        {
            return;
        }
        using var speaker = _system.OpenSpeaker();
        var clock = Stopwatch.StartNew();
        var block = new short[BlockSamples];
        for (var written = 0L; !_mixer.IsSilent && !_isDisposed; written += BlockSamples)
        {
            _mixer.Read(block);
            speaker.Write(block);
            _speakerTrouble = null;
            var secondsAhead = (double)written / Clips.RateHz - clock.Elapsed.TotalSeconds;
            TakeRequests(TimeSpan.FromSeconds(Math.Max(0, secondsAhead - MostSecondsAhead)));
        }
    }

    private void TakeRequests(TimeSpan wait)
    {
        for (; _requests.TryTake(out var request, wait); wait = TimeSpan.Zero)
        {
            request(_mixer);
        }
    }

    private void Report(ref string? lastTrouble, SoundException error)
    {
        if (lastTrouble != error.Message && !_isDisposed)
        {
            lastTrouble = error.Message;
            _notify(error.Message);
        }
    }
}
