using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using EyeControl.Detection.Gestures;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Shell;

namespace EyeControl.Host.App.Settings;

/// <summary>The editor for bindings, speeds and phrases.</summary>
internal sealed class ControlsPage : UserControl, IPage
{
    private readonly PageContext _context;
    private readonly ControlEditor _editor;
    private readonly SettingsList _bindings = new();
    private readonly SettingsList _keys = new();
    private readonly List<SettingsList> _lists = [];
    private IReadOnlyList<Gesture>? _gesturesShown;

    public ControlsPage(PageContext context)
    {
        (_context, _editor) = (context, new ControlEditor(context));
        var header = new PageHeader
        {
            Title = "Controls",
            Summary = "Changes take effect at once, and are kept in the profile.",
            Margin = new Thickness(0, 0, 0, 6),
            [DockPanel.DockProperty] = Dock.Top,
        };
        var tabs = new TabControl
        {
            Padding = new Thickness(0, 8, 0, 0),
            Items =
            {
                Tab("Gestures", _bindings),
                Tab("Pointing", new() { Settings = _editor.Pointing() }),
                Tab("Typing", new() { Settings = _editor.Typing() }),
                Tab("Phrases and sound", new() { Settings = _editor.Speech() }),
                Tab("Timing", new() { Settings = _editor.Timing() }),
                Tab(
                    "Keys",
                    _keys,
                    "A gesture can press a key instead of pointing, for a book or a game: Enter, PageDown, Ctrl+C."
                ),
            },
        };
        Content = new DockPanel { Children = { header, tabs } };
    }

    public void Refresh()
    {
        var gestures = _context.Profile.Detection.Gestures;
        if (_gesturesShown?.SequenceEqual(gestures) != true)
        {
            (_gesturesShown, _bindings.Settings, _keys.Settings) = (gestures, _editor.Bindings(), _editor.Keys());
        }
        _lists.ForEach(list => list.Refresh());
    }

    private TabItem Tab(string title, SettingsList list, string? summary = null)
    {
        _lists.Add(list);
        var words = new TextBlock
        {
            Classes = { "muted" },
            Text = summary,
            IsVisible = summary is not null,
            Margin = new Thickness(0, 4, 0, 8),
        };
        var card = new Border
        {
            Classes = { "card" },
            Padding = new Thickness(22, 10),
            VerticalAlignment = VerticalAlignment.Top,
            Child = new StackPanel { Children = { words, list } },
        };
        return new TabItem
        {
            Header = title,
            Content = new ScrollViewer { Content = card, AllowAutoHide = false },
        };
    }
}
