using System.Globalization;
using EyeControl.Acquisition.Recordings;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Tests.Recordings;

/// <summary>Small signals and tables for the tests of recordings.</summary>
internal static class Samples
{
    public static double Heog(int row) => Math.Round(40 * Math.Sin(row / 7.0) + row % 3, 2);

    public static double Veog(int row) => Math.Round(1500 + 900 * Math.Cos(row / 5.0), 2);

    public static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    public static string Lines(int count, Func<int, FormattableString> line) =>
        string.Concat(Enumerable.Range(0, count).Select(row => Text(line(row)) + "\n"));

    /// <summary>A clean table at 250 Hz.</summary>
    public static string Table(int rows) =>
        "time,heog,veog\n" + Lines(rows, row => $"{row / 250.0:F3},{Heog(row):F2},{Veog(row):F2}");

    public static double[] Frames(int count) =>
        [.. Enumerable.Range(0, count).SelectMany(row => new[] { Heog(row), Veog(row) })];

    public static SignalLayout Layout(double rateHz) =>
        new([new("heog", ChannelRole.Heog, "uV"), new("veog", ChannelRole.Veog, "uV")], rateHz);

    public static SignalClip Clip(int frames, double rateHz = 250, params Annotation[] events) =>
        new(Layout(rateHz), Frames(frames), events);

    public static double[] AllFrames(this Recording recording) => recording.ReadClip().Frames.ToArray();

    public static string WriteBytes(this ScratchFolder folder, string name, ReadOnlySpan<byte> bytes)
    {
        File.WriteAllBytes(folder.PathOf(name), bytes);
        return folder.PathOf(name);
    }

    public static string Save(this ScratchFolder folder, string name, SignalClip clip)
    {
        RecordingWriter.Save(folder.PathOf(name), clip);
        return folder.PathOf(name);
    }

    public static void AssertRefused(string path, string cause, RecordingOptions? options = null) =>
        Assert.Contains(
            cause,
            Assert.Throws<InputException>(() => Recording.Open(path, options)).Message,
            StringComparison.Ordinal
        );

    public static void AssertWarns(this Recording recording, string cause) =>
        Assert.Contains(recording.Warnings, warning => warning.Contains(cause, StringComparison.Ordinal));

    public static void AssertClose(double[] expected, double[] actual, double tolerance) =>
        Assert.Equal(expected, actual, (left, right) => left.Equals(right) || Math.Abs(left - right) <= tolerance);
}
