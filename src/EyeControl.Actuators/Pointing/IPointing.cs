using EyeControl.Actuators.Choosing;
using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Pointing;

/// <summary>A style of moving the pointer by directions.</summary>
internal interface IPointing
{
    /// <summary>What the commands did at a time. Any that it leaves out mean what they always do in cursor mode.</summary>
    IEnumerable<Offer> Offers(double timeSeconds);

    /// <summary>What the style adds to the panel, for those who lack the gestures to do it directly.</summary>
    IEnumerable<Choice> PanelChoices();

    /// <summary>Stops the pointer where it was at a time, the onset of the gesture about to click.</summary>
    void SettleAt(double timeSeconds);

    /// <returns>Whether the pointer came to rest by itself.</returns>
    bool Tick();

    /// <summary>A movement has begun that will probably turn out to be a gesture.</summary>
    void Freeze();

    ControlView Describe(ControlView view);
}
