using EyeControl.Acquisition.Boards;
using EyeControl.Acquisition.Boards.Ports;

namespace EyeControl.Acquisition.Tests.Boards.Fakes;

/// <summary>Ports on a simulated clock, which moves only while the code under test reads or pauses.</summary>
internal sealed class FakePorts : ISerialPorts
{
    private const double ReadSeconds = 0.016;

    private readonly SortedDictionary<string, IDevice> _devices = new(StringComparer.Ordinal);
    private readonly List<Link> _links = [];

    public FakePorts(params IDevice[] devices)
    {
        foreach (var (index, device) in devices.Index())
        {
            Plug($"COM{index + 1}", device);
        }
    }

    public double NowSeconds { get; private set; }

    /// <summary>The name of the port at each opening.</summary>
    public List<string> Openings { get; } = [];

    public List<(string Port, byte[] Bytes)> Writes { get; } = [];

    public int OpenCount => _links.Count;

    public void Plug(string name, IDevice device) => _devices[name] = device;

    public void Unplug(string name)
    {
        _devices.Remove(name);
        _links.FindAll(link => link.Name == name).ForEach(link => link.IsBroken = true);
    }

    public IReadOnlyList<string> List() => [.. _devices.Keys];

    public ISerialLink Open(string name, int baudRate)
    {
        var device = _devices.GetValueOrDefault(name) ?? throw new InputException($"There is no serial port {name}.");
        Openings.Add(name);
        device.OnOpen();
        _links.Add(new Link(this, name, device) { BaudRate = baudRate });
        return _links[^1];
    }

    public void Pause(double seconds, CancellationToken cancellation)
    {
        NowSeconds += seconds;
        _links.ForEach(link => link.Fill(seconds));
    }

    private sealed class Link(FakePorts ports, string name, IDevice device) : ISerialLink
    {
        private readonly List<byte> _waiting = [];
        private readonly Random _noise = new(1);

        public string Name => name;

        public bool IsBroken { get; set; }

        public int BaudRate { get; set; }

        private bool IsInTune => Math.Abs((double)BaudRate / device.BaudRate - 1) < 0.02;

        public void Fill(double seconds)
        {
            var bytes = device.Run(seconds);
            if (!IsInTune)
            {
                _noise.NextBytes(bytes);
            }
            _waiting.AddRange(bytes);
        }

        public int Read(Span<byte> bytes)
        {
            ports.Pause(_waiting.Count == 0 ? ReadSeconds : 0.001, default);
            var count = IsBroken ? 0 : Math.Min(bytes.Length, _waiting.Count);
            _waiting[..count].CopyTo(bytes);
            _waiting.RemoveRange(0, count);
            return count;
        }

        public bool Write(ReadOnlySpan<byte> bytes)
        {
            ports.Writes.Add((name, bytes.ToArray()));
            device.Receive(IsInTune ? bytes.ToArray() : []);
            return !IsBroken;
        }

        public void Dispose() => ports._links.Remove(this);
    }
}
