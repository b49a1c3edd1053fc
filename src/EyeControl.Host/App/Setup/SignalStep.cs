using Avalonia.Controls;
using Avalonia.Controls.Primitives;
using EyeControl.Acquisition.Signals;
using EyeControl.Host.App.Shell;

namespace EyeControl.Host.App.Setup;

internal sealed class SignalStep : UserControl, IPage
{
    private readonly PageContext _context;
    private readonly UniformGrid _rows = new() { Columns = 1 };
    private SignalLayout? _layoutShown;

    public SignalStep(PageContext context)
    {
        _context = context;
        Content = new ScrollViewer { Content = _rows, AllowAutoHide = false };
    }

    public void Refresh()
    {
        if (_context.Session is not { } session)
        {
            return;
        }
        if (!ReferenceEquals(session.Layout, _layoutShown))
        {
            _layoutShown = session.Layout;
            _rows.Children.Clear();
            _rows.Children.AddRange(session.Layout.Channels.Select((channel, index) => new ChannelRow(channel, index)));
        }
        foreach (var row in _rows.Children.OfType<ChannelRow>())
        {
            row.Show(session.Snapshot, session.Plot);
        }
    }
}
