using EyeControl.Acquisition.Filters;
using MathNet.Numerics;

namespace EyeControl.Acquisition.Tests.Filters;

public sealed class FilterTests
{
    public static TheoryData<string> Kinds => ["low", "high", "notch", "fir", "chain"];

    [Theory]
    [InlineData(1, 0.016, 2000)]
    [InlineData(2, 20, 250)]
    [InlineData(5, 40, 1000)]
    [InlineData(8, 0.5, 10000)]
    public void Butterworth_AnyOrder_FollowsTheTextbookCurve(int order, double edgeHz, double rateHz)
    {
        foreach (var hz in new[] { edgeHz / 2, edgeHz, edgeHz * 3 })
        {
            var ratio = Math.Pow(Math.Tan(Math.PI * hz / rateHz) / Math.Tan(Math.PI * edgeHz / rateHz), 2 * order);
            Assert.Equal(
                -10 * Math.Log10(1 + ratio),
                FilterDesign.LowPass(order, edgeHz, rateHz).GainDecibelsAt(hz),
                0.01
            );
            Assert.Equal(
                -10 * Math.Log10(1 + 1 / ratio),
                FilterDesign.HighPass(order, edgeHz, rateHz).GainDecibelsAt(hz),
                0.01
            );
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Process_Sine_ComesOutAsTheResponseSays(string kind)
    {
        var filter = Make(kind);
        var response = filter.ResponseAt(42);

        var output = filter.Apply(Generate.Sinusoidal(3000, 250, 42, 1));

        for (var n = 2900; n < output.Length; n++)
        {
            Assert.Equal(response.Magnitude * Math.Sin(Math.Tau * 42 * n / 250 + response.Phase), output[n], 1e-6);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Reset_ToALevel_LeavesNoTransientEvenAcrossALostSample(string kind)
    {
        var filter = Make(kind);
        var settled = 512 * filter.ResponseAt(0).Real;
        filter.Reset(512);

        Assert.Equal(settled, filter.Process(512), 1e-6);
        Assert.True(double.IsNaN(filter.Process(double.NaN)));
        Assert.Equal(settled, filter.Process(512), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Process_AllocatesNothing(string kind)
    {
        var filter = Make(kind);
        filter.Process(1);
        var before = GC.GetAllocatedBytesForCurrentThread();

        for (var n = 0; n < 500; n++)
        {
            filter.Process(n);
        }

        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
    }

    [Fact]
    public void Design_EdgeBeyondHalfTheRate_PassesEverything()
    {
        IFilter[] filters =
        [
            FilterDesign.LowPass(2, 120, 200),
            FilterDesign.Notch(60, 6, 100),
            FilterDesign.EquirippleLowPass(100, 105, 190),
        ];

        Assert.All(filters, filter => Assert.Equal([3, -1, 4], filter.Apply([3, -1, 4])));
    }

    private static IFilter Make(string kind) =>
        kind switch
        {
            "low" => FilterDesign.LowPass(5, 40, 250),
            "high" => FilterDesign.HighPass(3, 20, 250),
            "notch" => FilterDesign.Notch(50, 6, 250),
            "fir" => FilterDesign.EquirippleLowPass(40, 45, 250),
            _ => new FilterChain([Make("fir"), Make("notch")], 250),
        };
}
