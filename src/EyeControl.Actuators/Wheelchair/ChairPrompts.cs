using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Views;
using EyeControl.Actuators.Wheelchair.Codes;

namespace EyeControl.Actuators.Wheelchair;

/// <summary>Tells the user what each gesture will do, from the same codes that decide it.</summary>
internal sealed class ChairPrompts(ChairView chair, CodeListener listener, Code[] codes, double timeSeconds)
{
    private bool IsMoving => chair.Motion is not null;

    private bool IsDeaf => listener.IsDeafAt(timeSeconds);

    public ControlView AddTo(ControlView view, StopReason? hindrance) =>
        view with
        {
            Title = chair.IsArmed ? $"{chair.Title}, level {chair.Level}" : "Chair disarmed",
            Prompt = hindrance?.ToSentence() ?? Prompt(),
            Hints = [.. Hints()],
            Sequences =
                chair.IsArmed || listener.Keys.All.Count == 0
                    ? view.Sequences
                    : [.. codes.Select(Sequence), .. view.Sequences],
        };

    private string Prompt() =>
        IsMoving ? "The chair stops by itself unless you keep it going."
        : IsDeaf ? "Keep your eyes still for a moment."
        : listener.Heard.Count > 0 ? "Go on, or wait to start again."
        : chair.IsArmed ? "Choose a movement, then confirm it."
        : "Make the arming sequence to drive.";

    private IEnumerable<GestureHint> Hints()
    {
        var keys = listener.Keys;
        if (IsMoving && keys.IsScanning)
        {
            return [new(keys.GestureOf(ChairKey.Left), "Stop", IsHighlighted: true)];
        }
        var hints = keys
            .All.Select(key => new GestureHint(
                keys.GestureOf(key),
                Outcome(key),
                IsHighlighted: keys.IsScanning && !IsDeaf && key == listener.HighlightedAt(timeSeconds)
            ))
            .Where(hint => hint.Text.Length > 0)
            .ToList();
        var spare = IsMoving ? keys.StopGestures.Except(hints.Select(hint => hint.Gesture)) : [];
        return [.. hints, .. spare.Select(gesture => new GestureHint(gesture, "Stop"))];
    }

    private string Outcome(ChairKey key) =>
        listener.After(key, codes) switch
        {
            [] when IsMoving => "Stop",
            [] => listener.Keys.IsScanning ? "Not this one" : "",
            [var only] when IsMoving && only.Order == chair.Motion => "Keep going",
            [var only] when only.Keys.Length == listener.Heard.Count + 1 => only.Order.ToWords(),
            var several => string.Join(", ", several.Select(code => code.Order.ToWords())) + "…",
        };

    private SequenceView Sequence(Code code) =>
        new(
            code.Order == ChairOrder.Arm ? SequencePurpose.Confirm : SequencePurpose.Menu,
            code.Order == ChairOrder.Arm ? "Arm the chair" : "Open the menu",
            [.. code.Keys.Select(key => new SequenceStep(listener.Keys.GestureOf(key)))],
            listener.StepsDoneOf(code),
            IsDeaf
        );
}
