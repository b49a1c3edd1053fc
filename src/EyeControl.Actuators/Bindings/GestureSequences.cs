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
        if (scheme.GestureOf(Command.Select) is not { } select || !IsRare(select))
        {
            return hasFour ? ForFour(first, second, Bound(Command.Up), Bound(Command.Down)) : ForTwo(first, second);
        }
        var (wake, confirm) = (Run(select, first, second, select), Run(select, select));
        if (scheme.GestureOf(Command.Back) is not { } back || !IsRare(back))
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

    private static GestureSequences ForTwo(Gesture a, Gesture b)
    {
        if (IsRare(a) && IsRare(b))
        {
            return new(Run(a, b, b, a), Run(b, a, b, a, b), Run(b, b));
        }
        var wake = Run(a, a, b, b, a, a, b, b);
        return new(wake, Run(b, b, b, a, a, a, b, b, b), wake);
    }

    /// <summary>One gesture can differ only in rhythm. Reading repeats a glance at any steady pace, so that needs more.</summary>
    private static GestureSequences ForOne(Gesture only) =>
        IsRare(only)
            ? new(Rhythm(only, 2, 3), Rhythm(only, 6), Rhythm(only, 2))
            : new(Rhythm(only, 2, 1, 2, 2), Rhythm(only, 3, 1, 1, 4), Rhythm(only, 2, 1, 2, 2));

    /// <summary>Whether ordinary looking and blinking seldom pass for this gesture.</summary>
    private static bool IsRare(Gesture gesture) => !gesture.IsGlance() && gesture != Gesture.Blink;

    /// <summary>Bursts of one gesture with a rest between them.</summary>
    private static SequenceStep[] Rhythm(Gesture gesture, params int[] bursts) =>
        [
            .. bursts.SelectMany(
                (count, burst) =>
                    Enumerable.Range(0, count).Select(index => new SequenceStep(gesture, burst > 0 && index == 0))
            ),
        ];

    private static SequenceStep[] Run(params Gesture[] gestures) =>
        [.. gestures.Select(gesture => new SequenceStep(gesture))];
}
