using EyeControl.Acquisition.Signals;
using EyeControl.Detection.Conditioning;
using EyeControl.Detection.Decisions;

namespace EyeControl.Detection.Quality;

/// <summary>Watches the channels that control rests on, and words their state anew only when it changes.</summary>
internal sealed class QualityJudge
{
    private readonly SignalLayout _layout;
    private readonly IReadOnlyList<int> _columns;
    private readonly IReadOnlyList<ChannelModel> _models;
    private readonly ChannelWatch[] _watches;
    private readonly SignalFault[] _faults;

    public QualityJudge(SignalLayout layout, IReadOnlyList<int> columns, IReadOnlyList<ChannelModel> models)
    {
        (_layout, _columns, _models) = (layout, columns, models);
        _watches = [.. models.Select(model => new ChannelWatch(model))];
        _faults = new SignalFault[columns.Count];
        Status = Describe(needsRecalibration: false);
    }

    public SignalStatus Status { get; private set; }

    /// <summary>The same as the status says, but cheap enough for every tick.</summary>
    public bool IsUsable { get; private set; } = true;

    /// <summary>Whether a channel that carries this axis was disturbed in the last tick.</summary>
    public bool IsDisturbed(Axis axis)
    {
        for (var index = 0; index < _watches.Length; index++)
        {
            if (_watches[index].IsDisturbed && _models[index].Carries(axis))
            {
                return true;
            }
        }
        return false;
    }

    /// <summary>Takes one tick, and tells whether the status changed.</summary>
    public bool Push(ReadOnlySpan<ChannelTick> ticks, GainTracker? gain)
    {
        var needsRecalibration = gain?.NeedsRecalibration ?? false;
        var hasChanged = needsRecalibration != Status.NeedsRecalibration;
        IsUsable = true;
        for (var index = 0; index < _watches.Length; index++)
        {
            var watch = _watches[index];
            watch.Push(ticks[index]);
            IsUsable &= watch.Fault < SignalFault.LostSamples;
            var fault =
                watch.Fault < SignalFault.Weakening && IsWeak(_models[index], gain)
                    ? SignalFault.Weakening
                    : watch.Fault;
            hasChanged |= fault != _faults[index];
            _faults[index] = fault;
        }
        Status = hasChanged ? Describe(needsRecalibration) : Status;
        return hasChanged;
    }

    private static bool IsWeak(ChannelModel model, GainTracker? gain) =>
        gain is not null
        && model.Role != ChannelRole.Emg
        && (
            (model.Carries(Axis.Horizontal) && gain.IsWeak(Axis.Horizontal))
            || (model.Carries(Axis.Vertical) && gain.IsWeak(Axis.Vertical))
        );

    private SignalStatus Describe(bool needsRecalibration) =>
        new(
            [
                .. _columns.Zip(_faults, (column, fault) =>
                    new ChannelQuality(column, fault, FaultWords.Describe(fault, _layout.Channels[column]))
                ),
            ],
            needsRecalibration
        );
}
