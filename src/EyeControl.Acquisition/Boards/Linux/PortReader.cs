using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace EyeControl.Acquisition.Boards.Linux;

/// <summary>
/// Reads a port by sleeping in the kernel until bytes come. On Linux, System.IO.Ports looks every millisecond and hands
/// each read to the thread pool, which costs more than all the rest of the program.
/// </summary>
internal sealed partial class PortReader : IDisposable
{
    private const int ReadOnlyNoTerminalNonBlockingCloseOnExec = 0x100 | 0x800 | 0x80000;
    private const short Readable = 0x1;
    private const int Interrupted = 4;
    private const int TryAgain = 11;
    private const int TrickleBytes = 128;
    private const int GatherMilliseconds = 8;

    private readonly SafeFileHandle _handle;
    private bool _isTrickling;

    private PortReader(int descriptor) => _handle = new SafeFileHandle(descriptor, ownsHandle: true);

    /// <summary>Call before the port is opened, since that locks others out. Null on other systems, or if it will not open.</summary>
    public static PortReader? TryOpen(string path) =>
        OperatingSystem.IsLinux() && open(path, ReadOnlyNoTerminalNonBlockingCloseOnExec) is >= 0 and var descriptor
            ? new PortReader(descriptor)
            : null;

    /// <returns>How many bytes came; 0 if none did in time.</returns>
    /// <exception cref="IOException">The device has gone.</exception>
    public int Read(Span<byte> bytes, int timeoutMilliseconds)
    {
        // Waking for every sample costs far more than handling it, so let a few gather.
        if (_isTrickling)
        {
            Thread.Sleep(GatherMilliseconds);
            _isTrickling = false;
        }
        var wait = new PollRequest { Descriptor = (int)_handle.DangerousGetHandle(), Wanted = Readable };
        if (poll(ref wait, 1, timeoutMilliseconds) <= 0)
        {
            return 0;
        }
        var count = (int)read(_handle, bytes, bytes.Length);
        var hasFailed = count < 0 && Marshal.GetLastPInvokeError() is not (Interrupted or TryAgain);
        _isTrickling = count is > 0 and < TrickleBytes && count < bytes.Length;
        return count > 0 ? count
            : hasFailed || wait.Happened != Readable ? throw new IOException("The port has hung up.")
            : 0;
    }

    public void Dispose() => _handle.Dispose();

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int open(string path, int flags);

    [LibraryImport("libc")]
    private static partial int poll(ref PollRequest request, nuint count, int timeoutMilliseconds);

    [LibraryImport("libc", SetLastError = true)]
    private static partial nint read(SafeFileHandle device, Span<byte> bytes, nint length);

    [StructLayout(LayoutKind.Sequential)]
    private struct PollRequest
    {
        public int Descriptor;
        public short Wanted;
        public short Happened;
    }
}
