using System.Collections.Immutable;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Media;
using EyeControl.Acquisition;
using EyeControl.Detection;
using EyeControl.Detection.Gestures;
using EyeControl.Host.App.Settings;
using EyeControl.Host.App.Shell;
using EyeControl.Host.App.Theme;

namespace EyeControl.Host.App.Signals;

/// <summary>Live traces beside the settings that decide what counts as a gesture.</summary>
internal sealed partial class SignalsPage : UserControl, IPage
{
    private readonly PageContext _context;
    private readonly TracePlot[] _plots = [.. TraceLane.All.Select((_, index) => new TracePlot(index))];
    private IReadOnlyList<Gesture>? _gesturesShown;
    private SliderSetting[] _sliders = [];

    public SignalsPage(PageContext context)
    {
        _context = context;
        InitializeComponent();
        foreach (var (lane, plot) in TraceLane.All.Zip(_plots))
        {
            var title = new TextBlock
            {
                Text = lane.Title,
                FontWeight = FontWeight.SemiBold,
                Margin = new Thickness(54, 6, 0, 4),
                [DockPanel.DockProperty] = Dock.Top,
            };
            Lanes.Children.Add(new DockPanel { Children = { title, plot } });
        }
        Classifier.Settings =
        [
            ChoiceSetting.Of(
                "Classifier",
                [(ClassifierKind.Ml, "Machine learning"), (ClassifierKind.Threshold, "Thresholds")],
                () => Detection.Classifier,
                UseClassifier
            ),
        ];
    }

    private DetectionProfile Detection => _context.Profile.Detection;

    public void Refresh()
    {
        if (_gesturesShown?.SequenceEqual(Detection.Gestures) != true)
        {
            _gesturesShown = Detection.Gestures;
            Sensitivities.ItemsSource = _sliders = [.. _gesturesShown.Select(Sensitivity)];
        }
        Array.ForEach(_sliders, slider => slider.Refresh());
        Classifier.Refresh();
        (Lanes.IsVisible, Waiting.IsVisible) = (_context.Session is not null, _context.Session is null);
        if (_context.Session is { } session)
        {
            Array.ForEach(_plots, plot => plot.Show(session.Plot));
        }
    }

    private SliderSetting Sensitivity(Gesture gesture) =>
        new(
            gesture.Caption(),
            () => Detection.Sensitivity.GetValueOrDefault(gesture, DetectionProfile.UsualSensitivity),
            value =>
                Change(now =>
                    now with
                    {
                        Sensitivity = now.Sensitivity.ToImmutableDictionary().SetItem(gesture, Math.Round(value, 2)),
                    }
                )
        );

    private bool UseClassifier(ClassifierKind kind) =>
        Change(now =>
            kind == ClassifierKind.Threshold || now.HasModel
                ? now with
                {
                    Classifier = kind,
                }
                : throw new InputException("This profile has no learned model; calibrate under Set up to make one.")
        );

    private bool Change(Func<DetectionProfile, DetectionProfile> edit) =>
        _context.Change(profile => profile with { Detection = edit(profile.Detection) });
}
