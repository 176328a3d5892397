using System.Numerics;
using Sweep.Core.Methods.Sloshing;
using Sweep.Core.Problems.Sloshing;
using Sweep.Core.Stepping;
using Sweep.Modeling;
using Sweep.Numerics;
using static Sweep.Core.Tests.Sloshing.Tanks;

namespace Sweep.Core.Tests.Sloshing;

public class RefusalTests
{
    [Theory]
    [InlineData("not convex", new[] { 0, 0, 0, -1, 0.5, -0.5, 1, -1, 1, 0 })]
    [InlineData("not convex", new double[] { 0, 0, 1, -1, 0, -1, 1, 0 })]
    [InlineData("not a waterline", new double[] { 0, 1, 0, 0, 1, 0, 1, 1 })]
    [InlineData("not under water", new double[] { 0, 0, 0, 1, 1, 1, 1, 0 })]
    [InlineData("twice", new double[] { 0, 0, 0, -1, 0, -1, 1, 0 })]
    public void BadTank_IsRefused(string cause, double[] walls) =>
        AssertRefused(cause, () => new Tank(walls.Chunk(2).Select(pair => new Complex(pair[0], pair[1]))));

    [Theory]
    [InlineData("detached", 0.2, -0.4, 0.2, -0.2)]
    [InlineData("Swap", 0.2, -0.2, 0.2, -0.5)]
    [InlineData("surface", 0.2, -0.5, 0.2, 0)]
    [InlineData("outside", 0.2, -0.6, 0.2, -0.2)]
    [InlineData("both ends", 0.1, -0.5, 0.3, -0.5)]
    [InlineData("no length", 0.2, -0.5, 0.2, -0.5)]
    [InlineData("meets baffle 1", 0, -0.3, 0.7, -0.3)]
    [InlineData("meets baffle 1", 0, -0.3, 0.5, -0.3)]
    public void BadBaffle_IsRefused(string cause, double x0, double y0, double x1, double y1) => AssertRefused(
        cause, () => (Named("mid") with { Baffles = [Named("mid").Baffles[0], new(new(x0, y0), new(x1, y1))] }).Solve());

    [Fact]
    public void BadSettings_AreRefused()
    {
        AssertRefused("at least 1", () => Named("plain").Solve(new() { DissipationFactor = 0.5 }));
        AssertRefused("fewer than 2", () => Named("plain").Solve(new() { DissipationFactor = 2000 }));
        AssertRefused("`points`", () => Named("plain").Solve(new() { Points = 30 }));
        AssertRefused("`wall_points`", () => Named("plain").Solve(new() { WallPoints = 59 }));
        AssertRefused("unstable", () => Named("plain").Solve(new() { TimeStep = 0.1 }));
        AssertRefused("steps", () => Named("plain").Until(1e300).Solve());
    }

    [Fact]
    public void BadStartOrProbe_IsRefused()
    {
        AssertRefused("outside the tank", () => (Named("mid") with { Probes = [("a", new(0.5, -0.6))] }).Solve());
        AssertRefused("on a baffle", () => (Named("mid") with { Probes = [("a", new(0.5, -0.3))] }).Solve());
        AssertRefused("uncovered", () => (Named("shelf") with { InitialElevation = x => -0.12 * Math.Cos(Math.PI * x) }).Solve());
        AssertRefused("foot", () => (Named("plain") with { InitialElevation = x => 1.2 * (x - 0.5) }).Solve());
        AssertRefused("undefined", () => (Named("plain") with { InitialElevation = x => Math.Sqrt(x - 0.5) }).Solve());
        AssertRefused("`forcing`", () => (Named("plain") with { Forcing = t => Math.Sin(t) / t }).Solve());
    }

    [Fact]
    public void UndefinedForcing_StopsTheRun() => Assert.Equal(
        new Breakdown(0.12, "`forcing` is undefined"),
        (Named("plain") with { Forcing = t => Math.Sqrt(0.105 - t) }).Solve().Breakdown);

    [Fact]
    public void Cancellation_StopsWithinAStep()
    {
        using var source = new CancellationTokenSource();
        using var workspace = new Workspace(cancellation: source.Token);
        double reached = 0;
        double CancelLate(double t)
        {
            if ((reached = t) > 0.1)
            {
                source.Cancel();
            }

            return 0;
        }

        Assert.Throws<OperationCanceledException>(
            () => SloshingSolver.Solve(Named("plain") with { Forcing = CancelLate }, new(), workspace));
        Assert.Equal(0.12, reached);
    }

    private static void AssertRefused(string words, Func<object> attempt) =>
        Assert.Contains(words, Assert.Throws<ProblemException>(attempt).Message);
}
