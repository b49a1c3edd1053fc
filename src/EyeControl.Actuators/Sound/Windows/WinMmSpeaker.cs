using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using NAudio;
using NAudio.Wave;

namespace EyeControl.Actuators.Sound.Windows;

/// <summary>Plays through the default WinMM device.</summary>
[SupportedOSPlatform("windows")]
internal sealed class WinMmSpeaker : ISpeaker
{
    private static readonly TimeSpan MostBuffered = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    private readonly BufferedWaveProvider _buffer = new(new WaveFormat(Clips.RateHz, 16, 1));
    private readonly WaveOut _device = new() { BufferMilliseconds = 40, NumberOfBuffers = 3 };

    /// <exception cref="SoundException">There is no device.</exception>
    public static ISpeaker Open()
    {
        var speaker = new WinMmSpeaker();
        try
        {
            speaker._device.Init(speaker._buffer);
            speaker._device.Play();
            return speaker;
        }
        catch (MmException error)
        {
            speaker._device.Dispose();
            throw NoDevice(error);
        }
    }

    public void Write(ReadOnlySpan<short> samples)
    {
        if (!WaitUntilBuffered(MostBuffered))
        {
            throw NoDevice(null);
        }
        _buffer.AddSamples(MemoryMarshal.AsBytes(samples));
    }

    public void Dispose()
    {
        if (WaitUntilBuffered(TimeSpan.Zero))
        {
            Thread.Sleep(_device.BufferMilliseconds * _device.NumberOfBuffers);
        }
        try
        {
            _device.Dispose();
        }
        catch (MmException error)
        {
            throw NoDevice(error);
        }
    }

    private static SoundException NoDevice(Exception? cause) =>
        new("No sound device works, so the call for help cannot be heard; connect a speaker.", cause);

    /// <returns>False when the device has stopped taking samples.</returns>
    private bool WaitUntilBuffered(TimeSpan duration)
    {
        var clock = Stopwatch.StartNew();
        while (_buffer.BufferedDuration > duration)
        {
            if (_device.PlaybackState != PlaybackState.Playing || clock.Elapsed > Patience)
            {
                return false;
            }
            Thread.Sleep(5);
        }
        return true;
    }
}
