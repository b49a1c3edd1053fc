using EyeControl.Acquisition;
using EyeControl.Acquisition.Boards.Amplifier;
using EyeControl.Acquisition.Signals;
using EyeControl.Host.Monitoring.Bioimpedance;

namespace EyeControl.Host.Tests.Monitoring;

/// <summary>The program's own limits, against the compiled sketch in simulated time, judged at the pin that enables the current.</summary>
public sealed class MeasurementTests : IDisposable
{
    public const int CurrentEnablePin = 12;

    private const double StepSeconds = 0.1;
    private static readonly SignalLayout Layout = new([new("A0")], 100);

    private readonly SimulatedUno _uno = new("amplifier");
    private readonly MagdalenaControls _board;
    private readonly SteppedClock _clock = new();
    private readonly List<byte> _heard = [];

    public MeasurementTests() => _board = new MagdalenaControls(() => _uno.Seconds, sample => sample);

    private bool IsCurrentFlowing => _uno.Output(CurrentEnablePin) > 0;

    [Fact]
    public void WarningNotAccepted_StartsNoCurrent()
    {
        var refusal = Assert.Throws<InputException>(() =>
            new Measurement(_board, Layout, 50_000, isWarningAccepted: false, _clock)
        );
        Run(null, 1);

        Assert.Contains("pacemaker", refusal.Message, StringComparison.Ordinal);
        Assert.DoesNotContain(_uno.Changes, change => change.Pin == CurrentEnablePin);
    }

    [Fact]
    public void TenMinutesByTheProgramsClock_SwitchOffBeforeTheFirmwareWould()
    {
        using var measurement = Start();
        _clock.Advance(590);
        Run(measurement, 0.5);
        Assert.True(IsCurrentFlowing);

        _clock.Advance(9);
        Run(measurement, 0.5);

        Assert.Equal((false, CurrentStop.Asked), (IsCurrentFlowing, _board.State.LastStop));
        Assert.Contains("ten minutes", measurement.EndReason, StringComparison.Ordinal);
    }

    [Fact]
    public void LinkCutAndRestored_LeavesTheCurrentOffAndSaysWhy()
    {
        using var measurement = Start();

        _uno.RunFor(1.2);
        Assert.False(IsCurrentFlowing);
        Run(measurement, 1);

        Assert.False(IsCurrentFlowing);
        Assert.Contains("link", measurement.EndReason, StringComparison.Ordinal);
    }

    [Fact]
    public void LinkThatTheProgramFindsLost_SwitchesOffEvenIfTheBoardStillHears()
    {
        using var measurement = Start();

        measurement.NoteLinkLost();
        Run(measurement, 0.4);

        Assert.Equal((false, CurrentStop.Asked), (IsCurrentFlowing, _board.State.LastStop));
    }

    [Fact]
    public void VoltagesFromBeforeTheCurrentHasSettled_AreNotRead()
    {
        using var measurement = new Measurement(_board, Layout, 50_000, isWarningAccepted: true, _clock);

        Run(measurement, 2, volts: () =>
            _uno.Changes.Any(change => change.Pin == CurrentEnablePin && _uno.Seconds - change.Seconds > 0.3) ? 2 : 0
        );

        Assert.Equal([2], measurement.Volts().Samples.Distinct());
    }

    public void Dispose() => _uno.Dispose();

    private Measurement Start()
    {
        var measurement = new Measurement(_board, Layout, 50_000, isWarningAccepted: true, _clock);
        Run(measurement, 1);
        Assert.True(IsCurrentFlowing);
        return measurement;
    }

    private void Run(Measurement? measurement, double seconds, Func<double>? volts = null)
    {
        for (var end = _uno.Seconds + seconds; _uno.Seconds < end; )
        {
            _uno.RunFor(StepSeconds);
            _heard.AddRange(_uno.TakeReceived());
            _board.NoteProgramAlive();
            if (
                AmplifierDecoder.LastStatusIn([.. _heard]) is { } status
                && _board.CommandsFor(status, status.Shape) is [_, ..] commands
            )
            {
                _uno.Send(commands);
            }
            measurement?.Push([.. Enumerable.Repeat(volts?.Invoke() ?? 2, (int)(StepSeconds * Layout.RateHz))]);
        }
    }
}
