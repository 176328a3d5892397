using Special = MathNet.Numerics.SpecialFunctions;

namespace Sweep.Numerics.Tests;

public class BesselTests
{
    // From 1e-9 to 600, and both sides of each change of formula. Shuffled, so that lanes take different branches.
    private static readonly double[] Arguments =
    [
        .. Samples.Entries(1500, 1).Select(t => 10 + 10 * t),
        .. Samples.Entries(500, 2).Select(t => Math.Exp(13.5 * t - 7.1)),
        .. new[] { 2.0, 6, 8 }.SelectMany(edge => new[] { Math.BitDecrement(edge), edge, Math.BitIncrement(edge) }),
    ];

    [Fact]
    public void JAndY_MatchMathNet()
    {
        double[][] values = [.. Enumerable.Range(0, 4).Select(_ => new double[Arguments.Length])];
        Bessel.JY(Arguments, values[0], values[1], values[2], values[3]);
        foreach (var (i, x) in Arguments.Index())
        {
            for (int order = 0; order < 2; order++)
            {
                double j = Special.BesselJ(order, x), y = Special.BesselY(order, x);
                Assert.Equal(j, values[order][i], 1e-14 * (x < 1 ? j : double.Hypot(j, y)));
                Assert.Equal(y, values[2 + order][i], 1e-14 * double.Hypot(j, y));
            }
        }
    }

    [Fact]
    public void IAndK_MatchMathNet()
    {
        double[][] values = [.. Enumerable.Range(0, 4).Select(_ => new double[Arguments.Length])];
        Bessel.I(Arguments, values[0], values[1]);
        Bessel.K(Arguments, values[2], values[3]);
        foreach (var (i, x) in Arguments.Index())
        {
            for (int order = 0; order < 2; order++)
            {
                Assert.Equal(1, values[order][i] / Special.BesselI(order, x), 1e-14);
                Assert.Equal(1, values[2 + order][i] / Special.BesselK(order, x), 1e-14);
            }
        }
    }

    [Fact]
    public void K_UnderflowsToZero()
    {
        double[] values = [1, 1];
        Bessel.K([800, 1e9], values, []);
        Assert.Equal([0, 0], values);
    }

    [Fact]
    public void SinCos_MatchesMath()
    {
        foreach (double x in Samples.Entries(4000, 3).Select((t, i) => t * Math.Pow(10, i % 7)))
        {
            Trigonometry.SinCos<Lanes1>(x, out var sine, out var cosine);
            Assert.Equal(Math.Sin(x), Lanes1.Sum(sine), 3e-16);
            Assert.Equal(Math.Cos(x), Lanes1.Sum(cosine), 3e-16);
        }
    }

    [Fact]
    public void Atan2_MatchesMath()
    {
        foreach (double[] point in Samples.Entries(8000, 4).Concat([0, 1, 0, -1, 1, 0, -1, 0, 1, 1, -0.0, -1]).Chunk(2))
        {
            Assert.Equal(Math.Atan2(point[0], point[1]), Lanes1.Sum(Trigonometry.Atan2<Lanes1>(point[0], point[1])), 1e-15);
        }
    }
}
