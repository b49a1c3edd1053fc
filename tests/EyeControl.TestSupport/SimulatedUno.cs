using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;

namespace EyeControl.TestSupport;

/// <summary>An output's new level: 0 when low or not driven, 255 when high, or its PWM duty.</summary>
public readonly record struct PinChange(double Seconds, int Pin, int Level);

public readonly record struct SentByte(double Seconds, byte Value);

/// <summary>
/// A compiled sketch running in simavr. Its time moves only in <see cref="RunFor"/>. Pins have their Arduino numbers.
/// Any thread may call it.
/// </summary>
public sealed class SimulatedUno : IDisposable
{
    private readonly Lock _gate = new();
    private readonly Process _process;
    private readonly List<PinChange> _changes = [];
    private readonly List<double> _resets = [];
    private readonly List<SentByte> _sent = [];
    private readonly int[] _outputs = new int[20];
    private double _seconds;

    public SimulatedUno(string sketch)
    {
        var start = new ProcessStartInfo(Firmware.Simulator(), [Firmware.Sketch(sketch)])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        _process = Process.Start(start) ?? throw new InvalidOperationException("The simulator did not start.");
    }

    public double Seconds => Volatile.Read(ref _seconds);

    /// <summary>Every change of an output so far.</summary>
    public IReadOnlyList<PinChange> Changes => Snapshot(_changes);

    /// <summary>When the chip restarted, by its watchdog or by <see cref="Reset"/>.</summary>
    public IReadOnlyList<double> Resets => Snapshot(_resets);

    public int Output(int pin) => Volatile.Read(ref _outputs[pin]);

    public void RunFor(double seconds) => Ask($"run {(long)Math.Round(seconds * 1e6)}");

    /// <summary>Makes <c>millis()</c> jump, to spare simulating a long wait. <see cref="Seconds"/> does not follow.</summary>
    public void PutClockForward(int milliseconds) => Ask($"forward {milliseconds}");

    /// <summary>Queues bytes for the chip's serial port.</summary>
    public void Send(ReadOnlySpan<byte> bytes) => Ask($"send {Convert.ToHexString(bytes)}");

    /// <summary>What the chip has sent since the last take.</summary>
    public byte[] TakeReceived() => Array.ConvertAll(TakeStamped(), sent => sent.Value);

    /// <summary>The same as <see cref="TakeReceived"/>, with the time of each byte.</summary>
    public SentByte[] TakeStamped()
    {
        lock (_gate)
        {
            var taken = _sent.ToArray();
            _sent.Clear();
            return taken;
        }
    }

    /// <summary>Holds an input high or low. Null leaves it open, so that its pull-up decides.</summary>
    public void SetPin(int pin, bool? high) =>
        Ask($"pin {pin} {high switch { true => '1', false => '0', null => 'z' }}");

    public void SetAnalog(int channel, double millivolts) => Ask($"analog {channel} {Clamp(millivolts)}");

    /// <summary>Plays frames into A0 upward, starting now. The last frame stays.</summary>
    public void PlayAnalog(IEnumerable<double> millivoltFrames, int channels, double rateHz)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(
            folder.PathOf("tape"),
            MemoryMarshal.AsBytes(millivoltFrames.Select(Clamp).ToArray().AsSpan())
        );
        Ask($"play {channels} {rateHz} {folder.PathOf("tape")}");
    }

    public void Reset() => Ask($"reset");

    /// <summary>Makes the processor spin with interrupts off. Timers, PWM and the watchdog go on.</summary>
    public void Hang() => Ask($"hang");

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    private static ushort Clamp(double millivolts) => (ushort)Math.Clamp(Math.Round(millivolts), 0, 5000);

    private T[] Snapshot<T>(List<T> list)
    {
        lock (_gate)
        {
            return [.. list];
        }
    }

    private void Ask(FormattableString command)
    {
        lock (_gate)
        {
            _process.StandardInput.WriteLine(FormattableString.Invariant(command));
            while (_process.StandardOutput.ReadLine() is { } line)
            {
                var words = line.Split(' ');
                switch (words[0])
                {
                    case "byte":
                        _sent.Add(new SentByte(Number(1) / 1e6, (byte)Number(2)));
                        break;
                    case "pin":
                        _changes.Add(new PinChange(Number(1) / 1e6, (int)Number(2), (int)Number(3)));
                        _outputs[Number(2)] = (int)Number(3);
                        break;
                    case "reset":
                        _resets.Add(Number(1) / 1e6);
                        break;
                    case "ok":
                        Volatile.Write(ref _seconds, Number(1) / 1e6);
                        return;
                    case "failed":
                        throw new InvalidOperationException($"The simulator failed at '{command}'.");
                }

                long Number(int index) => long.Parse(words[index], CultureInfo.InvariantCulture);
            }
            throw new InvalidOperationException($"The simulator ended at '{command}'.");
        }
    }
}
