using Avalonia.Controls;
using EyeControl.Host.App.Shell;

namespace EyeControl.Host.App.Profiles;

internal sealed partial class ProfilesPage : UserControl, IPage
{
    private readonly PageContext _context;
    private readonly ProfilesViewModel _model;
    private string? _listedFor;

    public ProfilesPage(PageContext context)
    {
        _context = context;
        DataContext = _model = new ProfilesViewModel(context);
        InitializeComponent();
    }

    public void Refresh()
    {
        if (_listedFor != _context.Profiles.Name)
        {
            _listedFor = _context.Profiles.Name;
            _model.List();
        }
    }

    public void OnHidden() => _listedFor = null;
}
