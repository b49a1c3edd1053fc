using EyeControl.Acquisition.FrontEnds;
using EyeControl.Detection.Monitoring.Stages;
using EyeControl.Detection.Monitoring.Waveforms;
using EyeControl.Host.Monitoring.Charts;
using static System.FormattableString;

namespace EyeControl.Host.Monitoring.Reports;

internal static class StagesReport
{
    /// <summary>The rate for which the published filters were designed.</summary>
    public const double DefaultRateHz = 1000;

    private const double TraceSeconds = 5;

    /// <summary>With no signal, the responses alone.</summary>
    public static Report Of(FrontEndPreset preset, double rateHz = DefaultRateHz) =>
        Of(preset, new Waveform("", "", rateHz, []));

    /// <summary>By default, of the first channel of a kind that the front end is built for.</summary>
    public static Report Of(FrontEndPreset preset, Excerpt excerpt, string? channel)
    {
        var layout = excerpt.Layout;
        var fitting = preset.Channels.Select(wired => layout.IndexOf(wired.Role)).FirstOrDefault(index => index >= 0);
        return Of(
            preset,
            excerpt.Read(channel is null ? Derivation.Of(layout, fitting) : Derivation.Parse(layout, channel))
        );
    }

    private static Report Of(FrontEndPreset preset, Waveform input)
    {
        var stages = StageOutput.Run(preset, input);
        (string Name, BodeCurve Curve)[] curves =
        [
            .. stages.Select((stage, index) => ($"{index + 1}. {stage.Name}", BodeCurve.Of(stage.Filter))),
        ];
        Waveform[] signals =
        [
            input with
            {
                Name = "input",
            },
            .. stages.Select((stage, index) => stage.Signal with { Name = $"stage {index + 1}" }),
        ];
        var bode = new Sheet("Bode plots", null, BodeCharts.Gain(curves), BodeCharts.Phase(curves));
        var stack = new Sheet(
            "Signals",
            TraceSeconds,
            new Chart("The signal after each stage", 120 * signals.Length + 40, canvas =>
                canvas.Stack(signals, isColoured: true)
            )
        );
        return new Report(
            Invariant($"{input.Name} through {preset.Name} at {input.RateHz:G6} Hz").TrimStart(),
            [.. curves.Select((stage, index) => new Figure($"stage_{index + 1}", stage.Name, Edges(stage.Curve)))],
            input.Samples is [] ? [bode] : [stack, bode]
        )
        {
            Seconds = (input.StartSeconds, input.EndSeconds),
            Tables =
            [
                new(
                    "signals",
                    ["time", .. signals.Select(signal => signal.Name.Replace(' ', '_'))],
                    input.Samples.Select(
                        object?[] (_, index) =>
                            [
                                input.StartSeconds + index / input.RateHz,
                                .. signals.Select(signal => signal.Samples[index]),
                            ]
                    )
                ),
                new(
                    "bode",
                    ["stage", "frequency", "gain_db", "phase_degrees"],
                    curves.SelectMany(
                        (stage, number) =>
                            stage.Curve.Hz.Select(
                                (hz, index) =>
                                    new object?[]
                                    {
                                        number + 1,
                                        hz,
                                        stage.Curve.Decibels[index],
                                        stage.Curve.Degrees[index],
                                    }
                            )
                    )
                ),
            ],
        };
    }

    private static string Edges(BodeCurve curve) =>
        curve.EdgesHz.Any()
            ? $"-3 dB at {string.Join(" and ", curve.EdgesHz.Select(Figure.Rounded))} Hz"
            : "no edge below half the rate";
}
