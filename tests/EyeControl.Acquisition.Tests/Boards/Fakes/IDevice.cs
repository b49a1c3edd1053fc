namespace EyeControl.Acquisition.Tests.Boards.Fakes;

/// <summary>What is plugged into a simulated port.</summary>
internal interface IDevice
{
    int BaudRate { get; }

    void OnOpen();

    void Receive(byte[] bytes);

    /// <summary>Lets time pass, and returns what the device sent meanwhile.</summary>
    byte[] Run(double seconds);
}
