using System.Globalization;
using EyeControl.Acquisition;

namespace EyeControl.Actuators.Wheelchair.Drivers;

internal enum ChairKind
{
    Simulated,
    Firmware,
    Sabertooth,
}

/// <summary>The text of <c>--chair</c>: <c>sim</c>, <c>PORT</c> or <c>sabertooth:PORT[,ADDRESS[,BAUD]]</c>.</summary>
internal sealed record ChairAddress(ChairKind Kind, string? Port = null, int BaudRate = 0, byte BusAddress = 0)
{
    public const string Simulated = "sim";
    private const string SabertoothPrefix = "sabertooth:";

    // At 2400 baud one renewal would take longer to send than the time between renewals.
    private static readonly int[] SabertoothBaudRates = [9600, 19200, 38400, 115200];

    public static ChairAddress Parse(string text)
    {
        text = text.Trim();
        if (text.Equals(Simulated, StringComparison.OrdinalIgnoreCase))
        {
            return new(ChairKind.Simulated);
        }
        if (!text.StartsWith(SabertoothPrefix, StringComparison.OrdinalIgnoreCase))
        {
            return new(ChairKind.Firmware, Named(text), ChairFrames.BaudRate);
        }
        var parts = text[SabertoothPrefix.Length..].Split(',', 3, StringSplitOptions.TrimEntries);
        var (address, baudRate) = (NumberAt(1, fallback: 128), NumberAt(2, fallback: 9600));
        if (address is < 128 or > 135 || !SabertoothBaudRates.Contains(baudRate))
        {
            throw new InputException(
                $"'{text}' is not a Sabertooth; write sabertooth:PORT,ADDRESS,BAUD with an address from 128 to 135 and 9600, 19200, 38400 or 115200 baud."
            );
        }
        return new(ChairKind.Sabertooth, Named(parts[0]), baudRate, (byte)address);

        int NumberAt(int index, int fallback) =>
            index >= parts.Length ? fallback
            : int.TryParse(parts[index], CultureInfo.InvariantCulture, out var number) ? number
            : -1;
    }

    private static string Named(string port) =>
        port.Length > 0 && !port.Equals("auto", StringComparison.OrdinalIgnoreCase)
            ? port
            : throw new InputException(
                "A chair is never searched for; name its port, such as COM4 or /dev/ttyACM1, or use 'sim' to practise."
            );
}
