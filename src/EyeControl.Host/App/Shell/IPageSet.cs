namespace EyeControl.Host.App.Shell;

/// <summary>A group of pages in the navigation. Every class that implements this is found at start.</summary>
internal interface IPageSet
{
    string Heading { get; }

    /// <summary>Sets with lower numbers come first.</summary>
    int Order { get; }

    IReadOnlyList<PageLink> Pages { get; }
}

/// <param name="Title">The page's name in the navigation.</param>
/// <param name="Icon">A path to be stroked on a 24 by 24 grid.</param>
/// <param name="Create">Builds the page when it is first opened.</param>
internal sealed record PageLink(string Title, string Icon, Func<PageContext, IPage> Create);
