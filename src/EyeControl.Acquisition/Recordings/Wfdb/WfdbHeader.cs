using System.Globalization;
using System.Text.RegularExpressions;
using EyeControl.Acquisition.Recordings.Tables;

namespace EyeControl.Acquisition.Recordings.Wfdb;

/// <summary>One signal line of a WFDB header.</summary>
internal sealed record WfdbSignal(string FileName, int Format, string Name)
{
    public int SamplesPerFrame { get; init; } = 1;
    public int Skew { get; init; }
    public long ByteOffset { get; init; }
    public double Gain { get; init; }
    public double Baseline { get; init; }
    public string Unit { get; init; } = "";
    public int FirstValue { get; init; }
    public short? Checksum { get; init; }
}

/// <summary>A <c>.hea</c> file. A WFDB frame holds <see cref="WfdbSignal.SamplesPerFrame"/> samples of each signal.</summary>
internal sealed partial record WfdbHeader(double FrameRateHz, long? FrameCount, IReadOnlyList<WfdbSignal> Signals)
{
    private const double DefaultRateHz = 250;
    private const double DefaultGain = 200;
    private const int MostSamplesPerFrame = 4096;

    public static WfdbHeader Read(RecordingFile file, string path)
    {
        using var lines = new LineReader(path);
        try
        {
            var record = NextFields(lines, 5) ?? throw new FormatException();
            if (record[0].Contains('/'))
            {
                throw file.Refuse("is a WFDB record in several segments; open the header of one segment");
            }
            var count = long.Parse(record[1], NumberStyles.None, CultureInfo.InvariantCulture);
            RecordingLimits.CheckChannels(file, count);
            var rateHz = record.Length > 2 ? Number(record[2].Split('/')[0]) : DefaultRateHz;
            RecordingLimits.CheckRate(file, rateHz);
            var frames = record.Length > 3 ? long.Parse(record[3], NumberStyles.None, CultureInfo.InvariantCulture) : 0;
            var signals = Enumerable.Range(1, (int)count).Select(number => ParseSignal(NextFields(lines, 9), number));
            return new WfdbHeader(rateHz, frames > 0 ? frames : null, [.. signals]);
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            throw new InputException(
                $"'{path}' is not a valid WFDB header at line {lines.Number}; get a whole copy of it.",
                error
            );
        }
    }

    private static string[]? NextFields(LineReader lines, int most)
    {
        while (lines.Next())
        {
            if (lines.Text.Trim() is [not '#', ..] text)
            {
                var fields = text.Split([' ', '\t'], most, StringSplitOptions.RemoveEmptyEntries);
                return fields.Length >= 2 ? fields : null;
            }
        }
        return null;
    }

    private static WfdbSignal ParseSignal(string[]? fields, int number)
    {
        if (fields is null)
        {
            throw new FormatException();
        }
        string Field(int index) => fields.ElementAtOrDefault(index) ?? "";
        var (format, gain) = (FormatField().Match(fields[1]), GainField().Match(Field(2)));
        var samplesPerFrame = Integer(format.Groups["samples"].Value) ?? 1;
        if (!format.Success || !gain.Success || samplesPerFrame is < 1 or > MostSamplesPerFrame)
        {
            throw new FormatException();
        }
        var zero = Integer(Field(4)) ?? 0;
        var stated = gain.Groups["gain"].Length > 0 ? Number(gain.Groups["gain"].Value) : 0;
        var name = Field(8).Length > 0 ? Field(8).Trim() : $"ch{number}";
        return new WfdbSignal(fields[0], Integer(format.Groups["format"].Value) ?? 0, name)
        {
            SamplesPerFrame = samplesPerFrame,
            Skew = Integer(format.Groups["skew"].Value) ?? 0,
            ByteOffset = Integer(format.Groups["offset"].Value) ?? 0,
            Gain = stated == 0 ? DefaultGain : stated,
            Baseline = Integer(gain.Groups["baseline"].Value) ?? zero,
            Unit = gain.Groups["unit"].Success ? gain.Groups["unit"].Value : "mV",
            FirstValue = Integer(Field(5)) ?? zero,
            Checksum = (short?)Integer(Field(6)),
        };
    }

    private static int? Integer(string text) => text.Length == 0 ? null : int.Parse(text, CultureInfo.InvariantCulture);

    private static double Number(string text) =>
        double.Parse(text, NumberStyles.Float, CultureInfo.InvariantCulture) is var value && double.IsFinite(value)
            ? value
            : throw new FormatException();

    [GeneratedRegex(@"^(?<format>\d+)(x(?<samples>\d+))?(:(?<skew>\d+))?(\+(?<offset>\d+))?$")]
    private static partial Regex FormatField();

    [GeneratedRegex(@"^(?<gain>[^(/]*)(\((?<baseline>-?\d+)\))?(/(?<unit>.*))?$")]
    private static partial Regex GainField();
}
