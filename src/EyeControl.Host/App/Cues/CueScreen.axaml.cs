using Avalonia.Controls;
using Avalonia.Interactivity;
using EyeControl.Host.App.Controls;
using EyeControl.Host.Calibrating;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.App.Cues;

/// <summary>All that is seen during a calibration: the cues, how far it has come, and a way out.</summary>
internal sealed partial class CueScreen : UserControl
{
    private readonly Action _stop;

    public CueScreen(Action stop)
    {
        _stop = stop;
        InitializeComponent();
    }

    public void Show(SessionSnapshot snapshot, CalibrationProgress progress)
    {
        Stage.Show(progress.Cue, progress.Next, progress.CueSeconds, progress.Instruction);
        // Whole percents, because anything that keeps moving draws the eyes.
        Progress.Value = Math.Round(progress.Fraction, 2);
        Share.Text = $"Calibrating: {progress.Fraction * 100:F0}% done";
        var signal = SignalSummary.Of(snapshot.Source, snapshot.Signal);
        (Trouble.Text, Trouble.Tone, Trouble.IsVisible) = (signal.Text, signal.Tone, signal.Tone == Tone.Bad);
    }

    private void OnStop(object? sender, RoutedEventArgs click) => _stop();
}
