namespace EyeControl.Acquisition.Tests.Boards.Fakes;

/// <summary>A compiled sketch in simavr, in lockstep with the simulated ports.</summary>
internal sealed class FirmwareDevice(string sketch = "amplifier") : IDevice, IDisposable
{
    public SimulatedUno Uno { get; } = new(sketch);

    public bool IsCut { get; set; }

    public int BaudRate => 115200;

    public void OnOpen() => Uno.Reset();

    public void Receive(byte[] bytes) => Uno.Send(IsCut ? [] : bytes);

    public byte[] Run(double seconds)
    {
        Uno.RunFor(seconds);
        var sent = Uno.TakeReceived();
        return IsCut ? [] : sent;
    }

    public void Dispose() => Uno.Dispose();
}
