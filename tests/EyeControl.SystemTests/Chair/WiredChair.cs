using System.Diagnostics;
using System.Globalization;
using System.Text;
using EyeControl.Acquisition.Simulation;

namespace EyeControl.SystemTests.Chair;

internal enum Tampering
{
    None,
    Corrupt,
    Drop,
    Delay,
}

/// <summary>The world around the program, paced by the wall clock: a person on one port, and the firmware on another.</summary>
internal sealed class WiredChair : IDisposable
{
    public const int PersonSeed = 1;
    private const double LongestSliceSeconds = 0.04;
    private const double DelaySeconds = 0.3;

    private readonly Queue<(double DueSeconds, byte[] Bytes)> _underWay = [];
    private readonly Lock _gate = new();
    private readonly Thread _thread;
    private volatile bool _isStopping;

    public WiredChair(ScratchFolder folder)
    {
        AmplifierCable = new UsbSocket(folder.PathOf("amplifier"));
        ChairCable = new UsbSocket(folder.PathOf("chair"));
        _thread = new Thread(Run) { IsBackground = true };
        _thread.Start();
    }

    public SimulatedUno Uno { get; } = ChairBoard.Start();

    public SimulatedPerson Person { get; } = new(PersonSeed);

    public UsbSocket AmplifierCable { get; }

    public UsbSocket ChairCable { get; }

    /// <summary>What happens to the bytes on their way to the chair.</summary>
    public Tampering Tampering { get; set; }

    /// <summary>The simulated time at which untouched bytes last reached the chair while it was driving.</summary>
    public double LastCommandSeconds { get; private set; }

    /// <summary>The wheels turn, and have been renewed since they began to.</summary>
    public bool IsUnderWay => Uno.IsDriving() && Uno.Seconds - LastCommandSeconds < 0.2;

    /// <summary>Does something while simulated time stands still, if the chair is driving. Returns that time.</summary>
    public double? InMidDrive(Action action)
    {
        lock (_gate)
        {
            if (!IsUnderWay)
            {
                return null;
            }
            action();
            return Uno.Seconds;
        }
    }

    public void Dispose()
    {
        _isStopping = true;
        _thread.Join();
        Array.ForEach<IDisposable>([AmplifierCable, ChairCable, Uno, Person], part => part.Dispose());
    }

    private void Run()
    {
        var clock = Stopwatch.StartNew();
        for (var before = 0.0; !_isStopping; Thread.Sleep(15))
        {
            var now = clock.Elapsed.TotalSeconds;
            SendSamples(now - Person.TimeSeconds);
            lock (_gate)
            {
                Uno.RunFor(Math.Min(now - before, LongestSliceSeconds));
                Deliver(ChairCable.Exchange(Uno.TakeReceived()));
            }
            before = now;
        }
    }

    private void SendSamples(double seconds)
    {
        var lines = new StringBuilder();
        foreach (var frame in SimulatedRecordings.Record(Person, Math.Max(0, seconds)).Chunk(3))
        {
            lines.Append(CultureInfo.InvariantCulture, $"heog:{frame[0]:0.0} veog:{frame[1]:0.0} emg:{frame[2]:0.0}\n");
        }
        AmplifierCable.Exchange(Encoding.ASCII.GetBytes(lines.ToString()));
    }

    private void Deliver(byte[] bytes)
    {
        if (bytes.Length > 0)
        {
            LastCommandSeconds = Tampering == Tampering.None && Uno.IsDriving() ? Uno.Seconds : LastCommandSeconds;
            _underWay.Enqueue((Uno.Seconds + (Tampering == Tampering.Delay ? DelaySeconds : 0), Tampered(bytes)));
        }
        while (_underWay.TryPeek(out var next) && next.DueSeconds <= Uno.Seconds)
        {
            Uno.Send(_underWay.Dequeue().Bytes);
        }
    }

    private byte[] Tampered(byte[] bytes) =>
        Tampering switch
        {
            Tampering.Corrupt => [.. bytes.Select((value, index) => (byte)(index % 7 == 5 ? value ^ 0x10 : value))],
            Tampering.Drop => [.. bytes.Where((_, index) => index % 7 != 5)],
            _ => bytes,
        };
}
