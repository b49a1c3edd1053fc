using EyeControl.Actuators.Choosing;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Pointing;

/// <summary>Click-only mode: something else, such as a gaze tracker, moves the pointer.</summary>
/// <remarks>The clicking gesture disturbs such a device, so the pointer's recent places are kept to click at.</remarks>
internal sealed class ForeignPointing(ModeContext context) : IPointing
{
    private const double MemorySeconds = 5;

    private readonly List<(double UntilSeconds, PixelPoint Pointer)> _trail = [];

    /// <summary>Call just before the pointer's place changes.</summary>
    public void NoteDeparture()
    {
        _trail.RemoveAll(place => place.UntilSeconds < context.TimeSeconds - MemorySeconds);
        _trail.Add((context.TimeSeconds, context.Pointer));
    }

    public IEnumerable<Offer> Offers(double timeSeconds) => [];

    public IEnumerable<Choice> PanelChoices() => [];

    public void SettleAt(double timeSeconds)
    {
        var index = _trail.FindIndex(place => place.UntilSeconds > timeSeconds);
        if (index >= 0)
        {
            context.MoveTo(_trail[index].Pointer);
        }
        _trail.Clear();
    }

    public bool Tick() => false;

    public void Freeze() { }

    public ControlView Describe(ControlView view) => view;
}
