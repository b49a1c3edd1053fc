using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Modes;

/// <summary>Gives gestures their meaning between <see cref="Enter"/> and <see cref="Leave"/>, on the signal thread.</summary>
internal interface IMode
{
    /// <summary>Whether the help sequence is heard now. Say no while ordinary use of the mode could spell it.</summary>
    bool ListensForHelp { get; }

    void Enter(IModeHost host);

    /// <summary>Releases and stops everything: the mode is changing, or the program ending.</summary>
    void Leave();

    /// <summary>Releases and stops everything, because the signal is bad or a question has taken over the gestures.</summary>
    /// <param name="reason">Why, in plain words.</param>
    void Halt(string reason);

    /// <summary>Every gesture that is detected while the signal is good, ordinary blinks included.</summary>
    void OnGesture(GestureEvent gesture);

    void OnReflex(Reflex reflex);

    /// <summary>Called every <see cref="Controller.TickSeconds"/> of fresh signal, good or bad.</summary>
    void Tick();

    /// <summary>Adds the mode's own part to the view: at least its prompt and hints.</summary>
    ControlView Describe(ControlView view);
}
