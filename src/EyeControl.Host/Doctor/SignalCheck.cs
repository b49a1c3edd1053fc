using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Quality;
using MathNet.Numerics.Statistics;
using static System.FormattableString;

namespace EyeControl.Host.Doctor;

/// <summary>Watches a few seconds of signal, and judges the link and each wired channel.</summary>
internal static class SignalCheck
{
    private const double WatchSeconds = 5;
    private const double LowestUsefulRateHz = 60;

    public static void Run(ISampleSource source, Checkup checkup, CancellationToken cancellation)
    {
        var (clip, state) = Watch(source, checkup, cancellation);
        var layout = clip.Layout;
        if (state == SourceState.Disconnected)
        {
            checkup.Report(isWell: false, "The board stopped sending during the check; look at its cable and battery.");
            return;
        }
        if (Math.Round(layout.RateHz) < LowestUsefulRateHz)
        {
            checkup.Report(
                isWell: false,
                Invariant(
                    $"{layout.RateHz:0.#} samples a second are too few for gestures; shorten the sketch's delay or raise its baud rate, to get 60 or more."
                )
            );
            return;
        }
        var monitor = new SignalQualityMonitor(layout);
        monitor.Push(clip.Frames.Span);
        var hasRoles = layout.Channels.Any(channel => channel.Role != ChannelRole.None);
        foreach (
            var (index, channel) in layout
                .Channels.Index()
                .Where(entry => !hasRoles || entry.Item.Role != ChannelRole.None)
        )
        {
            var quality = monitor.Status.Channels.FirstOrDefault(quality => quality.ChannelIndex == index);
            if (quality is null or { Fault: SignalFault.None })
            {
                checkup.Report(isWell: true, DescribeSpan(channel, clip.Column(index)));
            }
            else if (quality.IsUsable)
            {
                checkup.Note(quality.Reason);
            }
            else
            {
                checkup.Report(isWell: false, quality.Reason);
            }
        }
    }

    private static (SignalClip Clip, SourceState State) Watch(
        ISampleSource source,
        Checkup checkup,
        CancellationToken cancellation
    )
    {
        var width = source.Layout.Channels.Count;
        var frames = new double[(int)Math.Ceiling(WatchSeconds * source.Layout.RateHz) * width];
        var (filled, read) = (0, default(SourceRead));
        // A lost board yields lost frames, so this ends either way.
        while (filled < frames.Length && read.State != SourceState.Ended)
        {
            cancellation.ThrowIfCancellationRequested();
            read = source.Read(frames.AsSpan(filled));
            filled += read.FrameCount * width;
            if (read.Notice is { } notice)
            {
                checkup.Note(notice);
            }
        }
        return (new SignalClip(source.Layout, frames.AsMemory(0, filled), []), read.State);
    }

    private static string DescribeSpan(Channel channel, double[] samples)
    {
        var sound = Array.FindAll(samples, double.IsFinite);
        var span = Invariant($"{sound.Maximum() - sound.Minimum():0.##} {channel.Unit}").TrimEnd();
        return $"{ChannelRoles.NameWithRole(channel)} shows no fault, and spans {span}.";
    }
}
