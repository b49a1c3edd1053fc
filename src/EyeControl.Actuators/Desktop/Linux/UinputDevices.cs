using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using EyeControl.Acquisition;
using Microsoft.Win32.SafeHandles;

namespace EyeControl.Actuators.Desktop.Linux;

/// <summary>Creates a virtual keyboard and pointer in the kernel. Closing their streams removes them and releases their keys.</summary>
internal static partial class UinputDevices
{
    public const ushort KeyEvent = 1;
    public const ushort RelativeEvent = 2;
    public const ushort AbsoluteEvent = 3;
    public const ushort HorizontalWheel = 6;
    public const ushort Wheel = 8;
    public const ushort LeftButton = 0x110;

    private const uint SetEventBit = 0x40045564;
    private const uint SetKeyBit = 0x40045565;
    private const uint SetRelativeBit = 0x40045566;
    private const uint SetAbsoluteBit = 0x40045567;
    private const uint SetUpAxis = 0x401C5504;
    private const uint SetUpDevice = 0x405C5503;
    private const uint CreateDevice = 0x5501;
    private const ushort VirtualBus = 6;
    private const int LastKeyboardKey = 247;

    // The desktop takes a moment to notice a new device, and events sent before that are lost.
    private static readonly TimeSpan NoticeTime = TimeSpan.FromSeconds(1);

    public static (Stream Keyboard, Stream Pointer) Create(string path)
    {
        // Two devices, because desktops misjudge one that has both keys and axes.
        var keyboard = Create(path, "EyeControl keyboard", DescribeKeyboard);
        try
        {
            var pointer = Create(path, "EyeControl pointer", DescribePointer);
            Thread.Sleep(NoticeTime);
            return (keyboard, pointer);
        }
        catch (InputException)
        {
            keyboard.Dispose();
            throw;
        }
    }

    private static FileStream Create(string path, string name, Action<SafeFileHandle> describe)
    {
        FileStream? device = null;
        try
        {
            device = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
            describe(device.SafeFileHandle);
            var setup = new byte[92];
            BinaryPrimitives.WriteUInt16LittleEndian(setup, VirtualBus);
            Encoding.ASCII.GetBytes(name, setup.AsSpan(8));
            Check(ioctl(device.SafeFileHandle, SetUpDevice, setup));
            Check(ioctl(device.SafeFileHandle, CreateDevice, 0));
            return device;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            device?.Dispose();
            throw new InputException(Explain(error, path), error);
        }
    }

    internal static string Explain(Exception error, string path) =>
        error switch
        {
            UnauthorizedAccessException => $"Wayland needs permission to write to {path}; put the line "
                + "KERNEL==\"uinput\", SUBSYSTEM==\"misc\", TAG+=\"uaccess\", OPTIONS+=\"static_node=uinput\" "
                + "in /etc/udev/rules.d/70-eyecontrol.rules and restart the computer.",
            FileNotFoundException => $"Wayland needs {path}, which is missing; load it with 'sudo modprobe uinput'.",
            _ => $"{path} would not create a device ({error.Message}); it needs Linux 4.5 or later.",
        };

    private static void DescribeKeyboard(SafeFileHandle device) =>
        Allow(device, KeyEvent, SetKeyBit, Enumerable.Range(1, LastKeyboardKey));

    private static void DescribePointer(SafeFileHandle device)
    {
        Allow(device, KeyEvent, SetKeyBit, Enumerable.Range(LeftButton, 3));
        Allow(device, RelativeEvent, SetRelativeBit, [HorizontalWheel, Wheel]);
        Allow(device, AbsoluteEvent, SetAbsoluteBit, [0, 1]);
        for (byte axis = 0; axis < 2; axis++)
        {
            var setup = new byte[28];
            setup[0] = axis;
            BinaryPrimitives.WriteInt32LittleEndian(setup.AsSpan(12), AbsoluteAxes.Steps - 1);
            Check(ioctl(device, SetUpAxis, setup));
        }
    }

    private static void Allow(SafeFileHandle device, ushort eventType, uint request, IEnumerable<int> codes)
    {
        Check(ioctl(device, SetEventBit, eventType));
        foreach (var code in codes)
        {
            Check(ioctl(device, request, code));
        }
    }

    private static void Check(int result)
    {
        if (result < 0)
        {
            throw new IOException(Marshal.GetLastPInvokeErrorMessage());
        }
    }

    [LibraryImport("libc", SetLastError = true)]
    private static partial int ioctl(SafeFileHandle device, nuint request, nint value);

    [LibraryImport("libc", SetLastError = true)]
    private static partial int ioctl(SafeFileHandle device, nuint request, ReadOnlySpan<byte> data);
}
