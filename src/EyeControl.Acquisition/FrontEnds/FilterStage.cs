using EyeControl.Acquisition.Filters;

namespace EyeControl.Acquisition.FrontEnds;

/// <summary>One named step of a front end's filtering.</summary>
/// <param name="Name">What it does, for a plot's title.</param>
/// <param name="Create">Makes the filter for a rate in hertz.</param>
internal sealed record FilterStage(string Name, Func<double, IFilter> Create)
{
    public static FilterStage HighPass(int order, double hz) =>
        new(FormattableString.Invariant($"High-pass {hz} Hz, order {order}"), rate =>
            FilterDesign.HighPass(order, hz, rate)
        );

    public static FilterStage LowPass(int order, double hz) =>
        new(FormattableString.Invariant($"Low-pass {hz} Hz, order {order}"), rate =>
            FilterDesign.LowPass(order, hz, rate)
        );

    public static FilterStage Notch(double hz, double q) =>
        new(FormattableString.Invariant($"Notch {hz} Hz, Q = {q}"), rate => FilterDesign.Notch(hz, q, rate));

    public static FilterStage Equiripple(double passHz, double stopHz) =>
        new(FormattableString.Invariant($"Equiripple low-pass {passHz} to {stopHz} Hz"), rate =>
            FilterDesign.EquirippleLowPass(passHz, stopHz, rate)
        );
}
