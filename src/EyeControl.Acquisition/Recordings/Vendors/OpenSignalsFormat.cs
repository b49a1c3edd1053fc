using System.Text.Json;
using EyeControl.Acquisition.Recordings.Tables;
using EyeControl.Acquisition.Recordings.Timing;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Recordings.Vendors;

/// <summary>OpenSignals text from BITalino and biosignalsplux: a JSON header, then each device's columns side by side.</summary>
internal sealed class OpenSignalsFormat : IRecordingFormat
{
    public bool Recognises(RecordingFile file) => file.StartsWithText("# OpenSignals");

    public RecordingContent Read(RecordingFile file)
    {
        var header = new TableHead(file.Path).Lines.Find(line => line.IsComment && line.Bytes.Contains((byte)'{'));
        TableShape shape;
        try
        {
            using var json = JsonDocument.Parse(header?.Text.TrimStart('#') ?? "");
            shape = Shape(
                file,
                [.. json.RootElement.EnumerateObject().Select(device => device.Value).OrderBy(Position)]
            );
        }
        catch (Exception error)
            when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            throw Damaged(file);
        }
        return TableContent.Read(file, "OpenSignals text", shape);
    }

    private static TableShape Shape(RecordingFile file, List<JsonElement> devices)
    {
        var (signals, width) = (new List<SignalColumn>(), 0);
        foreach (var device in devices)
        {
            // The analogue channels are a device's last columns, after its counter and its digital lines.
            var (columns, sensors) = (Texts(device, "column"), Texts(device, "sensor"));
            var labels = device.TryGetProperty("label", out _)
                ? Texts(device, "label")
                : [.. columns.TakeLast(sensors.Length)];
            var isConverted =
                device.TryGetProperty("convertedValues", out var converted) && converted.GetRawText() is "1" or "true";
            width += labels.Length <= columns.Length ? columns.Length : throw Damaged(file);
            RecordingLimits.CheckChannels(file, width > TableDialect.MostCells ? width : signals.Count + labels.Length);
            foreach (var (position, label) in labels.Index())
            {
                var signal = new SignalColumn(width - labels.Length + position, label, isConverted ? "" : "ADC counts");
                signals.Add(
                    signal.Role == ChannelRole.None
                        ? signal with
                        {
                            Role = ChannelRoles.FromName(sensors.ElementAtOrDefault(position) ?? ""),
                        }
                        : signal
                );
            }
        }
        return new TableShape(
            new TableDialect((byte)' '),
            FirstLine: 1,
            width,
            signals.Count > 0 ? signals : throw Damaged(file)
        )
        {
            Stamp = Texts(devices[0], "column") is ["nSeq", ..] ? new StampColumn(0, StampKind.Counter) : null,
            StatedRateHz = devices[0].GetProperty("sampling rate").GetDouble(),
        };
    }

    private static int Position(JsonElement device) =>
        device.TryGetProperty("position", out var position) ? position.GetInt32() : 0;

    private static string[] Texts(JsonElement device, string name) =>
        [.. device.GetProperty(name).EnumerateArray().Select(item => item.ToString())];

    private static InputException Damaged(RecordingFile file) =>
        file.Refuse("has a damaged OpenSignals header; export it again");
}
