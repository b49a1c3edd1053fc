using System.Buffers.Binary;
using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace EyeControl.Actuators.Sound.Linux;

/// <summary>Speech from the espeak-ng program.</summary>
internal static class Espeak
{
    private const int WaveHeaderBytes = 44;
    private const int RateOffset = 24;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    /// <inheritdoc cref="Synthesizer"/>
    public static float[] Synthesize(string text, string? voice)
    {
        // The text goes in on standard input, where it cannot be taken for an option.
        var start = new ProcessStartInfo("espeak-ng", ["--stdout", "--stdin", "-b", "1", "-s", "160"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false),
        };
        if (!string.IsNullOrWhiteSpace(voice))
        {
            start.ArgumentList.Add($"-v{voice}");
        }
        try
        {
            // Its header claims an endless length, which a WAV reader refuses, so only the rate is taken from it.
            return Run(start, text + "\n") is { Length: >= WaveHeaderBytes } wave
                ? Clips.FromPcm(wave, WaveHeaderBytes, BinaryPrimitives.ReadInt32LittleEndian(wave.AsSpan(RateOffset)))
                : throw Failure(voice, null);
        }
        catch (Win32Exception error)
        {
            throw new SoundException("Nothing can be spoken without espeak-ng; install that package.", error);
        }
        catch (IOException error)
        {
            throw Failure(voice, error);
        }
    }

    private static SoundException Failure(string? voice, Exception? cause) =>
        new(
            voice is null
                ? "espeak-ng gave no speech; install that package again."
                : $"espeak-ng has no voice \"{voice}\"; choose one from espeak-ng --voices.",
            cause
        );

    private static byte[]? Run(ProcessStartInfo start, string input)
    {
        using var process = Process.Start(start) ?? throw new Win32Exception();
        using var output = new MemoryStream();
        var reading = process.StandardOutput.BaseStream.CopyToAsync(output);
        process.BeginErrorReadLine();
        process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(Patience))
        {
            process.Kill();
            return null;
        }
        reading.GetAwaiter().GetResult();
        return process.ExitCode == 0 ? output.ToArray() : null;
    }
}
