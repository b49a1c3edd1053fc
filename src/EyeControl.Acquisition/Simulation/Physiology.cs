using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Simulation;

/// <summary>The voltages that a face and a heart put on each pair of electrodes, in microvolts.</summary>
internal sealed class Physiology(Face face, PersonTraits traits, Dice dice, double rateHz)
{
    private const double JawMicrovolts = 45;
    private const double RestingTone = 0.025;
    private const double AlphaHz = 10;

    // The P, Q, R, S and T waves.
    private static readonly (double AtSeconds, double WidthSeconds, double Microvolts)[] Heartbeat =
    [
        (0.1, 0.025, 120),
        (0.235, 0.009, -110),
        (0.26, 0.011, 1000),
        (0.287, 0.01, -220),
        (0.5, 0.045, 260),
    ];

    private readonly double _muscleMemory = Math.Exp(-Math.Tau * 20 / rateHz);
    private double _slowMuscleNoise;
    private double _muscleNoise;
    private double _seconds;
    private double _beatStart;
    private double _beatSeconds = 60 / traits.HeartRateBpm;

    public void Advance(double timeSeconds)
    {
        _seconds = timeSeconds;
        // Muscle is noise with little below 20 Hz.
        var noise = dice.Normal();
        _muscleNoise = noise - _slowMuscleNoise;
        _slowMuscleNoise = double.Lerp(noise, _slowMuscleNoise, _muscleMemory);
    }

    public double MicrovoltsAt(ChannelRole role)
    {
        var horizontal = face[FacePart.GazeX] * traits.HorizontalMicrovoltsPerDegree;
        var lids = face[FacePart.Lids] * traits.BlinkMicrovolts;
        var vertical = face[FacePart.GazeY] * traits.VerticalMicrovoltsPerDegree + lids;
        var brow = (face[FacePart.Brow] + RestingTone) * traits.BrowMicrovolts * _muscleNoise;
        var skin = face[FacePart.Brow] * traits.BrowShiftMicrovolts;
        var jaw = face[FacePart.Jaw] * JawMicrovolts * _muscleNoise;
        return role switch
        {
            ChannelRole.Heog => horizontal + traits.VerticalInHorizontal * vertical + 0.06 * brow + jaw,
            ChannelRole.Emg => brow + 0.3 * skin + 0.05 * vertical + 0.25 * jaw,
            ChannelRole.Ecg => Heart(),
            ChannelRole.Eeg => Alpha() + 0.2 * vertical + 0.2 * brow + 0.5 * jaw,
            _ => vertical + traits.HorizontalInVertical * horizontal + traits.BrowLeak * brow + skin + 0.4 * jaw,
        };
    }

    private double Alpha() => (6 + 18 * face[FacePart.Lids]) * double.SinPi(2 * AlphaHz * _seconds);

    private double Heart()
    {
        if (_seconds >= _beatStart + _beatSeconds)
        {
            _beatStart += _beatSeconds;
            // The rate rises and falls with each breath.
            _beatSeconds = 60 / traits.HeartRateBpm * (1 + 0.04 * double.SinPi(_seconds / 2));
        }
        var microvolts = 0.0;
        foreach (var wave in Heartbeat)
        {
            var distance = (_seconds - _beatStart - wave.AtSeconds) / wave.WidthSeconds;
            microvolts += wave.Microvolts * Math.Exp(-distance * distance / 2);
        }
        return microvolts;
    }
}
