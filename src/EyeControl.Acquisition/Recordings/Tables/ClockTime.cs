using System.Globalization;

namespace EyeControl.Acquisition.Recordings.Tables;

/// <summary>Reads <c>[date] [hh:]mm:ss[.fff] [AM|PM] [zone]</c> as seconds.</summary>
internal static class ClockTime
{
    public const double DaySeconds = 86400;

    /// <summary>Only a date with the year first is counted. Others are ambiguous, and the time of day is enough.</summary>
    public static bool TryParse(ReadOnlySpan<byte> text, out double seconds)
    {
        seconds = 0;
        var colon = text.IndexOf((byte)':');
        if (colon < 1 || !char.IsAsciiDigit((char)text[0]))
        {
            return false;
        }
        var start = text[..colon].LastIndexOfAnyExceptInRange((byte)'0', (byte)'9') + 1;
        var date = text[..start];
        if (date is not ([] or [.., (byte)' ' or (byte)'T' or (byte)'_']))
        {
            return false;
        }
        text = text[start..];
        var (first, parts) = (0.0, 0);
        for (; parts < 3 && (parts == 0 || Skip(ref text, ":"u8)); parts++)
        {
            if (TakeDigits(ref text, out var part) == 0 || (parts > 0 && part > 60))
            {
                return false;
            }
            (first, seconds) = (parts == 0 ? part : first, seconds * 60 + part);
        }
        if (Skip(ref text, ".,:"u8))
        {
            var digits = TakeDigits(ref text, out var fraction);
            seconds += fraction / Math.Pow(10, digits);
        }
        if (!TryParseEnding(text.TrimStart((byte)' '), first, out var shiftSeconds))
        {
            return false;
        }
        seconds += shiftSeconds + DaysOf(date) * DaySeconds;
        return double.IsFinite(seconds);
    }

    private static bool TryParseEnding(ReadOnlySpan<byte> text, double hour, out double shiftSeconds)
    {
        shiftSeconds = 0;
        switch (text)
        {
            case [] or [(byte)'Z'] or [(byte)'U', (byte)'T', (byte)'C']:
                return true;
            case [(byte)'A' or (byte)'a' or (byte)'P' or (byte)'p', (byte)'M' or (byte)'m']:
                shiftSeconds = (hour % 12 - hour + (text[0] is (byte)'P' or (byte)'p' ? 12 : 0)) * 3600;
                return true;
            case [(byte)'+' or (byte)'-', _, _, .. var minutes] when minutes.Length <= 3:
                // The zone changes with summer time, in the middle of a night's recording.
                var isZone = int.TryParse(text[..3], CultureInfo.InvariantCulture, out var hours);
                shiftSeconds = -3600 * hours;
                return isZone;
            default:
                return false;
        }
    }

    private static int DaysOf(ReadOnlySpan<byte> date)
    {
        if (
            TakeDigits(ref date, out var year) != 4
            || !Skip(ref date, "-/."u8)
            || TakeDigits(ref date, out var month) == 0
            || !Skip(ref date, "-/."u8)
            || TakeDigits(ref date, out var day) > 2
            || year < 1
            || month is < 1 or > 12
        )
        {
            return 0;
        }
        return new DateOnly((int)year, (int)month, 1).DayNumber
            - DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber
            + (int)day
            - 1;
    }

    private static bool Skip(ref ReadOnlySpan<byte> text, scoped ReadOnlySpan<byte> marks)
    {
        var isThere = !text.IsEmpty && marks.Contains(text[0]);
        text = isThere ? text[1..] : text;
        return isThere;
    }

    private static int TakeDigits(ref ReadOnlySpan<byte> text, out double value)
    {
        var count = 0;
        for (value = 0; count < text.Length && char.IsAsciiDigit((char)text[count]); count++)
        {
            value = value * 10 + (text[count] - '0');
        }
        text = text[count..];
        return count;
    }
}
