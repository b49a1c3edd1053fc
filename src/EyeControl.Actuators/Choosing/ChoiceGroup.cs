using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Choosing;

/// <summary>A node of a page's tree: its choices, and the command that leads to each part of them.</summary>
internal sealed class ChoiceGroup(
    IReadOnlyList<Choice> choices,
    IReadOnlyList<Command> directions,
    FavouritePicker? favourite,
    IReadOnlyList<Choice> passed
)
{
    public IReadOnlyList<Choice> Choices { get; } = choices;

    /// <summary>What Select offered on the way here.</summary>
    public IReadOnlyList<Choice> Passed { get; } = passed;

    public IReadOnlyList<(Command Command, ChoiceGroup Group)> Parts => field ??= Split();

    /// <summary>The keys as they are shown, each with the commands that pick it after those that lead here.</summary>
    public IReadOnlyList<KeyView> Describe(Command leadsHere) =>
        [
            .. Choices.Select(choice => new KeyView(
                choice.Label,
                choice.Kind,
                [leadsHere, .. PathTo(choice)],
                choice.Holds
            )),
        ];

    private IEnumerable<Command> PathTo(Choice choice)
    {
        for (var group = this; group.Choices.Count > 1; )
        {
            (var command, group) = group.Parts.First(part => part.Group.Holds(choice));
            yield return command;
        }
    }

    private bool Holds(Choice choice) => Choices.Contains(choice, ReferenceEqualityComparer.Instance);

    private List<(Command, ChoiceGroup)> Split()
    {
        var selected = favourite?.Invoke(Choices, Passed);
        Choice[] rest = [.. Choices.Where(choice => !ReferenceEquals(choice, selected))];
        var nowPassed = selected is null ? Passed : [.. Passed, selected];
        var ranges = OrderedCode.Split([.. rest.Select(choice => choice.Weight)], directions.Count);
        // Two parts are easiest to tell apart on opposite sides.
        var paired = directions.First(side => directions.Contains(side.Opposite()));
        var sides = ranges.Count == 2 ? [paired, paired.Opposite()] : directions;
        List<(Command, ChoiceGroup)> parts =
        [
            .. sides.Zip(ranges, (side, range) =>
                (side, new ChoiceGroup(rest[range], directions, favourite, nowPassed))
            ),
        ];
        if (selected is not null)
        {
            parts.Add((Command.Select, new ChoiceGroup([selected], directions, null, Passed)));
        }
        return parts;
    }
}
