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

    private readonly Action<string> notify;
    private readonly SoundSystem system;
    private readonly BlockingCollection<Action<Mixer>> requests = [];
    private readonly BlockingCollection<string> sentences = [];
    private readonly Mixer mixer = new();
    private readonly Thread player;
    private string? speakerTrouble;
    private string? speechTrouble;
    private volatile bool isDisposed;

    /// <param name="notify">Told once of each trouble, in one sentence, on a background thread.</param>
    /// <param name="system">Null for this computer's speaker and speech.</param>
    public SoundPlayer(Action<string> notify, SoundSystem? system = null)
    {
        (this.notify, this.system) = (notify, system ?? SoundSystem.OfThisComputer);
        player = new Thread(PlayAll) { Name = "Sound", IsBackground = true };
        player.Start();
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
                Post(requests, mixer => mixer.SetHelp(help.IsCalling));
                break;
        }
    }

    public void Play(SoundCue cue)
    {
        var gain = cue.IsAlarm() ? 1 : Volume * Volume;
        Post(requests, mixer => mixer.AddCue(cue, gain));
    }

    public void Speak(string text) => Post(sentences, text);

    public void Dispose()
    {
        lock (requests)
        {
            isDisposed = true;
            requests.CompleteAdding();
            sentences.CompleteAdding();
        }
        player.Join(StopPatience);
    }

    private void Post<T>(BlockingCollection<T> queue, T item)
    {
        lock (requests)
        {
            if (!isDisposed)
            {
                queue.Add(item);
            }
        }
    }

    private void SpeakAll()
    {
        foreach (var text in sentences.GetConsumingEnumerable().TakeWhile(_ => !isDisposed))
        {
            // A voice that is missing must not silence the user while the default one works.
            var samples = Synthesize(text, Voice) ?? (Voice is null ? null : Synthesize(text, null));
            if (samples is not null)
            {
                Post(requests, mixer => mixer.AddSentence(samples, 1));
            }
        }
    }

    private float[]? Synthesize(string text, string? voice)
    {
        try
        {
            return system.Synthesize(text, voice);
        }
        catch (SoundException error)
        {
            Report(ref speechTrouble, error);
            return null;
        }
    }

    private void PlayAll()
    {
        while (!isDisposed)
        {
            TakeRequests(mixer.IsSilent ? Timeout.InfiniteTimeSpan : RetryInterval);
            try
            {
                PlayUntilSilent();
            }
            catch (SoundException error)
            {
                mixer.DropPassingSounds();
                Report(ref speakerTrouble, error);
            }
        }
    }

    private void PlayUntilSilent()
    {
        if (mixer.IsSilent || isDisposed)
        {
            return;
        }
        using var speaker = system.OpenSpeaker();
        var clock = Stopwatch.StartNew();
        var block = new short[BlockSamples];
        for (var written = 0L; !mixer.IsSilent && !isDisposed; written += BlockSamples)
        {
            mixer.Read(block);
            speaker.Write(block);
            speakerTrouble = null;
            var secondsAhead = (double)written / Clips.RateHz - clock.Elapsed.TotalSeconds;
            TakeRequests(TimeSpan.FromSeconds(Math.Max(0, secondsAhead - MostSecondsAhead)));
        }
    }

    private void TakeRequests(TimeSpan wait)
    {
        for (; requests.TryTake(out var request, wait); wait = TimeSpan.Zero)
        {
            request(mixer);
        }
    }

    private void Report(ref string? lastTrouble, SoundException error)
    {
        if (lastTrouble != error.Message && !isDisposed)
        {
            lastTrouble = error.Message;
            notify(error.Message);
        }
    }
}
