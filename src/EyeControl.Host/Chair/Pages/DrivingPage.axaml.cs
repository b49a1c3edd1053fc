using Avalonia.Controls;
using Avalonia.Interactivity;
using EyeControl.Acquisition.Signals;
using EyeControl.Actuators.Modes;
using EyeControl.Actuators.Views;
using EyeControl.Actuators.Wheelchair;
using EyeControl.Actuators.Wheelchair.Drivers;
using EyeControl.Actuators.Wheelchair.Practice;
using EyeControl.Detection.Gestures;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Shell;
using EyeControl.Host.Profiles;
using static System.FormattableString;

namespace EyeControl.Host.Chair.Pages;

internal sealed class ChairPages : IPageSet
{
    private const string Icon = "M9,4 V13 H16 L19,20 M9,9 H15 M6,11.5 A5,5 0 1 0 13.5,16.5";

    public string Heading => "Drive";

    public int Order => 20;

    public IReadOnlyList<PageLink> Pages => [new("Wheelchair", Icon, context => new DrivingPage(context))];
}

/// <summary>The caregiver's view of the chair. The stop button is in sight whichever tab is open.</summary>
internal sealed partial class DrivingPage : UserControl, IPage
{
    private readonly PageContext _context;
    private readonly DrivingViewModel _model = new();
    private Profile? _shownProfile;
    private SignalLayout? _shownLayout;
    private bool _isFilling;

    public DrivingPage(PageContext context)
    {
        _context = context;
        InitializeComponent();
        DataContext = _model;
        Tabs.SelectedItem = GuideTab;
        Offer(Ceiling, ChairSettings.CeilingRange, (settings, value) => settings with { SpeedCeiling = value });
        Offer(Move, ChairSettings.MoveRange, (settings, value) => settings with { MoveSeconds = value });
    }

    private WheelchairMode? Mode => _context.Session?.Wheelchair;

    public void Refresh()
    {
        var snapshot = _context.Session?.Snapshot;
        var wasPractice = _model.Practice is not null;
        _model.Show(Mode, snapshot?.View ?? new ControlView(), _context.Profile.Chair, snapshot?.TimeSeconds ?? 0);
        Rehearsal.Follow(_context.Session);
        Chooser.IsVisible = _context.CanReconnect;
        PractiseButton.IsVisible = _context.CanReconnect && _model.Practice is null;
        if (wasPractice != (_model.Practice is not null))
        {
            Tabs.SelectedItem = wasPractice ? GuideTab : RoomTab;
        }
        if (
            !ReferenceEquals(_context.Profile, _shownProfile)
            || !ReferenceEquals(_context.Session?.Layout, _shownLayout)
        )
        {
            Fill(_context.Profile);
        }
    }

    private void Fill(Profile profile)
    {
        var settings = profile.Chair;
        _isFilling = true;
        (Ceiling.Value, Move.Value) = (settings.SpeedCeiling, settings.MoveSeconds);
        _isFilling = false;
        CeilingLabel.Text = Invariant($"Top speed: {settings.SpeedCeiling:0%} of full power");
        MoveLabel.Text = Invariant($"One command drives for {settings.MoveSeconds:0.#} s");
        if (settings.Port != _shownProfile?.Chair.Port)
        {
            Port.Text = settings.Port;
        }
        (_shownProfile, _shownLayout) = (profile, _context.Session?.Layout);
        Guide.ItemsSource = GuideRow.For(
            _shownLayout is null ? profile.Detection.Gestures : profile.Detection.GesturesOn(_shownLayout)
        );
    }

    private void Offer(Slider slider, SettingRange range, Func<ChairSettings, double, ChairSettings> change)
    {
        (slider.Minimum, slider.Maximum) = (range.Minimum, range.Maximum);
        slider.ValueChanged += (_, moved) =>
        {
            if (!_isFilling)
            {
                Change(settings => change(settings, Math.Round(moved.NewValue, 2)));
            }
        };
    }

    private bool Change(Func<ChairSettings, ChairSettings> change) =>
        _context.Change(profile => profile with { Chair = change(profile.Chair) });

    // Only a real amplifier is ever joined to the profile's chair, so the simulated person cannot drive real motors.
    private void KeepPort(string? port)
    {
        var hasBoard = _context.Session is not null && _context.Link.Request?.Source.IsBoard == true;
        if (port is not null && !hasBoard)
        {
            _context.Notify("A real chair needs a real amplifier; connect that first.", Tone.Warning);
        }
        else if (Change(settings => settings with { Port = port }) && hasBoard)
        {
            _context.UseChair(null);
        }
    }

    private void StopChair(object? sender, RoutedEventArgs click) => Mode?.RequestStop();

    private void Enter(object? sender, RoutedEventArgs click) => _context.Session?.SetMode(ModeKind.Wheelchair);

    private void PutBack(object? sender, RoutedEventArgs click) => (Mode?.Chair as SimulatedChair)?.PutBack();

    private void Practise(object? sender, RoutedEventArgs click) => _context.UseChair(ChairAddress.Simulated);

    private void Forget(object? sender, RoutedEventArgs click) => KeepPort(null);

    private void Connect(object? sender, RoutedEventArgs click) => KeepPort(Port.Text?.Trim() ?? "");
}
