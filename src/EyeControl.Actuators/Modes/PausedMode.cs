using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Views;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Modes;

/// <summary>Does nothing, not even a sound, until it hears the wake sequence.</summary>
internal sealed class PausedMode(ModeContext context) : IMode
{
    private SequenceListener _wake = context.Listen(SequencePurpose.Wake, context.Sequences.Wake);

    public bool ListensForHelp => true;

    public void Enter(IModeHost host) => _wake = context.Listen(SequencePurpose.Wake, context.Sequences.Wake);

    public void Leave() { }

    public void Halt(string reason) => _wake.Reset();

    public void OnGesture(GestureEvent gesture)
    {
        if (_wake.Hear(gesture))
        {
            context.SetMode(ModeKind.Cursor);
        }
    }

    public void OnReflex(Reflex reflex) { }

    public void Tick() => context.IsViewStale |= _wake.Tick(context.TimeSeconds);

    public ControlView Describe(ControlView view) =>
        _wake.View is { Steps.Count: > 0 } sequence
            ? view with
            {
                Prompt = $"To wake: {GestureSequences.Describe(sequence.Steps)}.",
                Sequences = [sequence],
            }
            : view;
}
