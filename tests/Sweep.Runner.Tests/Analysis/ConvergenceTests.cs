using CsCheck;
using Sweep.Analysis.Convergence;
using Sweep.Studies;
using Sweep.Studies.Designs.Sampling;

namespace Sweep.Runner.Tests.Analysis;

public sealed class ConvergenceTests
{
    private const string Seed = "0N0XIzNsQ0O2";
    private static readonly ConvergenceRequest Plain = new("n", "f");

    /// <summary>
    /// Celik et al., "Procedure for estimation and reporting of uncertainty due to discretization in CFD applications", Table 1.
    /// </summary>
    [Theory]
    [InlineData(1.5, 4 / 3.0, 6.063, 5.972, 5.863, 1.53, 6.1685, 0.022)]
    [InlineData(2.0, 2.143, 10.788, 10.725, 10.605, 0.75, 10.8801, 0.011)]
    public void MatchesCeliksExamples(double r21, double r32, double f1, double f2, double f3, double order, double limit, double gci)
    {
        var found = ConvergenceAnalysis.Of(Plain with { StepSize = true }, [new(1, f1), new(r21, f2), new(r21 * r32, f3)]);
        Assert.Equal(order, found.Order!.Value, 0.005);
        Assert.Equal(limit, found.Extrapolated!.Value, 1e-4);
        Assert.Equal(gci, found.Gci!.Value, 5e-4);
    }

    [Fact]
    public void RecoversAnOrderAndALimitFromUnequalRatios() =>
        Gen.Select(Gen.Double[0.5, 4], Gen.Double[1, 9], Gen.Double[1.3, 2].Array[4, 6], Gen.Bool).Seeded(Seed).Sample(
            (order, limit, ratios, isKnown) =>
            {
                var settings = ratios.Select((_, index) => ratios[..index].Aggregate(2.0, (n, ratio) => n * ratio));
                var found = Of(settings, n => limit - 3 * Math.Pow(n, -order), Plain with { Exact = isKnown ? limit : null });
                Assert.Equal(ConvergenceKind.Algebraic, found.Kind);
                Assert.Equal(order, found.Order!.Value, 1e-5);
                Assert.Equal(limit, found.Extrapolated!.Value, 1e-8);
            },
            iter: 300, threads: 1);

    [Fact]
    public void LateChangeOfSign_IsNotRoundOff()
    {
        static double Error(double n) => 1e-3 * (25.2 - n) * Math.Pow(2, -n);
        var found = Of(UpTo(38), n => 1 + Error(n), Plain);
        Assert.Null(found.RoundOffFrom);
        Assert.Equal(Math.Abs(Error(31)), found.Levels[30].Error!.Value, 1e-13);
    }

    [Fact]
    public void FindsAGeometricRateAboveANoiseFloor() =>
        Gen.Select(Gen.Double[2, 5], Gen.Int[10, 14], Gen.ULong, Gen.Bool).Seeded(Seed).Sample(
            (rate, digits, seed, isError) =>
            {
                double Error(double n) => Math.Pow(rate, -n) + Math.Pow(10, -digits) * new RandomKey(seed)[(long)n].Unit;
                var found = Of(UpTo(70), n => (isError ? 0 : 1) + Error(n), Plain with { Exact = isError ? 0 : null });
                Assert.Equal(ConvergenceKind.Geometric, found.Kind);
                Assert.Equal(1, found.Rate!.Value / rate, 0.05);
                Assert.Equal(digits, found.RoundOffFrom!.Value * Math.Log10(rate), 2.0);
            },
            iter: 300, threads: 1);

    [Fact]
    public void GivesNoFiguresForAnOscillation() => Gen.Select(Gen.Double[0.5, 3], Gen.Int[3, 30]).Seeded(Seed).Sample(
        (order, count) =>
        {
            var found = Of(UpTo(count), n => 2 + Math.Pow(-1, n) * Math.Pow(n, -order));
            Assert.Equal((ConvergenceKind.Oscillating, null, null, null), (found.Kind, found.Order, found.Extrapolated, found.Gci));
        },
        threads: 1);

    [Fact]
    public void NamesTheSeriesThatHaveNoOrder()
    {
        Assert.Equal(ConvergenceKind.TooShort, Of([1, 2], n => 1 / n).Kind);
        Assert.Equal(ConvergenceKind.TooShort, Of([], n => 1 / n).Kind);
        Assert.Equal(ConvergenceKind.Converged, Of(UpTo(5), _ => 3).Kind);
        Assert.Equal(ConvergenceKind.Converged, Of(UpTo(5), _ => 0, Plain with { Exact = 0 }).Kind);
        Assert.Equal(ConvergenceKind.Diverging, Of(UpTo(9), Math.Sqrt).Kind);
        Assert.Equal(ConvergenceKind.Diverging, Of([2, 4, 8, 16], Math.Log).Kind);
        Assert.Equal(ConvergenceKind.Staircase, Of(UpTo(15), n => 1 + Math.Pow(0.1, Math.Floor(n / 4))).Kind);
    }

    [Fact]
    public void SeesRoundOffGrowInAFiniteDifference()
    {
        var found = Of(UpTo(14).Select(k => Math.Pow(10, -k)), h => (Math.Exp(1 + h) - Math.E) / h, new("h", "f", true, 1e-4, Math.E));
        Assert.Equal(1, found.Order!.Value, 0.02);
        Assert.InRange(found.RoundOffFrom!.Value, 1e-10, 1e-6);
        Assert.Equal(1e-5, found.Cheapest!.Value.Setting, 1e-12);
    }

    private static IEnumerable<double> UpTo(int count) => Enumerable.Range(1, count).Select(n => (double)n);

    private static ConvergenceSeries Of(IEnumerable<double> settings, Func<double, double> output, ConvergenceRequest? request = null) =>
        ConvergenceAnalysis.Of(request ?? Plain, settings.Select(n => new Level(n, output(n))));
}
