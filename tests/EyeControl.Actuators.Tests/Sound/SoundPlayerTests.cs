using System.Collections.Concurrent;
using System.Runtime.InteropServices;
using EyeControl.Actuators.Actions;
using EyeControl.Actuators.Sound;
using EyeControl.Actuators.Sound.Linux;

namespace EyeControl.Actuators.Tests.Sound;

/// <summary>Plays through the real ALSA library into its file device, and listens to the file.</summary>
public sealed class SoundPlayerTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly ConcurrentQueue<string> _notices = [];
    private readonly SoundSystem _system;
    private readonly SoundPlayer _player;
    private volatile bool _isPluggedIn = true;
    private int _openCount;
    private int _closeCount;

    public SoundPlayerTests()
    {
        Assert.SkipUnless(
            NativeLibrary.TryLoad("libasound.so.2", out _),
            "ALSA is not installed; tests/run installs it."
        );
        _system = new SoundSystem(OpenSpeaker, Espeak.Synthesize);
        _player = new SoundPlayer(_notices.Enqueue, _system);
    }

    private string Recording => _folder.PathOf("played.raw");

    public void Dispose()
    {
        _player.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public void Cue_Played_HasItsPitchLengthAndVolume()
    {
        _player.Volume = 0.5;
        _player.Perform(new SoundAction(SoundCue.CalibrationUp), 0);
        var samples = Heard();
        var crossings = samples.Zip(samples.Skip(1)).Count(pair => pair is (< 0, >= 0));
        Assert.Equal(0.25, (double)samples.Length / Clips.RateHz, tolerance: 0.025);
        Assert.Equal(1047, crossings / 0.25, tolerance: 15);
        Assert.Equal(0.24, samples.Max(), tolerance: 0.02);
    }

    [Fact]
    public void Help_VolumeAtZero_IsLoudAndRepeatsUntilEnded()
    {
        _player.Volume = 0;
        _player.Perform(new HelpAction(IsCalling: true), 0);
        var once = Clips.Of(SoundCue.Help).Length;
        Wait.Until(() => File.Exists(Recording) && new FileInfo(Recording).Length > 2.4 * once, "the call repeats");
        _player.Perform(new HelpAction(IsCalling: false), 0);
        Assert.True(Loudness(Heard()[once..]) > 0.6);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("de")]
    [InlineData("zzz")]
    public void Speech_AnyVoiceSetting_IsHeard(string? voice)
    {
        Requires.Tool("espeak-ng");
        _player.Voice = voice;
        _player.Perform(new SpeakAction("--café"), 0);
        var samples = Heard();
        Assert.InRange((double)samples.Length / Clips.RateHz, 0.3, 3);
        Assert.True(Loudness(samples) > 0.02);
        Assert.Equal(voice == "zzz" ? 1 : 0, _notices.Count(notice => notice.Contains("no voice")));
    }

    [Fact]
    public void Help_SpeakerMissingThenPluggedIn_IsOneNoticeAndThenSounds()
    {
        _isPluggedIn = false;
        _player.Perform(new HelpAction(IsCalling: true), 0);
        Wait.Until(() => Volatile.Read(ref _openCount) >= 2, "the device is tried again");
        _isPluggedIn = true;
        Wait.Until(() => File.Exists(Recording) && new FileInfo(Recording).Length > 0, "the call is heard");
        Assert.Contains("connect a speaker", Assert.Single(_notices));
    }

    [Fact]
    public void Probe_WithAndWithoutDevice_SaysWhich()
    {
        Requires.Tool("espeak-ng");
        Assert.All(SoundProbe.Check(_system), report => Assert.True(report.Works, report.Sentence));
        _isPluggedIn = false;
        Assert.Equal([false, true], SoundProbe.Check(_system).Select(report => report.Works));
    }

    [Fact]
    public void Clips_EveryCue_IsAudibleAndUnlikeTheOthers()
    {
        var clips = Enum.GetValues<SoundCue>().Select(Clips.Of).ToArray();
        Assert.All(clips, clip => Assert.InRange(clip.Max(), 0.8, 1));
        Assert.Equal(
            clips.Length,
            clips.Select(clip => Convert.ToBase64String(MemoryMarshal.AsBytes(clip.AsSpan()))).Distinct().Count()
        );
    }

    private static double Loudness(double[] samples) => Math.Sqrt(samples.Average(sample => sample * sample));

    private ClosingSpeaker OpenSpeaker()
    {
        var name = _isPluggedIn ? $"file:FILE={Recording},FORMAT=raw" : "no_such_device";
        Interlocked.Increment(ref _openCount);
        return new ClosingSpeaker(AlsaSpeaker.Open(name), () => Interlocked.Increment(ref _closeCount));
    }

    private double[] Heard()
    {
        Wait.Until(() => Volatile.Read(ref _closeCount) > 0, "the sound has ended");
        return
        [
            .. MemoryMarshal
                .Cast<byte, short>(File.ReadAllBytes(Recording))
                .ToArray()
                .Select(sample => sample / 32768.0),
        ];
    }

    private sealed class ClosingSpeaker(ISpeaker speaker, Action closed) : ISpeaker
    {
        public void Write(ReadOnlySpan<short> samples) => speaker.Write(samples);

        public void Dispose()
        {
            speaker.Dispose();
            closed();
        }
    }
}
