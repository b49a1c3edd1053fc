using System.Runtime.InteropServices;
using System.Text;

namespace EyeControl.TestSupport;

/// <summary>The device's end of a serial port. The product opens <see cref="PortPath"/>; disposing pulls the cable.</summary>
public sealed unsafe partial class PseudoTerminal : IDisposable
{
    private const int ReadWriteNonBlockingCloseOnExec = 0x2 | 0x100 | 0x800 | 0x80000;
    private const int TermiosBytes = 256;
    private int _master;

    public PseudoTerminal()
    {
        Requires.Linux();
        _master = posix_openpt(ReadWriteNonBlockingCloseOnExec);
        var name = stackalloc byte[64];
        if (_master < 0 || grantpt(_master) != 0 || unlockpt(_master) != 0 || ptsname_r(_master, name, 64) != 0)
        {
            throw new IOException("No pseudo-terminal could be opened.");
        }
        PortPath = new string((sbyte*)name);
        var termios = stackalloc byte[TermiosBytes];
        _ = tcgetattr(_master, termios);
        cfmakeraw(termios);
        _ = tcsetattr(_master, 0, termios);
    }

    public string PortPath { get; }

    /// <summary>The kernel's code for the baud rate that the far end set, such as 13 for 9600 and 0x1002 for 115200.</summary>
    public uint BaudCode
    {
        get
        {
            var termios = stackalloc byte[TermiosBytes];
            _ = tcgetattr(_master, termios);
            return cfgetospeed(termios);
        }
    }

    /// <summary>Sends what fits. As on a real wire, the rest is lost when nobody reads.</summary>
    public int Write(ReadOnlySpan<byte> bytes) => (int)Math.Max(0, write(_master, bytes, bytes.Length));

    public int Write(string text) => Write(Encoding.ASCII.GetBytes(text));

    /// <summary>Takes what the product has sent, without waiting.</summary>
    public int Read(Span<byte> bytes) => (int)Math.Max(0, read(_master, bytes, bytes.Length));

    public void Dispose() => _ = close(Interlocked.Exchange(ref _master, -1));

    [LibraryImport("libc")]
    private static partial int posix_openpt(int flags);

    [LibraryImport("libc")]
    private static partial int grantpt(int descriptor);

    [LibraryImport("libc")]
    private static partial int unlockpt(int descriptor);

    [LibraryImport("libc")]
    private static partial int ptsname_r(int descriptor, byte* name, nint length);

    [LibraryImport("libc")]
    private static partial int tcgetattr(int descriptor, byte* termios);

    [LibraryImport("libc")]
    private static partial int tcsetattr(int descriptor, int when, byte* termios);

    [LibraryImport("libc")]
    private static partial void cfmakeraw(byte* termios);

    [LibraryImport("libc")]
    private static partial uint cfgetospeed(byte* termios);

    [LibraryImport("libc")]
    private static partial nint write(int descriptor, ReadOnlySpan<byte> bytes, nint length);

    [LibraryImport("libc")]
    private static partial nint read(int descriptor, Span<byte> bytes, nint length);

    [LibraryImport("libc")]
    private static partial int close(int descriptor);
}
