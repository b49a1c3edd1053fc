using Avalonia.Controls;
using EyeControl.Actuators.Wheelchair.Codes;
using EyeControl.Detection.Gestures;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.Chair.Pages;

/// <summary>Buttons that have the simulated person make the gestures, so that driving can be tried with no electrodes.</summary>
internal sealed class RehearsalBar : WrapPanel
{
    private static readonly ChairOrder[] Offered =
    [
        ChairOrder.Arm,
        ChairOrder.Forward,
        ChairOrder.TurnLeft,
        ChairOrder.TurnRight,
        ChairOrder.Reverse,
    ];

    private LiveSession? _session;

    public RehearsalBar()
    {
        ItemSpacing = LineSpacing = 6;
        foreach (var order in Offered)
        {
            Add(order.ToWords(), keys => GesturesFor(order, keys));
        }
        Add("Halt", keys =>
            [
                keys.StopGestures is [var stop, ..]
                    ? stop
                    : keys.GestureOf(keys.All.Contains(ChairKey.Up) ? ChairKey.Up : ChairKey.Left),
            ]
        );
    }

    /// <summary>Offers the buttons while this session's source is the simulated person and its mode the wheelchair.</summary>
    public void Follow(LiveSession? session)
    {
        _session = session;
        IsVisible = session?.Person is not null;
        IsEnabled = session is { Person.IsIdle: true, Wheelchair.View.IsActive: true };
    }

    private IEnumerable<Gesture> GesturesFor(ChairOrder order, ChairKeys keys)
    {
        var heard = _session?.Wheelchair?.View is { } view ? keys.Codebook.HeardIn(view) : [];
        return heard.Where(code => code.Order == order).SelectMany(code => code.Keys).Select(keys.GestureOf);
    }

    private void Add(string words, Func<ChairKeys, IEnumerable<Gesture>> gestures)
    {
        var button = new Button { Content = words, Padding = new(12, 0) };
        button.Click += (_, _) =>
        {
            if (
                _session is { Person: { } person }
                && new ChairKeys(_session.Profile.Detection.GesturesOn(_session.Layout)) is { IsScanning: false } keys
            )
            {
                foreach (var gesture in gestures(keys))
                {
                    person.Perform(gesture.ToName());
                }
            }
        };
        Children.Add(button);
    }
}
