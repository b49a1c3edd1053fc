using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace EyeControl.Actuators.Sound.Linux;

/// <summary>Plays through ALSA, whose default device is PulseAudio or PipeWire on a desktop that has those.</summary>
internal sealed unsafe partial class AlsaSpeaker : ISpeaker
{
    private const string Library = "libasound.so.2";
    private const int Playback = 0;
    private const int NonBlocking = 1;
    private const int Signed16LittleEndian = 2;
    private const int InterleavedReadWrite = 3;
    private const uint LatencyMicroseconds = 80_000;

    private nint _device;

    private AlsaSpeaker(nint device) => _device = device;

    /// <param name="name">An ALSA device, such as <c>default</c>.</param>
    /// <exception cref="SoundException">ALSA or the device is missing.</exception>
    public static ISpeaker Open(string name)
    {
        if (!NativeLibrary.TryLoad(Library, out _))
        {
            throw new SoundException(
                "There is no sound, and so no audible call for help, without ALSA; install libasound2."
            );
        }
        // ALSA would print a page of its own to standard error for every missing device.
        _ = snd_lib_error_set_handler(&IgnoreMessage);
        // Opened without blocking, because a device that another program holds would make us wait for ever.
        Check(snd_pcm_open(out var device, name, Playback, NonBlocking));
        var result = snd_pcm_set_params(
            device,
            Signed16LittleEndian,
            InterleavedReadWrite,
            1,
            Clips.RateHz,
            1,
            LatencyMicroseconds
        );
        result = result < 0 ? result : snd_pcm_nonblock(device, 0);
        if (result < 0)
        {
            _ = snd_pcm_close(device);
        }
        Check(result);
        return new AlsaSpeaker(device);
    }

    public void Write(ReadOnlySpan<short> samples)
    {
        while (!samples.IsEmpty)
        {
            var written = (int)snd_pcm_writei(_device, samples, (nuint)samples.Length);
            Check(written < 0 ? snd_pcm_recover(_device, written, 1) : 0);
            samples = samples[Math.Max(0, written)..];
        }
    }

    public void Dispose()
    {
        if (_device != 0)
        {
            _ = snd_pcm_drain(_device);
            _ = snd_pcm_close(_device);
            _device = 0;
        }
    }

    private static void Check(int result)
    {
        if (result < 0)
        {
            throw new SoundException(
                $"No sound device works ({Marshal.PtrToStringUTF8(snd_strerror(result))}), so the call for help cannot be heard; connect a speaker."
            );
        }
    }

    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static void IgnoreMessage() { }

    [LibraryImport(Library)]
    private static partial int snd_lib_error_set_handler(delegate* unmanaged[Cdecl]<void> handler);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int snd_pcm_open(out nint device, string name, int stream, int mode);

    [LibraryImport(Library)]
    private static partial int snd_pcm_set_params(
        nint device,
        int format,
        int access,
        uint channels,
        uint rateHz,
        int mayResample,
        uint latencyMicroseconds
    );

    [LibraryImport(Library)]
    private static partial int snd_pcm_nonblock(nint device, int isNonBlocking);

    [LibraryImport(Library)]
    private static partial nint snd_pcm_writei(nint device, ReadOnlySpan<short> samples, nuint frameCount);

    [LibraryImport(Library)]
    private static partial int snd_pcm_recover(nint device, int error, int isSilent);

    [LibraryImport(Library)]
    private static partial int snd_pcm_drain(nint device);

    [LibraryImport(Library)]
    private static partial int snd_pcm_close(nint device);

    [LibraryImport(Library)]
    private static partial nint snd_strerror(int error);
}
