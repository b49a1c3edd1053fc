using CommunityToolkit.Mvvm.ComponentModel;

namespace EyeControl.Host.App.Shell;

internal sealed record NavigationGroup(string Heading, IReadOnlyList<NavigationItem> Items);

/// <summary>A page's entry in the navigation, which builds the page when it is first wanted.</summary>
internal sealed partial class NavigationItem(PageLink link, PageContext context) : ObservableObject, IDisposable
{
    private IPage? _page;

    public string Title => link.Title;

    public string Icon => link.Icon;

    public IPage Page => _page ??= link.Create(context);

    [ObservableProperty]
    public partial bool IsCurrent { get; set; }

    public void Dispose() => (_page as IDisposable)?.Dispose();
}
