using CommunityToolkit.Mvvm.ComponentModel;
using CommunityToolkit.Mvvm.Input;

namespace EyeControl.Host.App.Shell;

/// <summary>The main window: its navigation, the page shown, and the notices above it.</summary>
internal sealed partial class ShellViewModel : ObservableObject, IDisposable
{
    public ShellViewModel(PageContext context, IEnumerable<IPageSet> sets)
    {
        Context = context;
        Status = new StatusViewModel(context);
        Groups =
        [
            .. sets.Select(set => new NavigationGroup(
                set.Heading,
                [.. set.Pages.Select(link => new NavigationItem(link, context))]
            )),
        ];
        context.OpenRequested += title => Open(Items.FirstOrDefault(item => item.Title == title));
    }

    public PageContext Context { get; }

    public StatusViewModel Status { get; }

    public IReadOnlyList<NavigationGroup> Groups { get; }

    public IEnumerable<NavigationItem> Items => Groups.SelectMany(group => group.Items);

    [ObservableProperty]
    public partial IPage? Page { get; private set; }

    [ObservableProperty]
    public partial bool IsAskingToQuit { get; set; }

    public void Refresh()
    {
        Status.Refresh();
        Page?.Refresh();
    }

    public void Dispose()
    {
        Page?.OnHidden();
        foreach (var item in Items)
        {
            item.Dispose();
        }
    }

    // The question covers the chair's stop button.
    partial void OnIsAskingToQuitChanged(bool value)
    {
        if (value)
        {
            Context.Session?.Wheelchair?.RequestStop();
        }
    }

    [RelayCommand]
    private void Open(NavigationItem? chosen)
    {
        if (chosen is not { IsCurrent: false })
        {
            return;
        }
        Page?.OnHidden();
        foreach (var item in Items)
        {
            item.IsCurrent = item == chosen;
        }
        Page = chosen.Page;
        Page.Refresh();
    }

    [RelayCommand]
    private void Dismiss(Notice notice) => Context.Notices.Shown.Remove(notice);
}
