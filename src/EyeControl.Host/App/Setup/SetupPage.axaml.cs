using Avalonia.Controls;
using EyeControl.Host.App.Shell;

namespace EyeControl.Host.App.Setup;

internal sealed partial class SetupPage : UserControl, IPage
{
    private readonly SetupViewModel _model;

    public SetupPage(PageContext context)
    {
        DataContext = _model = new SetupViewModel(context);
        InitializeComponent();
    }

    public void Refresh() => _model.Refresh();
}
