using EyeControl.Acquisition.Boards.Amplifier;
using EyeControl.Acquisition.FrontEnds;
using EyeControl.Acquisition.Tests.Boards.Fakes;

namespace EyeControl.Acquisition.Tests.Boards;

/// <summary>The host's controls against the compiled sketch, judged at the pins.</summary>
public sealed class MagdalenaTests : IDisposable
{
    private const int CurrentEnablePin = 12;

    private readonly FirmwareDevice _device = new();
    private readonly Bench _bench;
    private readonly MagdalenaControls _controls;

    public MagdalenaTests()
    {
        _bench = new Bench(_device, new() { FrontEnd = FrontEndPresets.Magdalena }).Run(0.1);
        _controls = Assert.IsType<MagdalenaControls>(_bench.Reader.Magdalena);
    }

    private bool IsCurrentFlowing => _device.Uno.Output(CurrentEnablePin) > 0;

    [Fact]
    public void Select_SetsTheDocumentedCodes()
    {
        Assert.Equal((16, 0, 2), Codes());
        Assert.Equal((12, 0, 1), After(new(MagdalenaModule.Ecg, EcgLead.V6)));
        Assert.Equal((19, 1, 0), After(new(MagdalenaModule.Emg, Input: 4)));
        Assert.Equal((17, 0, 1), After(new(MagdalenaModule.Eeg, Input: 2, Gain: MagdalenaGain.Times5)));
        Assert.Equal((31, 0, 0), After(new(MagdalenaModule.Bioimpedance)));
        Assert.False(IsCurrentFlowing);
        Assert.Throws<InputException>(() => _controls.Select(new(MagdalenaModule.Eog, Input: 5)));

        (int, int, int) After(MagdalenaSetting setting)
        {
            _controls.Select(setting);
            _bench.Run(0.1);
            return Codes();
        }
        (int Switch, int Band, int Gain) Codes() => (Code(2, 5), Code(7, 1), Code(8, 2));
        int Code(int firstPin, int pins) =>
            Enumerable.Range(0, pins).Sum(bit => (_device.Uno.Output(firstPin + bit) & 1) << bit);
    }

    [Fact]
    public void Gain_Switched_KeepsMicrovoltsAndPinVoltsTrue()
    {
        _device.Uno.SetAnalog(0, 3900);
        Assert.Equal(100, _bench.Run(0.1).FirstChannel[^1], 1.0);

        _controls.Select(new(MagdalenaModule.Eog, Gain: MagdalenaGain.Times2));

        Assert.Equal(1400, _bench.Run(0.1).FirstChannel[^1], 14.0);
        Assert.Equal(3.9, _controls.PinVolts(_bench.FirstChannel[^1]), 0.01);
    }

    [Fact]
    public void Current_StartedRetunedAndStopped_LoadsTheGenerator()
    {
        _controls.StartCurrent(50_000);
        _bench.Run(2);
        Assert.Equal(
            (new MagdalenaState(true, CurrentStop.None, 50_000), true, 1717987L),
            (_controls.State, IsCurrentFlowing, GeneratorWord())
        );

        _controls.StartCurrent(1_000_000);
        _bench.Run(0.1);
        Assert.Equal(34359738, GeneratorWord());

        _controls.StopCurrent();
        AssertOff(CurrentStop.Asked, afterSeconds: 0.1);
        Assert.Equal(1L << 34, GeneratorWord());
    }

    [Fact]
    public void Current_LinkCut_GoesOffInASecondAndStaysOff()
    {
        StartCurrent();
        var cutSeconds = _device.Uno.Seconds;

        _device.IsCut = true;
        _bench.Run(2);
        _device.IsCut = false;

        Assert.InRange(
            _device.Uno.Changes.Last(change => change.Pin == CurrentEnablePin).Seconds - cutSeconds,
            0.7,
            1.01
        );
        AssertOff(CurrentStop.LinkLost, afterSeconds: 1);
    }

