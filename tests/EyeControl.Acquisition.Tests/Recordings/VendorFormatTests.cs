using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;
using NAudio.Wave;
using static EyeControl.Acquisition.Tests.Recordings.Samples;

namespace EyeControl.Acquisition.Tests.Recordings;

public sealed class VendorFormatTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void OpenBci_WithALostPacketAndAMarker_KeepsOnlyTheElectrodes()
    {
        var text =
            "%OpenBCI Raw EXG Data\n%Number of channels = 2\n%Sample Rate = 250 Hz\n"
            + "Sample Index, EXG Channel 0, EXG Channel 1, Accel Channel 0, Marker Channel, Timestamp (Formatted)\n"
            + Lines(20, row =>
                $"{(row < 10 ? row : row + 1)}.0, {row}.5, -3.25, 0.04, {(row == 14 ? 2 : 0)}, 2024-01-01 12:00:53.329"
            );
        var recording = Recording.Open(_folder.Write("a.txt", text));

        Assert.Equal([new("EXG Channel 0", Unit: "uV"), new("EXG Channel 1", Unit: "uV")], recording.Layout.Channels);
        Assert.Equal([9.5, double.NaN, 10.5], recording.ReadClip().Column(0)[9..12]);
        Assert.Equal([new(0.06, 0, "2")], recording.Events);
    }

    [Fact]
    public void OpenSignals_WithNamedSensors_GivesTheAnalogueChannelsTheirRoles()
    {
        const string Header =
            """{"a": {"sampling rate": 100, "column": ["nSeq", "I1", "A1", "A2"], "label": ["A1", "A2"], "sensor": ["EMG", "RAW"]}}""";
        var text = $"# OpenSignals Text File Format\n# {Header}\n# EndOfHeader\n0\t1\t500\t7\t\n1\t1\t501\t8\t\n";
        var recording = Recording.Open(_folder.Write("a.txt", text));

        Assert.Equal(
            [new("A1", ChannelRole.Emg, "ADC counts", 100, 2), new("A2", ChannelRole.None, "ADC counts", 100, 2)],
            recording.Channels
        );
        Assert.Equal([500, 7, 501, 8], recording.AllFrames());
        AssertRefused(_folder.Write("b.txt", text.Replace("column", "row")), "damaged OpenSignals header");
    }

    [Theory]
    [InlineData(16, 16384)]
    [InlineData(24, 4194304)]
    [InlineData(32, 0.5)]
    public void Wav_OfEachSampleSize_GivesStoredValuesAndMarkers(int bits, double half)
    {
        _folder.Write("a-events.txt", "# Marker ID,\tTime (in s)\n1,\t0.0001\nleft, far,\t0,0002\n");
        var recording = Recording.Open(
            WriteWav(bits == 32 ? WaveFormat.CreateIeeeFloatWaveFormat(10_000, 2) : new WaveFormat(10_000, bits, 2))
        );

        Assert.Equal(10_000, recording.Layout.RateHz);
        AssertClose([half, -half, 0, half], recording.AllFrames(), half / 10_000);
        Assert.Equal([new(0.0001, 0, "1"), new(0.0002, 0, "left, far")], recording.Events);
    }

    [Theory]
    [InlineData(0u)]
    [InlineData(uint.MaxValue)]
    public void Wav_WhoseRecorderWasKilled_GivesItsSamplesAndAWarning(uint statedBytes)
    {
        var bytes = File.ReadAllBytes(WriteWav(new WaveFormat(10_000, 16, 2)));
        BitConverter.GetBytes(statedBytes).CopyTo(bytes, bytes.AsSpan().IndexOf("data"u8) + 4);
        var recording = Recording.Open(_folder.WriteBytes("a.wav", bytes));

        Assert.Equal(2, recording.FrameCount);
        recording.AssertWarns("was not closed");
    }

    private string WriteWav(WaveFormat format)
    {
        using var writer = new WaveFileWriter(_folder.PathOf("a.wav"), format);
        Array.ForEach([0.5f, -0.5f, 0, 0.5f], writer.WriteSample);
        return _folder.PathOf("a.wav");
    }
}
