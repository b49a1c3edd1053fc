namespace EyeControl.Actuators.Wheelchair.Drivers;

/// <summary>A serial port that never makes its caller wait.</summary>
internal interface IChairPort : IDisposable
{
    /// <summary>Raised on the port's own thread.</summary>
    event Action<ReadOnlySpan<byte>>? Received;

    bool IsConnected { get; }

    /// <summary>Bytes with a deadline missed it. All such bytes are then dropped until some without one are posted.</summary>
    bool HasLapsed { get; }

    /// <param name="bytes">What to send.</param>
    /// <param name="deadline">The timestamp after which they must not be sent, if there is one.</param>
    void Post(byte[] bytes, long? deadline = null);
}
