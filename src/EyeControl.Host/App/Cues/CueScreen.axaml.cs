using Avalonia.Controls;
using Avalonia.Interactivity;
using EyeControl.Acquisition.Simulation;
using EyeControl.Host.App.Controls;
using EyeControl.Host.Pipeline;

namespace EyeControl.Host.App.Cues;

/// <summary>All that is seen during a calibration: the cues, how far it has come, and a way out.</summary>
internal sealed partial class CueScreen : UserControl
{
    private readonly Action _stop;
    private Cue? _cue;
    private double _cueOnsetSeconds;

    public CueScreen(Action stop)
    {
        _stop = stop;
        InitializeComponent();
    }

    public void Show(SessionSnapshot snapshot, CalibrationProgress progress)
    {
        if (progress.Cue != _cue)
        {
            (_cue, _cueOnsetSeconds) = (progress.Cue, snapshot.TimeSeconds);
        }
        Stage.Show(_cue, progress.Next, snapshot.TimeSeconds - _cueOnsetSeconds, progress.Instruction);
        // Whole percents, because anything that keeps moving draws the eyes.
        Progress.Value = Math.Round(progress.Fraction, 2);
        Share.Text = $"Calibrating: {progress.Fraction * 100:F0}% done";
        var signal = SignalSummary.Of(snapshot.Source, snapshot.Signal);
        (Trouble.Text, Trouble.Tone, Trouble.IsVisible) = (signal.Text, signal.Tone, signal.Tone == Tone.Bad);
    }

    private void OnStop(object? sender, RoutedEventArgs click) => _stop();
}
