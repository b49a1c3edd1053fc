using Avalonia.Controls;
using Avalonia.Interactivity;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Host.App.Settings;
using EyeControl.Host.App.Shell;
using EyeControl.Host.Profiles;

namespace EyeControl.Host.App.Setup;

internal sealed partial class BoardStep : UserControl, IPage
{
    private readonly PageContext _context;

    public BoardStep(PageContext context)
    {
        _context = context;
        InitializeComponent();
        Hints.Settings =
        [
            new TextSetting("Port", () => Source.Port, port => Change(Source with { Port = port }))
            {
                Placeholder = "Any",
            },
            new TextSetting(
                "Channels, in order",
                () => Source.Channels,
                roles => Change(Source with { Channels = roles })
            )
            {
                Placeholder = "Such as heog,veog,emg",
            },
            ChoiceSetting.Of<string?>(
                "Amplifier design",
                [
                    (null, "Other, or not known"),
                    .. FrontEndPresets.All.Select(preset => ((string?)preset.Name, preset.Name)),
                ],
                () => Source.FindFrontEnd()?.Name,
                name => Change(Source with { FrontEnd = name })
            ),
        ];
    }

    private SourceSettings Source => _context.Profile.Source;

    public void Refresh()
    {
        (Found.Text, Found.Tone) = _context.Link.Status;
        Search.IsEnabled = _context.CanReconnect;
        Simulate.IsEnabled = _context.CanSimulate;
        // They would be kept in the simulated person's profile, and be gone when the board is looked for.
        Hints.IsEnabled = _context.CanReconnect && !_context.Profiles.IsSimulated;
        Hints.Refresh();
    }

    private bool Change(SourceSettings source)
    {
        var isNew = source != Source;
        var isTaken = _context.Change(profile => profile with { Source = source });
        if (isNew && isTaken)
        {
            _context.FindBoard();
        }
        return isTaken;
    }

    private void OnSearch(object? sender, RoutedEventArgs click) => _context.FindBoard();

    private void OnSimulate(object? sender, RoutedEventArgs click) => _context.Simulate();
}
