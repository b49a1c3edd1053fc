using Avalonia.Controls;
using Avalonia.Input;
using Avalonia.Interactivity;
using EyeControl.Host.App.Shell;

namespace EyeControl.Host.App.Setup;

internal sealed partial class SetupPage : UserControl, IPage
{
    private readonly SetupViewModel _model;
    private (SetupStep Step, Button Onward)? _focused;

    public SetupPage(PageContext context)
    {
        DataContext = _model = new SetupViewModel(context);
        InitializeComponent();
        // A second press that comes before the focus has moved on would skip a step, even the calibration.
        Next.AddHandler(
            KeyDownEvent,
            (_, key) => key.Handled = key.Key == Key.Enter && _focused?.Step != _model.Current,
            RoutingStrategies.Tunnel
        );
    }

    public void Refresh()
    {
        _model.Refresh();
        var onward = (_model.Current.Page as CalibrateStep)?.Pending ?? Next;
        Next.Classes.Set("primary", onward == Next);
        // Enter goes to whatever was last clicked, unless the focus is moved on with the steps.
        if (_focused != (_model.Current, onward) && onward.Focus())
        {
            _focused = (_model.Current, onward);
        }
    }

    public void OnHidden() => _focused = null;
}
