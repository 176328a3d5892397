using static Sweep.Numerics.Tests.Samples;

namespace Sweep.Numerics.Tests;

public class FunctionTests
{
    private static readonly double[] Special =
    [
        0, -0.0, 1, -1, double.Epsilon, 1e-310, 2.2250738585072014e-308, double.MaxValue, double.MinValue, double.NaN,
        double.PositiveInfinity, double.NegativeInfinity, 709.78, 709.79, -708.4, -745.1, -745.2, Math.Sqrt(2), Math.Sqrt(0.5),
    ];

    [Theory]
    [MemberData(nameof(Widths), MemberType = typeof(Samples))]
    public void Log_IsWithinOneUlp(int lanes) => AssertWithinOneUlp<Elementary.Logarithm>(lanes, Math.Log,
        [.. Special, .. Entries(150_000, 1).Select((u, i) => Math.Exp(u * (i % 3 == 0 ? 744 : i % 3 == 1 ? 1 : 1e-6)))]);

    [Theory]
    [MemberData(nameof(Widths), MemberType = typeof(Samples))]
    public void Exp_IsWithinOneUlp(int lanes) => AssertWithinOneUlp<Elementary.Exponential>(lanes, Math.Exp,
        [.. Special, .. Entries(150_000, 1).Select((u, i) => u * (i % 3 == 0 ? 750 : i % 3 == 1 ? 2 : 1e-6))]);

    [Theory]
    [MemberData(nameof(Widths), MemberType = typeof(Samples))]
    public void LogOfPositive_IsWithinThreeUlp(int lanes)
    {
        double[] x = [1, .. Entries(150_000, 1).Select((u, i) => Math.Exp(u * (i % 3 == 0 ? 700 : i % 3 == 1 ? 1 : 1e-6)))];
        Assert.DoesNotContain(x.Select(value => Math.Log(value)).Zip(Map<QuickLogarithm>(lanes, x)), pair =>
            !(Math.Abs(pair.Second - pair.First) <= 3 * (Math.BitIncrement(Math.Abs(pair.First)) - Math.Abs(pair.First))));
        Assert.All(Map<QuickLogarithm>(lanes, [double.NaN, double.PositiveInfinity]), value => Assert.True(double.IsNaN(value)));
    }

    [Fact]
    public void SpanFunctions_InvertEachOtherInPlace()
    {
        double[] x = Entries(37, 1);
        Elementary.Exp(x, x);
        Elementary.Log(x, x);
        AssertClose(Entries(37, 1), x, 5e-16);
        Assert.Throws<ArgumentOutOfRangeException>(() => Elementary.Log(x, new double[8]));
    }

    [Theory]
    [MemberData(nameof(Widths), MemberType = typeof(Samples))]
    public void Kernel_GivesTheSameBitsInEveryLaneAndTail(int lanes)
    {
        double[] x = [.. Entries(19, 1).Select(u => Math.Exp(6 * u))], whole = Map<Formula>(lanes, x);
        AssertClose(x.Select(s => Math.Sqrt(Math.Clamp(s, 0.1, 9)) / -s), whole, 0);
        double[] integrals = Map<SmoothPart>(lanes, x);
        for (int start = 0; start <= x.Length; start++)
        {
            Assert.Equal(whole[start..], Map<Formula>(lanes, x[start..]));
            Assert.Equal(integrals[start..], Map<SmoothPart>(lanes, x[start..]));
        }
    }

