using static System.FormattableString;

namespace EyeControl.Acquisition.Boards.Amplifier;

/// <summary>
/// The switches and the bioimpedance current of a magdalena board. Any thread may ask, and never waits: the reader's
/// thread sends the commands. The switches are set again after a restart of the board; the current never is.
/// </summary>
internal sealed class MagdalenaControls(Func<double> clockSeconds, Func<double, double> toPinVolts)
{
    public const double LowestHz = 10_000;
    public const double HighestHz = 1_000_000;

    // The firmware cuts the current after a second without renewal.
    private const double RepeatSeconds = 0.2;
    private const double ProgramPatienceSeconds = 1;

    private readonly Lock _gate = new();
    private AmplifierStatus? _status;
    private MagdalenaSwitches? _wantedSwitches;
    private int? _wantedHz;
    private bool _mustStart;
    private bool _hasBeenOn;
    private bool _wasLinkLost;
    private double _nextSendSeconds;
    private double _aliveSeconds = double.NegativeInfinity;

    public MagdalenaState State
    {
        get
        {
            lock (_gate)
            {
                var state = _status?.Current ?? default;
                return _wasLinkLost && !state.IsCurrentOn ? state with { LastStop = CurrentStop.LinkLost } : state;
            }
        }
    }

    /// <summary>The switches as the firmware last reported them.</summary>
    public MagdalenaSwitches Switches
    {
        get
        {
            lock (_gate)
            {
                return _status?.Switches ?? default;
            }
        }
    }

    /// <summary>The voltage at the board's input pin, 0 to 5, that gave a sample.</summary>
    public double PinVolts(double sample) => toPinVolts(sample);

    /// <summary>Any module but bioimpedance also switches the current off.</summary>
    public void Select(MagdalenaSetting setting)
    {
        var switches = setting.ToSwitches();
        lock (_gate)
        {
            (_wantedSwitches, _nextSendSeconds) = (switches, 0);
            if (switches.Module != MagdalenaModule.Bioimpedance)
            {
                (_wantedHz, _mustStart) = (null, false);
            }
        }
    }

    /// <summary>Selects bioimpedance and starts the current. If it is on already, its ten minutes do not begin again.</summary>
    public void StartCurrent(double hz)
    {
        CheckFrequency(hz);
        lock (_gate)
        {
            if (_wantedSwitches?.Module != MagdalenaModule.Bioimpedance)
            {
                _wantedSwitches = new MagdalenaSetting(MagdalenaModule.Bioimpedance).ToSwitches();
            }
            (_wantedHz, _mustStart, _hasBeenOn, _wasLinkLost) = ((int)Math.Round(hz), true, false, false);
            (_nextSendSeconds, _aliveSeconds) = (0, clockSeconds());
        }
    }

    public void StopCurrent()
    {
        lock (_gate)
        {
            (_wantedHz, _mustStart, _nextSendSeconds) = (null, false, 0);
        }
    }

    /// <summary>The current is renewed only while somebody reads the samples, so a hung program lets it lapse.</summary>
    public void NoteProgramAlive() => Volatile.Write(ref _aliveSeconds, clockSeconds());

    public void NoteLinkLost()
    {
        lock (_gate)
        {
            _wasLinkLost |= _wantedHz is not null;
            (_status, _wantedHz, _mustStart) = (null, null, false);
        }
    }

    /// <summary>The commands that bring the firmware from this status to what is wanted; often none.</summary>
    public byte[] CommandsFor(AmplifierStatus status, AmplifierShape shape)
    {
        lock (_gate)
        {
            _status = status;
            _hasBeenOn |= status.Current.IsCurrentOn && !_mustStart;
            if (_hasBeenOn && !status.Current.IsCurrentOn)
            {
                _wantedHz = null;
            }
            var now = clockSeconds();
            if (now < _nextSendSeconds)
            {
                return [];
            }
            _nextSendSeconds = now + RepeatSeconds;
            var configure = status.Shape == shape ? [] : AmplifierProtocol.Configure(shape);
            var select =
                _wantedSwitches is { } wanted && wanted != status.Switches ? AmplifierProtocol.Select(wanted) : [];
            return [.. configure, .. select, .. CurrentCommand(status.Current.IsCurrentOn, now)];
        }
    }

    private static void CheckFrequency(double hz)
    {
        if (hz is not (>= LowestHz and <= HighestHz))
        {
            throw new InputException(
                Invariant($"The current cannot run at {hz} Hz; choose {LowestHz} to {HighestHz} Hz, usually 50000.")
            );
        }
    }

    private byte[] CurrentCommand(bool isOn, double now)
    {
        var mustStart = _mustStart;
        _mustStart = false;
        return _wantedHz is not { } hz ? (isOn ? AmplifierProtocol.StopCurrent() : [])
            : now - Volatile.Read(ref _aliveSeconds) > ProgramPatienceSeconds ? []
            : mustStart ? AmplifierProtocol.StartCurrent(hz)
            : AmplifierProtocol.RenewCurrent(hz);
    }
}
