using EyeControl.Actuators.Views;

namespace EyeControl.Actuators.Choosing;

/// <summary>A key or menu item.</summary>
/// <param name="Label">What it shows.</param>
/// <param name="Pick">What it does.</param>
/// <param name="Weight">How likely it is beside the others on its page: the likelier, the fewer gestures.</param>
/// <param name="Kind">What sort it is.</param>
internal sealed record Choice(string Label, Action Pick, double Weight = 1, KeyKind Kind = KeyKind.Command)
{
    /// <summary>For a page, the labels on it.</summary>
    public IReadOnlyList<string> Holds { get; init; } = [];

    public static Choice Opening(Page page, Action open, double weight = 1) =>
        new(page.Title, open, weight, KeyKind.Page) { Holds = [.. page.Choices.Select(choice => choice.Label)] };
}

/// <summary>Names the choice that Select picks in a group, which need not be one of the group's own.</summary>
/// <param name="group">The choices still in play.</param>
/// <param name="passed">What Select offered on the way here, and the user did not want.</param>
internal delegate Choice? FavouritePicker(IReadOnlyList<Choice> group, IReadOnlyList<Choice> passed);

/// <summary>Choices in the order in which they are shown.</summary>
internal sealed record Page(string Title, IReadOnlyList<Choice> Choices, FavouritePicker? Favourite = null);
