using EyeControl.Actuators.Bindings;
using EyeControl.Detection.Gestures;

namespace EyeControl.Actuators.Views;

/// <summary>Keys in groups. Choosing a group spreads its keys over the directions, until one key is left.</summary>
/// <param name="Title">The page's name.</param>
/// <param name="Depth">How many groups have been chosen on this page.</param>
/// <param name="Groups">One for each direction in use; and one for <see cref="Command.Select"/>, drawn in the middle.</param>
internal sealed record BoardView(string Title, int Depth, IReadOnlyList<KeyGroupView> Groups);

internal sealed record KeyGroupView(Command Command, Gesture Gesture, IReadOnlyList<KeyView> Keys, bool IsHighlighted);

/// <param name="Label">What the key shows.</param>
/// <param name="Kind">What sort of key it is.</param>
/// <param name="Path">The commands that choose it from here, its group's first.</param>
/// <param name="Holds">For a page, the labels of the keys on it.</param>
internal sealed record KeyView(string Label, KeyKind Kind, IReadOnlyList<Command> Path, IReadOnlyList<string> Holds);

internal enum KeyKind
{
    Character,
    Word,
    Command,
    Page,
}
