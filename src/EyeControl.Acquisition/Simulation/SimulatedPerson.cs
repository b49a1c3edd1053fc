using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Signals;

namespace EyeControl.Acquisition.Simulation;

/// <summary>
/// A person wearing electrodes, as an endless source that delivers as fast as it is read. Any thread may ask for gestures
/// and faults while it runs. It serves demonstrations and tests, and is never evidence of accuracy.
/// </summary>
internal sealed class SimulatedPerson : ISampleSource
{
    public const double DefaultRateHz = 250;

    private static readonly Channel[] BareChannels =
    [
        new("heog", ChannelRole.Heog, "uV"),
        new("veog", ChannelRole.Veog, "uV"),
        new("emg", ChannelRole.Emg, "uV"),
    ];

    private readonly Lock _gate = new();
    private readonly Face _face = new();
    private readonly Behaviour _behaviour;
    private readonly Physiology _physiology;
    private readonly SimulatedChannel[] _channels;
    private readonly double _mainsHz;
    private long _frameCount;

    /// <param name="seed">Picks the person.</param>
    /// <param name="frontEnd">The amplifier; without one, a DC-coupled board with heog, veog and emg channels.</param>
    /// <param name="take">Picks one of that person's sittings: the same habits, but other movements and noise.</param>
    /// <param name="rateHz">Frames a second.</param>
    public SimulatedPerson(int seed, FrontEndPreset? frontEnd = null, int take = 0, double rateHz = DefaultRateHz)
    {
        Traits = new PersonTraits(seed);
        Layout = new SignalLayout(frontEnd?.Channels ?? BareChannels, rateHz);
        var noise = new Dice(seed, take, 1);
        _behaviour = new Behaviour(_face, Traits, new Dice(seed, take, 2));
        _physiology = new Physiology(_face, Traits, noise, rateHz);
        _channels =
        [
            .. Layout.Channels.Select(each => new SimulatedChannel(each.Role, frontEnd, Traits, noise, rateHz)),
        ];
        _mainsHz = (frontEnd?.MainsHz ?? Traits.MainsHz) + noise.Between(-0.05, 0.05);
    }

    public SignalLayout Layout { get; }

    public PersonTraits Traits { get; }

    /// <summary>The time of the next frame.</summary>
    public double TimeSeconds => Volatile.Read(ref _frameCount) / Layout.RateHz;

    /// <summary>Scales what the body gives, as drying gel does. 1 is the size at calibration.</summary>
    public double Gain { get; set; } = 1;

    /// <summary>While false, time goes on but every sample is lost.</summary>
    public bool IsConnected { get; set; } = true;

    public Activity Activity
    {
        get => _behaviour.Activity;
        set => _behaviour.Activity = value;
    }

    /// <summary>Every movement asked for has ended.</summary>
    public bool IsIdle
    {
        get
        {
            lock (_gate)
            {
                return _behaviour.IsIdleAt(TimeSeconds);
            }
        }
    }

    /// <summary>How long ago the last gesture or natural blink ended; 0 while one is under way or asked for.</summary>
    public double RestedSeconds
    {
        get
        {
            lock (_gate)
            {
                return _behaviour.RestedSecondsAt(TimeSeconds);
            }
        }
    }

    /// <summary>Asks for one of the <see cref="MovementLabels"/>, after those asked for before and a natural rest.</summary>
    public void Perform(string label, double delaySeconds = 0)
    {
        lock (_gate)
        {
            _behaviour.Append(Checked(label), TimeSeconds + delaySeconds);
        }
    }

    /// <summary>Asks for a movement at this time, or as soon after it as the movement under way has ended.</summary>
    public void PerformAt(string label, double timeSeconds)
    {
        lock (_gate)
        {
            _behaviour.Insert(Checked(label), timeSeconds);
        }
    }

    /// <summary>Drops what was asked for, and acts out the script from now on.</summary>
    public void Follow(CalibrationScript script)
    {
        lock (_gate)
        {
            _behaviour.Forget();
            _behaviour.Follow(script, TimeSeconds);
        }
    }

    /// <summary>Drops every movement that has not yet begun.</summary>
    public void Relax()
    {
        lock (_gate)
        {
            _behaviour.Forget();
        }
    }

    /// <summary>The movements begun on request since the last call, with their true onsets and lengths.</summary>
    public Annotation[] TakePerformed()
    {
        lock (_gate)
        {
            return _behaviour.TakePerformed();
        }
    }

    public void SetFault(int channel, ElectrodeFault fault) => _channels[channel].Fault = fault;

    public SourceRead Read(Span<double> frames)
    {
        var width = _channels.Length;
        var count = frames.Length / width;
        lock (_gate)
        {
            for (var frame = 0; frame < count; frame++)
            {
                WriteFrame(frames.Slice(frame * width, width));
            }
        }
        if (IsConnected)
        {
            return new SourceRead(count, SourceState.Flowing);
        }
        frames[..(count * width)].Fill(double.NaN);
        return new SourceRead(count, SourceState.Disconnected);
    }

    public void Dispose() { }

    private static string Checked(string label) =>
        MovementLabels.All.Contains(label)
            ? label
            : throw new InputException(
                $"The simulated person does not know '{label}'; choose from {string.Join(", ", MovementLabels.All)}."
            );

    private void WriteFrame(Span<double> frame)
    {
        var now = TimeSeconds;
        _behaviour.Advance(now);
        _face.Advance(now);
        _physiology.Advance(now);
        var mains = double.SinPi(2 * _mainsHz * now);
        for (var index = 0; index < frame.Length; index++)
        {
            frame[index] = _channels[index].Measure(Gain * _physiology.MicrovoltsAt(_channels[index].Role), mains);
        }
        Volatile.Write(ref _frameCount, _frameCount + 1);
    }
}
