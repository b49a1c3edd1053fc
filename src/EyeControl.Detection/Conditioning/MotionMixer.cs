namespace EyeControl.Detection.Conditioning;

/// <summary>Undoes coupling, sign, gain and cross-talk.</summary>
internal sealed class MotionMixer(SignalModel model) : IMotionMixer
{
    // Far beyond any gesture. One absurd value must not cost the running sums their precision.
    private const double LargestStep = 1e3;
    private const double LargestMusclePower = 1e7;

    private readonly ChannelModel[] _channels = [.. model.Channels];
    private readonly CouplingInverter[] _inverters =
    [
        .. model.Channels.Select(_ => new CouplingInverter(model.Coupling)),
    ];

    private readonly RestingLevel _muscleRest = new();

    public bool IsReady => true;

    public Motion Mix(ReadOnlySpan<ChannelTick> ticks)
    {
        double horizontal = 0,
            vertical = 0,
            musclePower = 0;
        for (var index = 0; index < _channels.Length; index++)
        {
            var channel = _channels[index];
            var step = _inverters[index].Step(ticks[index].Level);
            horizontal += channel.ToHorizontal * step;
            vertical += channel.ToVertical * step;
            musclePower += channel.ToMuscle * channel.ToMuscle * ticks[index].MusclePower;
        }
        return new Motion(
            Math.Clamp(horizontal, -LargestStep, LargestStep),
            Math.Clamp(vertical, -LargestStep, LargestStep),
            Math.Min(_muscleRest.Normalise(musclePower), LargestMusclePower)
        );
    }
}
