using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Bindings;

internal enum SequencePurpose
{
    Wake,
    Help,
    Confirm,
    Menu,
}

/// <param name="Gesture">What to do.</param>
/// <param name="AfterRest">Wait first, for longer than the sequence allows between its other steps.</param>
internal readonly record struct SequenceStep(Gesture Gesture, bool AfterRest = false);

/// <summary>The runs of gestures that guard what must never happen by accident.</summary>
/// <remarks>
/// Reading and looking around alternate between sides, or repeat one side at each line's end, so runs of glances go in
/// pairs. A gesture that is no glance is rarer, and makes a short run safe.
/// </remarks>
internal sealed record GestureSequences(
    IReadOnlyList<SequenceStep> Wake,
    IReadOnlyList<SequenceStep> Help,
    IReadOnlyList<SequenceStep> Confirm,
    bool IsHelpHeardEverywhere = false
)
{
    public static GestureSequences For(GestureScheme scheme)
    {
        if (scheme.IsScanning)
        {
            return scheme.GestureOf(Command.Select) is { } only ? ForOne(only) : new([], [], []);
        }
        var isWide = scheme.Has(Command.Left) && scheme.Has(Command.Right);
        var first = Bound(isWide ? Command.Left : Command.Up);
        var second = Bound(isWide ? Command.Right : Command.Down);
        var hasFour = scheme.Directions.Count == 4;
        if (scheme.GestureOf(Command.Select) is not { } select || select.IsGlance() || select == Gesture.Blink)
        {
            return hasFour ? ForFour(first, second, Bound(Command.Up), Bound(Command.Down)) : ForTwo(first, second);
        }
        var (wake, confirm) = (Run(select, first, second, select), Run(select, select));
        if (scheme.GestureOf(Command.Back) is not { } back)
        {
            return new(wake, Run(select, second, select, second, select), confirm);
        }
        // Going in and backing out three times has no use in any mode, and leaves nothing changed.
        var inward = hasFour ? Bound(Command.Up) : first;
        return new(wake, Run(inward, back, inward, back, inward, back), confirm, IsHelpHeardEverywhere: true);

        Gesture Bound(Command command) =>
            scheme.GestureOf(command) ?? throw new InvalidOperationException($"No gesture gives {command}.");
    }

    /// <summary>The steps as an instruction, such as "glance left, rest, raise the eyebrows".</summary>
    public static string Describe(IEnumerable<SequenceStep> steps) =>
        string.Join(", ", steps.Select(step => (step.AfterRest ? "rest, " : "") + step.Gesture.ToInstruction()));

    private static GestureSequences ForFour(Gesture left, Gesture right, Gesture up, Gesture down)
    {
        var wake = Run(left, left, right, right, up, up);
        return new(wake, Run(right, right, left, left, down, down), wake);
    }

    private static GestureSequences ForTwo(Gesture first, Gesture second)
    {
        var wake = Run(first, first, second, second, first, first, second, second);
        return new(wake, Run(second, second, second, first, first, first, second, second, second), wake);
    }

    private static GestureSequences ForOne(Gesture only) =>
        new(
            [new(only), new(only), new(only, AfterRest: true), new(only)],
            Run(only, only, only, only, only),
            Run(only, only)
        );

    private static SequenceStep[] Run(params Gesture[] gestures) =>
        [.. gestures.Select(gesture => new SequenceStep(gesture))];
}
