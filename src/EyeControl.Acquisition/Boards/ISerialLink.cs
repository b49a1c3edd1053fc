namespace EyeControl.Acquisition.Boards;

/// <summary>An open serial port. No member throws or hangs, whatever happens to the device.</summary>
internal interface ISerialLink : IDisposable
{
    /// <summary>The device has gone, or refuses data. It is final: dispose the link and open another.</summary>
    bool IsBroken { get; }

    int BaudRate { get; set; }

    /// <summary>Takes the bytes that have arrived, waiting about 20 ms for the first. 0 if there are none.</summary>
    int Read(Span<byte> bytes);

    /// <summary>False if the bytes could not be sent.</summary>
    bool Write(ReadOnlySpan<byte> bytes);
}
