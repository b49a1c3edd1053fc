using EyeControl.Actuators.Bindings;
using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Choosing;

/// <summary>Picks one of many choices with a few commands: each narrows the page to a group, until one is left.</summary>
internal sealed class Board
{
    private const int MostLabelsInHint = 4;

    private readonly GestureScheme _scheme;
    private readonly List<(string Title, int Depth, ChoiceGroup Group)> _trail = [];

    public Board(GestureScheme scheme, Page page)
    {
        _scheme = scheme;
        Show(page);
    }

    public bool IsAtStart => _trail.Count == 1;

    /// <summary>What Select offered on the way to the choice picked last.</summary>
    public IReadOnlyList<Choice> PassedBySelect { get; private set; } = [];

    /// <summary>Opens a page on top of this one, with a way back among its choices if no gesture gives one.</summary>
    public void Open(Page page)
    {
        var weight = page.Choices.Average(choice => choice.Weight);
        Show(_scheme.Has(Command.Back) ? page : page with { Choices = [.. page.Choices, new("Back", Back, weight)] });
    }

    public IEnumerable<Offer> Offers()
    {
        foreach (var (command, group) in _trail[^1].Group.Parts)
        {
            yield return new Offer(command, Summarise(group.Choices), () => Enter(group));
        }
        if (!IsAtStart)
        {
            yield return new Offer(Command.Back, "Back", Back);
        }
    }

    /// <param name="hints">The mode's hints, which say what gesture gives each command.</param>
    public BoardView Describe(IReadOnlyList<GestureHint> hints) =>
        new(
            _trail[^1].Title,
            _trail[^1].Depth,
            [
                .. from part in _trail[^1].Group.Parts
                join hint in hints on part.Command equals hint.Command
                select new KeyGroupView(
                    part.Command,
                    hint.Gesture,
                    part.Group.Describe(part.Command),
                    hint.IsHighlighted
                ),
            ]
        );

    private static string Summarise(IReadOnlyList<Choice> choices) =>
        choices.Count <= MostLabelsInHint
            ? string.Join(" · ", choices.Select(choice => choice.Label))
            : $"{choices[0].Label} … {choices[^1].Label}";

    private void Show(Page page)
    {
        var favourite = _scheme.Has(Command.Select) ? page.Favourite : null;
        _trail.Add((page.Title, 0, new ChoiceGroup(page.Choices, _scheme.Directions, favourite, [])));
    }

    private void Enter(ChoiceGroup group)
    {
        var (title, depth, _) = _trail[^1];
        if (group.Choices is [var choice])
        {
            _trail.RemoveRange(_trail.Count - depth, depth);
            PassedBySelect = group.Passed;
            choice.Pick();
        }
        else
        {
            _trail.Add((title, depth + 1, group));
        }
    }

    private void Back() => _trail.RemoveAt(_trail.Count - 1);
}
