using System.Collections.Concurrent;
using EyeControl.Actuators.Actions;
using NAudio.Wave;
using NAudio.Wave.SampleProviders;

namespace EyeControl.Actuators.Sound;

/// <summary>The sounds, as mono samples. Each differs in tune and not only in pitch, so they can be learned by ear.</summary>
internal static class Clips
{
    public const int RateHz = 22050;
    private const int FadeSamples = RateHz / 200;
    private const double Rest = 0;

    private static readonly ConcurrentDictionary<SoundCue, float[]> Made = [];

    public static float[] Of(SoundCue cue) => Made.GetOrAdd(cue, Make);

    /// <summary>Reads 16-bit mono samples of any rate.</summary>
    public static float[] FromPcm(byte[] bytes, int offset, int rateHz)
    {
        using var stream = new RawSourceWaveStream(
            bytes,
            offset,
            (bytes.Length - offset) & ~1,
            new WaveFormat(rateHz, 16, 1)
        );
        var samples = stream.ToSampleProvider();
        return ReadAll(rateHz == RateHz ? samples : new WdlResamplingSampleProvider(samples, RateHz));
    }

    private static float[] Make(SoundCue cue) =>
        cue switch
        {
            SoundCue.Left => Tune(0.04, 659, 523),
            SoundCue.Right => Tune(0.04, 523, 659),
            SoundCue.Up => Tune(0.07, 1047),
            SoundCue.Down => Tune(0.07, 330),
            SoundCue.LongBlink => Tune(0.18, 392),
            SoundCue.DoubleBlink => Tune(0.035, 784, Rest, 784),
            SoundCue.TripleBlink => Tune(0.035, 784, Rest, 784, Rest, 784),
            SoundCue.Frontalis => Tune(0.025, 1568, 2093),
            SoundCue.ScanStep => Tune(0.015, 1319),
            SoundCue.Paused => Tune(0.11, 784, 587, 392),
            SoundCue.Cursor => Tune(0.11, 392, 587, 784),
            SoundCue.Keyboard => Tune(0.08, 659, Rest, 659, 880),
            SoundCue.Menu => Tune(0.09, 587, 740, 587),
            SoundCue.Wheelchair => Tune(0.11, 294, 440, 294, 440),
            SoundCue.Question => Tune(0.14, 587, Rest, 880, 988),
            SoundCue.Fault => Tune(0.22, 311, Rest, 233, 233),
            SoundCue.Recovered => Tune(0.1, 466, 622),
            SoundCue.ChairArmed => Tune(0.12, 440, 554, 659, 880),
            SoundCue.ChairStopped => Tune(0.12, 440, 220),
            SoundCue.CalibrationLeft => Tune(0.13, 659, 523),
            SoundCue.CalibrationRight => Tune(0.13, 523, 659),
            SoundCue.CalibrationUp => Tune(0.25, 1047),
            SoundCue.CalibrationDown => Tune(0.25, 330),
            SoundCue.CalibrationOther => Tune(0.25, 784),
            SoundCue.CalibrationRest => Tune(0.1, 440),
            SoundCue.CalibrationDone => Tune(0.13, 523, 659, 784, 1047),
            SoundCue.EquipmentAlarm => Tune(0.4, 660, 523, Rest, 660, 523),
            SoundCue.HeartAlarm => Tune(
                0.11,
                988,
                Rest,
                988,
                Rest,
                988,
                Rest,
                Rest,
                1319,
                Rest,
                1319,
                Rest,
                Rest,
                Rest,
                988,
                Rest,
                988,
                Rest,
                988
            ),
            // A square wave near 1 kHz puts its overtones where hearing is keenest and small speakers are loudest.
            SoundCue.Help => Tune(SignalGeneratorType.Square, 0.35, [960, 720, 960, 720, 960, 720, Rest, Rest]),
            _ => throw new ArgumentOutOfRangeException(nameof(cue)),
        };

    private static float[] Tune(double noteSeconds, params double[] notesHz) =>
        Tune(SignalGeneratorType.Sin, noteSeconds, notesHz);

    private static float[] Tune(SignalGeneratorType shape, double noteSeconds, double[] notesHz) =>
        [.. notesHz.SelectMany(noteHz => Note(shape, noteHz, noteSeconds))];

    private static float[] Note(SignalGeneratorType shape, double noteHz, double seconds)
    {
        var tone = new SignalGenerator(RateHz, 1)
        {
            Type = shape,
            Frequency = noteHz,
            Gain = noteHz == Rest ? 0 : 0.95,
        };
        var samples = ReadAll(tone.Take(TimeSpan.FromSeconds(seconds)));
        for (var index = 0; index < FadeSamples; index++)
        {
            samples[index] *= (float)index / FadeSamples;
            samples[^(index + 1)] *= (float)index / FadeSamples;
        }
        return samples;
    }

    private static float[] ReadAll(ISampleProvider source)
    {
        List<float> samples = [];
        Span<float> block = stackalloc float[1024];
        for (var count = source.Read(block); count > 0; count = source.Read(block))
        {
            samples.AddRange(block[..count]);
        }
        return [.. samples];
    }
}