    [Fact]
    public void Current_ProgramStopsReading_Lapses()
    {
        StartCurrent();

        _bench.Run(2.2, isReading: false);

        Assert.False(IsCurrentFlowing);
        AssertOff(CurrentStop.LinkLost, afterSeconds: 1);
    }

    [Fact]
    public void Current_OtherModuleSelected_GoesOff()
    {
        StartCurrent();

        _controls.Select(new(MagdalenaModule.Ecg));

        AssertOff(CurrentStop.ModuleChanged, afterSeconds: 0.1);
    }

    [Fact]
    public void Current_FirmwareHangs_GoesOffAndOnlyTheSwitchesComeBack()
    {
        StartCurrent();

        _device.Uno.Hang();

        AssertOff(CurrentStop.None, afterSeconds: 1);
        Assert.Equal(MagdalenaModule.Bioimpedance, _controls.Switches.Module);
    }

    [Fact]
    public void Current_SourceClosed_GoesOffAtOnce()
    {
        StartCurrent();

        _bench.Dispose();

        Assert.False(IsCurrentFlowing);
    }

    [Fact]
    public void Current_WrongModuleOrUnsafeFrequency_IsRefusedByTheFirmwareToo()
    {
        Assert.Throws<InputException>(() => _controls.StartCurrent(50));

        _device.Receive([
            .. AmplifierProtocol.StartCurrent(50_000),
            .. AmplifierProtocol.Select(new(MagdalenaModule.Bioimpedance, 0, 0)),
        ]);
        _device.Receive([.. AmplifierProtocol.StartCurrent(9_999), .. AmplifierProtocol.RenewCurrent(50_000)]);

        Assert.Equal(3, AmplifierDecoder.LastStatusIn(_device.Run(0.1))?.RefusedCommands);
        Assert.DoesNotContain(_device.Uno.Changes, change => change.Pin == CurrentEnablePin);
    }

    [Fact]
    public void Current_RenewedAndRestartedForEver_GoesOffAfterTenMinutes()
    {
        // The sketch's clock jumps over most of each wait, except in the last seconds.
        const int Jumps = 745;
        const int JumpMilliseconds = 790;
        StartCurrent();
        byte[] heard = [];

        for (var step = 0; step < 755; step++)
        {
            _device.Receive(
                step == 300 ? AmplifierProtocol.StartCurrent(60_000) : AmplifierProtocol.RenewCurrent(50_000)
            );
            heard = _device.Run(step < Jumps ? 0.01 : 0.8);
            _device.Uno.PutClockForward(step < Jumps ? JumpMilliseconds : 0);
        }

        var edges = _device.Uno.Changes.Where(change => change.Pin == CurrentEnablePin).ToList();
        Assert.Equal([255, 0], edges.Select(edge => edge.Level));
        Assert.Equal(600, edges[1].Seconds - edges[0].Seconds + Jumps * JumpMilliseconds / 1000.0, 0.01);
        Assert.Equal(CurrentStop.TimeLimit, AmplifierDecoder.LastStatusIn(heard)?.Current.LastStop);
    }

    public void Dispose()
    {
        _bench.Dispose();
        _device.Dispose();
    }

    private void StartCurrent()
    {
        _controls.StartCurrent(50_000);
        _bench.Run(0.5);
        Assert.True(IsCurrentFlowing);
    }

    private void AssertOff(CurrentStop reason, double afterSeconds)
    {
        _bench.Run(afterSeconds);
        Assert.Equal((false, new MagdalenaState(false, reason, 0)), (IsCurrentFlowing, _controls.State));
    }

    /// <summary>The 40 bits that an AD9850 on pins 10, 11 and 13 would last have latched.</summary>
    private long GeneratorWord()
    {
        var (data, shifted, latched) = (0L, 0L, -1L);
        foreach (var change in _device.Uno.Changes)
        {
            data = change.Pin == 11 ? change.Level & 1 : data;
            shifted = change is { Pin: 13, Level: > 0 } ? shifted >> 1 | data << 39 : shifted;
            latched = change is { Pin: 10, Level: > 0 } ? shifted : latched;
        }
        return latched;
    }
}
