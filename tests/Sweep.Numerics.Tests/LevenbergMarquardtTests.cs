using CsCheck;

namespace Sweep.Numerics.Tests;

public sealed class LevenbergMarquardtTests : IDisposable
{
    private static readonly LevenbergMarquardt Rosenbrock = Of(2, x => [10 * (x[1] - x[0] * x[0]), 1 - x[0]]);

    private readonly Workspace workspace = new();

    public void Dispose() => workspace.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Rosenbrock_ReachesItsZero(bool exact)
    {
        static void Derivatives(ReadOnlySpan<double> x, Matrix j) => (j[0, 0], j[0, 1], j[1, 0]) = (-20 * x[0], 10, -1);
        var minimum = (Rosenbrock with { Jacobian = exact ? Derivatives : null }).Minimize([-1.2, 1], workspace);
        Assert.True(minimum.Converged);
        Assert.All(minimum.Point, x => Assert.Equal(1, x, 1e-8));
        Assert.Equal(minimum.History.OrderDescending(), minimum.History);
        Assert.Equal(0, workspace.BytesInUse);
    }

    // Problem 6 of Moré, Garbow and Hillstrom, "Testing Unconstrained Optimization Software".
    [Fact]
    public void JennrichAndSampson_ReachesAMinimumThatIsNotZero()
    {
        var minimum = Of(10, x => [.. Enumerable.Range(1, 10).Select(i => 2 + 2 * i - Math.Exp(i * x[0]) - Math.Exp(i * x[1]))])
            .Minimize([0.3, 0.4], workspace);
        Assert.True(minimum.Converged);
        Assert.Equal(124.362, minimum.ResidualNorm * minimum.ResidualNorm, 1e-3);
        Assert.All(minimum.Point, x => Assert.Equal(0.2578, x, 1e-4));
    }

    [Fact]
    public void Decay_IsRecoveredInAnyUnits() => Gen.Select(Gen.Int[-9, 9], Gen.Int[-9, 9], Gen.Double[0.3, 3]).ForAll(30, sample =>
    {
        using var own = new Workspace();
        var (height, rate) = (Math.Pow(10, sample.Item1), Math.Pow(10, sample.Item2));
        var minimum = Of(8, x => [.. Enumerable.Range(0, 8).Select(t => x[0] * Math.Exp(-x[1] * t / rate) - height * Math.Exp(-t))])
            .Minimize([sample.Item3 * height, rate / sample.Item3], own);
        Assert.True(minimum.Converged);
        Assert.Equal(1, minimum.Point[0] / height, 1e-8);
        Assert.Equal(1, minimum.Point[1] / rate, 1e-8);
    });

    [Fact]
    public void Bounds_HoldOneUnknownAndLeaveTheOtherFree()
    {
        var bounded = Rosenbrock with
        {
            Bounds = [(-1, 0.5), (-9, 9)],
            Residuals = (x, r) => x[0] is >= -1 and <= 0.5 ? Rosenbrock.Residuals(x, r) : throw new InvalidOperationException(),
        };
        var minimum = bounded.Minimize([-1.2, 1], workspace);
        Assert.Equal(StopReason.SmallGradient, minimum.Reason);
        Assert.Equal(0.5, minimum.Point[0]);
        Assert.Equal(0.25, minimum.Point[1], 1e-6);
    }

    [Fact]
    public void InfeasibleSteps_AreRejected()
    {
        var minimum = Of(1, x => [Math.Log(x[0])]).Minimize([1000], workspace);
        Assert.True(minimum.Converged);
        Assert.Equal(1, minimum.Point[0], 1e-8);
    }

    [Fact]
    public void AWallBeforeTheMinimum_IsNotConvergence()
    {
        var walled = new LevenbergMarquardt(1, (x, r) => (r[0] = x[0] - 1) >= 1);
        var minimum = walled.Minimize([5], workspace);
        Assert.Equal(StopReason.Stalled, minimum.Reason);
        Assert.InRange(minimum.Point[0], 2, 2.001);
        Assert.Equal(StopReason.InfeasibleStart, walled.Minimize([0], workspace).Reason);
    }

    [Fact]
    public void RestrainedSteps_RunOut()
    {
        var slow = Of(1, x => [x[0] - 100]) with { Restrain = (_, step) => step[0] = Math.Min(step[0], 1), MostIterations = 3 };
        var minimum = slow.Minimize([0], workspace);
        Assert.Equal((StopReason.IterationLimit, false, 3, 3.0), (minimum.Reason, minimum.Converged, minimum.Iterations, minimum.Point[0]));
    }

    [Fact]
    public void FewerResidualsThanUnknowns_AreMet()
    {
        var circle = Of(1, x => [x[0] * x[0] + x[1] * x[1] - 1]) with { ResidualTolerance = 1e-6 };
        var minimum = circle.Minimize([3, 4, 5], workspace);
        Assert.Equal((StopReason.SmallResidual, 5.0), (minimum.Reason, minimum.Point[2]));
    }

    [Fact]
    public void Cancellation_StopsTheSearch()
    {
        using var cancelled = new Workspace(cancellation: new(canceled: true));
        Assert.Throws<OperationCanceledException>(() => Rosenbrock.Minimize([-1.2, 1], cancelled));
    }

    private static LevenbergMarquardt Of(int count, Func<double[], double[]> residuals) =>
        new(count, (x, values) => residuals(x.ToArray()).AsSpan().TryCopyTo(values));
}
