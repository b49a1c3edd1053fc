using System.Diagnostics;
using EyeControl.Acquisition.Signals;
using EyeControl.Host.Pipeline;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace EyeControl.Host.Demo;

/// <summary>Animates the demo's scenes under the live signal. Where the output is no terminal, they run at once and unseen.</summary>
internal sealed class DemoStage(IAnsiConsole console, SignalLayout layout)
{
    private const double FrameSeconds = 0.06;

    private PlotHistory _history = new(layout);
    private FrameTap? _animate;

    private bool IsAnimated => console.Profile is { Out.IsTerminal: true, Capabilities.Ansi: true };

    /// <summary>Runs a scene, which passes its frames to <see cref="Show"/>.</summary>
    /// <param name="speed">Seconds of signal in a second.</param>
    /// <param name="picture">Draws what goes under the traces.</param>
    /// <param name="scene">The scene.</param>
    public void Play(double speed, Func<IRenderable> picture, Action scene)
    {
        if (!IsAnimated)
        {
            scene();
            return;
        }
        _history = new PlotHistory(layout);
        var live = console.Live(Text.Empty).AutoClear(true).Overflow(VerticalOverflow.Crop);
        live.Start(context =>
        {
            var clock = Stopwatch.StartNew();
            var (dueSeconds, drawnSeconds) = (0.0, 0.0);
            _animate = frames =>
            {
                dueSeconds += frames.Length / layout.Channels.Count / layout.RateHz / speed;
                // A slow terminal gets fewer pictures, not a longer demo.
                var spareSeconds = dueSeconds - clock.Elapsed.TotalSeconds;
                if (dueSeconds - drawnSeconds >= FrameSeconds && spareSeconds > 0)
                {
                    drawnSeconds = dueSeconds;
                    Thread.Sleep(TimeSpan.FromSeconds(spareSeconds));
                    context.UpdateTarget(new Rows(DemoPictures.Traces(_history, layout), picture()));
                }
            };
            scene();
            _animate = null;
        });
    }

    public void Show(ReadOnlySpan<double> frames)
    {
        for (var start = 0; start < frames.Length; start += layout.Channels.Count)
        {
            _history.Add(frames.Slice(start, layout.Channels.Count), default);
        }
        _animate?.Invoke(frames);
    }

    public T Await<T>(string activity, Func<T> work) =>
        IsAnimated ? console.Status().Start(activity, _ => work()) : work();

    /// <summary>Leaves time to read what was just written.</summary>
    public void Linger() => Thread.Sleep(TimeSpan.FromSeconds(IsAnimated ? 1.5 : 0));
}
