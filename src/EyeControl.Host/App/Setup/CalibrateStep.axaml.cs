using Avalonia.Controls;
using Avalonia.Interactivity;
using EyeControl.Acquisition.Simulation;
using EyeControl.Detection.Calibration;
using EyeControl.Detection.Gestures;
using EyeControl.Host.App.Controls;
using EyeControl.Host.App.Shell;
using EyeControl.Host.App.Theme;
using EyeControl.Host.Calibrating;

namespace EyeControl.Host.App.Setup;

internal sealed record GestureScore(string Icon, string Name, double Reliability, string Verdict)
{
    public static string? Advise(GestureReliability found) =>
        found switch
        {
            { Reliability: >= Calibrator.GoodReliability } or { Gesture: Gesture.Blink } => null,
            { ConfusedWith: { } other } => $"“{found.Gesture.Caption()}” is sometimes taken for “{other.Caption()}”.",
            { IsUsable: true } => $"{found.Gesture.Caption()}: a larger, steadier movement would help.",
            _ => $"“{found.Gesture.Caption()}” was not clear enough, so the other gestures do its work.",
        };

    public static GestureScore Of(GestureReliability found) =>
        new(
            found.Gesture.Icon(),
            found.Gesture.Caption(),
            found.Reliability,
            $"{found.Reliability * 100:F0}%, {(found.IsUsable ? "ready" : "left out")}"
        );
}

internal sealed partial class CalibrateStep : UserControl, IPage
{
    private const double PreviewSeconds = 2.2;

    private static readonly Cue[] Examples =
    [
        new("left", 0, 0, "Follow the dot"),
        new("right", 0, 0, "Follow the dot"),
        new("frontalis", 0, 0, "Copy the eyes"),
        new("long_blink", 0, 0, "Copy the eyes"),
    ];

    private readonly PageContext _context;
    private CalibrationOutcome? _outcomeShown;

    public CalibrateStep(PageContext context)
    {
        _context = context;
        InitializeComponent();
        Show(null);
    }

    /// <summary>The button to press next; null once the calibration is done.</summary>
    public Button? Pending => _outcomeShown?.Result is null ? Start : null;

    public void Refresh()
    {
        var example = Examples[(int)(_context.ClockSeconds / PreviewSeconds) % Examples.Length];
        Preview.Show(example, null, _context.ClockSeconds % PreviewSeconds, example.Instruction);
        if (_context.Link.LastCalibration != _outcomeShown)
        {
            Show(_context.Link.LastCalibration);
        }
    }

    private void Show(CalibrationOutcome? outcome)
    {
        _outcomeShown = outcome;
        var report = outcome?.Result?.Report;
        Start.Content = report is null ? "Start calibrating" : "Calibrate again";
        Start.Classes.Set("primary", report is null);
        Verdict.Text =
            outcome is null
                ? "Not calibrated in this sitting yet. Calibrate whenever the electrodes have been put on afresh."
            : report is null ? $"{WindowWords.OfBoard(outcome.Message)} Gestures work as they did before."
            : outcome.Message;
        Verdict.Tone =
            outcome is null ? Tone.Neutral
            : report is null ? Tone.Warning
            : Tone.Good;
        Scores.ItemsSource = report?.Gestures.Select(GestureScore.Of).ToList();
        Advice.Text = string.Join('\n', report is null ? [] : Remarks(report));
    }

    /// <summary>The report's sentences about single gestures give way to the bars, and to advice where it is needed.</summary>
    private static IEnumerable<string> Remarks(CalibrationReport report) =>
        report
            .Sentences.Where(sentence => GestureNames.Parse(sentence.Split(':')[0]) is null)
            .Concat(report.Gestures.Select(GestureScore.Advise).OfType<string>());

    private void OnStart(object? sender, RoutedEventArgs click) => _context.Session?.StartCalibration();
}