    [Theory]
    [MemberData(nameof(Widths), MemberType = typeof(Samples))]
    public void ExponentialIntegral_MatchesFortyDigitValues(int lanes)
    {
        // From mpmath's e1, rounded to doubles.
        (double S, double E1, double PlusLog)[] table =
        [
            (1e-300, 690.1983122333122, -0.5772156649015329),
            (1e-09, 20.146050173044877, -0.5772156639015329),
            (0.001, 6.331539364136149, -0.5762159148459877),
            (0.1, 1.8229239584193906, -0.47966113457465503),
            (0.5, 0.5597735947761608, -0.1333735857837845),
            (0.9, 0.26018393932599965, 0.15482342366817337),
            (1, 0.21938393439552029, 0.21938393439552029),
            (1.001, 0.2190164225274689, 0.22001592286055233),
            (1.5, 0.10001958240663265, 0.505484690514797),
            (2, 0.04890051070806112, 0.7420476912680064),
            (3.7, 0.005447824656770462, 1.3137806443069493),
            (8, 3.76656228439249e-05, 2.07947920730268),
            (15, 1.918627892147867e-08, 2.708050220288489),
            (33, 1.3713843484487465e-16, 3.4965075614664802),
            (39.9, 1.1486162825327077e-19, 3.686376323895818),
            (40.1, 9.358262000726471e-20, 3.6913763343125234),
            (100, 3.683597761682032e-46, 4.605170185988092),
            (650, 7.852479222733941e-286, 6.476972362889683),
        ];
        double[] s = [.. table.Select(row => row.S)], e1 = Map<Integral>(lanes, s), smooth = Map<SmoothPart>(lanes, s);
        for (int i = 0; i < table.Length; i++)
        {
            Assert.Equal(table[i].E1, e1[i], 1e-15 * table[i].E1);
            Assert.Equal(table[i].PlusLog, smooth[i], 1e-15 * Math.Max(1, table[i].PlusLog));
        }
        Assert.Equal([double.PositiveInfinity, 0], Map<Integral>(lanes, [0, double.PositiveInfinity]));
        Assert.Equal([-MathNet.Numerics.Constants.EulerMascheroni], Map<SmoothPart>(lanes, [0]));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(7)]
    [InlineData(24)]
    [InlineData(301)]
    [InlineData(1500)]
    public void GaussLegendre_IsExactUpToItsDegree(int count)
    {
        var rule = GaussLegendre.Rule(count);
        double[] nodes = rule.Nodes.ToArray();
        Assert.Equal(nodes.Order(), nodes);
        for (int degree = 0; degree < 2 * count; degree += 1 + count / 20)
        {
            double[] powers = [.. nodes.Select(x => Math.Pow(x, degree))];
            Assert.Equal(degree % 2 == 0 ? 2.0 / (degree + 1) : 0, Vectors.Dot(powers, rule.Weights), 1e-14);
        }
    }

    private static void AssertWithinOneUlp<TFunction>(int lanes, Func<double, double> oracle, double[] x)
        where TFunction : struct, ILaneFunction => Assert.DoesNotContain(x.Zip(Map<TFunction>(lanes, x)), pair =>
    {
        double expected = oracle(pair.First);
        return double.IsFinite(expected) && expected != 0
            ? !(pair.Second >= Math.BitDecrement(expected) && pair.Second <= Math.BitIncrement(expected))
            : !expected.Equals(pair.Second);
    });

    private static double[] Map<TFunction>(int lanes, double[] x)
        where TFunction : struct, ILaneFunction
    {
        var result = new double[x.Length];
        var kernel = new LaneFunction.Kernel<TFunction>(x, result);
        switch (lanes)
        {
            case 8: Lanes.Run<Lanes512, LaneFunction.Kernel<TFunction>>(x.Length, kernel); break;
            case 4: Lanes.Run<Lanes256, LaneFunction.Kernel<TFunction>>(x.Length, kernel); break;
            case 2: Lanes.Run<Lanes128, LaneFunction.Kernel<TFunction>>(x.Length, kernel); break;
            default: Lanes.Run<Lanes1, LaneFunction.Kernel<TFunction>>(x.Length, kernel); break;
        }
        return result;
    }

    private readonly struct Formula : ILaneFunction
    {
        public static T Of<T>(T x)
            where T : unmanaged, ILanes<T> => T.Sqrt(T.Min(T.Max(x, 0.1), 9)) / -x;
    }

    private readonly struct QuickLogarithm : ILaneFunction
    {
        public static T Of<T>(T x)
            where T : unmanaged, ILanes<T> => Elementary.LogOfPositive(x);
    }

    private readonly struct Integral : ILaneFunction
    {
        public static T Of<T>(T x)
            where T : unmanaged, ILanes<T> => ExponentialIntegral.E1(x);
    }

    private readonly struct SmoothPart : ILaneFunction
    {
        public static T Of<T>(T x)
            where T : unmanaged, ILanes<T> => ExponentialIntegral.E1PlusLog(x);
    }
}
