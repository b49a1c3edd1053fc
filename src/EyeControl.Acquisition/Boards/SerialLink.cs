using System.IO.Ports;
using EyeControl.Acquisition.Boards.Linux;

namespace EyeControl.Acquisition.Boards;

/// <summary>A port on System.IO.Ports, 8N1. One thread may read while another writes.</summary>
internal sealed class SerialLink : ISerialLink
{
    private const int ReadTimeoutMilliseconds = 20;
    private const int WriteTimeoutMilliseconds = 1000;
    private const int DriverBufferBytes = 1 << 16;
    private const int NoPermission = 13;
    private const int Busy = 16;

    private readonly IDisposable _port;
    private readonly Stream _stream;
    private readonly Action<int> _setBaudRate;
    private PortReader? _reader;
    private int _baudRate;
    private volatile bool _isBroken;

    /// <summary>Wraps a port that is open already.</summary>
    public SerialLink(IDisposable port, Stream stream, int baudRate, Action<int> setBaudRate) =>
        (_port, _stream, _baudRate, _setBaudRate) = (port, stream, baudRate, setBaudRate);

    public bool IsBroken => _isBroken;

    /// <summary>A rate that the adapter refuses leaves the old one in place.</summary>
    public int BaudRate
    {
        get => _baudRate;
        set => _baudRate = value != _baudRate && Attempt(() => _setBaudRate(value)) ? value : _baudRate;
    }

    /// <summary>Opens the port, which restarts most Arduinos.</summary>
    public static SerialLink Open(string path, int baudRate, bool keepWaitingBytes = false)
    {
        var port = new SerialPort
        {
            ReadTimeout = ReadTimeoutMilliseconds,
            WriteTimeout = WriteTimeoutMilliseconds,
            ReadBufferSize = DriverBufferBytes,
        };
        var reader = PortReader.TryOpen(path);
        try
        {
            (port.PortName, port.BaudRate) = (path, baudRate);
            port.Open();
            var link = new SerialLink(port, port.BaseStream, baudRate, rate => port.BaudRate = rate)
            {
                _reader = reader,
            };
            // Boards with native USB stay silent until DTR is high; a pseudo-terminal has no such line.
            Attempt(() => port.DtrEnable = true);
            Attempt(() => port.RtsEnable = true);
            if (!keepWaitingBytes)
            {
                Attempt(port.DiscardInBuffer);
            }
            return link;
        }
        catch (Exception error) when (IsPortFailure(error))
        {
            reader?.Dispose();
            Attempt(port.Dispose);
            throw new InputException(DescribeRefusal(path, baudRate, error), error);
        }
    }

    public int Read(Span<byte> bytes)
    {
        if (_isBroken)
        {
            return 0;
        }
        try
        {
            return _reader?.Read(bytes, ReadTimeoutMilliseconds) ?? _stream.Read(bytes);
        }
        catch (TimeoutException)
        {
            return 0;
        }
        catch (Exception error) when (IsPortFailure(error))
        {
            _isBroken = true;
            return 0;
        }
    }

    public bool Write(ReadOnlySpan<byte> bytes)
    {
        // A write after a failed read would make closing the port hang.
        if (_isBroken)
        {
            return false;
        }
        try
        {
            _stream.Write(bytes);
            return true;
        }
        catch (Exception error) when (IsPortFailure(error))
        {
            _isBroken = true;
            return false;
        }
    }

    public void Dispose()
    {
        _isBroken = true;
        _reader?.Dispose();
        // The stream goes first: the port's own Dispose waits for output that a vanished device never takes.
        Attempt(_stream.Dispose);
        Attempt(_port.Dispose);
    }

    private static string DescribeRefusal(string path, int baudRate, Exception error)
    {
        var isMissing = OperatingSystem.IsWindows() ? error is FileNotFoundException : !Path.Exists(path);
        if (isMissing)
        {
            return $"There is no serial port {path}; plug the board in, or run 'eyecontrol doctor' to list the ports.";
        }
        // On Unix every failure arrives as "access denied", with the system's error number inside.
        var errorNumber = OperatingSystem.IsWindows() ? Busy : error.InnerException?.HResult;
        return (error is UnauthorizedAccessException ? errorNumber : null) switch
        {
            NoPermission =>
                $"You have no permission to open {path}; run 'sudo usermod -aG dialout $USER', then log out and in again.",
            Busy =>
                $"The serial port {path} is in use; close the other program that has it, such as the Arduino serial monitor.",
            _ =>
                $"{path} does not work as a serial port at {baudRate} baud; check its name and the baud rate with 'eyecontrol doctor'.",
        };
    }

    private static bool Attempt(Action action)
    {
        try
        {
            action();
            return true;
        }
        catch (Exception error) when (IsPortFailure(error))
        {
            return false;
        }
    }

    private static bool IsPortFailure(Exception error) =>
        error
            is IOException
                or UnauthorizedAccessException
                or InvalidOperationException
                or ArgumentException
                or TimeoutException
                or OperationCanceledException;
}
