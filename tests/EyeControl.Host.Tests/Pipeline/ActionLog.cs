using System.Collections.Concurrent;
using EyeControl.Actuators.Actions;

namespace EyeControl.Host.Tests.Pipeline;

internal sealed class ActionLog : IActionSink
{
    private readonly ConcurrentQueue<(ControlAction Action, double Seconds)> _entries = new();

    public IReadOnlyList<(ControlAction Action, double Seconds)> Timed => [.. _entries];

    public IReadOnlyList<ControlAction> All => [.. _entries.Select(entry => entry.Action)];

    public IReadOnlyList<ControlAction> WithoutSounds => [.. All.Where(action => action is not SoundAction)];

    public void Perform(ControlAction action, double timeSeconds) => _entries.Enqueue((action, timeSeconds));

    public void Clear() => _entries.Clear();
}
