using CsCheck;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.NullField;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Torsion;
using Sweep.Core.Tests.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Tests.Torsion;

public class PropertyTests
{
    [Fact]
    public void OneInclusion_MatchesMuskhelishvilisSeries_AnywhereAndAtAnyScale() => Gen
        .Select(Similarity.Any, Gen.Double[0.05, 0.7], Gen.Double[0.1, 0.8], Gen.Double[-4, 6])
        .ForSeededCases(60, given =>
        {
            var (move, a, eccentricity, power) = given;
            double e = eccentricity * (1 - a), stiffness = Math.Pow(10, power);
            var bar =
                Domain.Inside(new BarPart(move.Circle(1, default), 3), [], [new(move.Circle(a, new(e, 0)), 3 * stiffness)]);
            using var workspace = new Workspace();
            double rigidity = TorsionNullField.Solve(new(bar), 60, workspace).Rigidity;
            Assert.Equal(1, rigidity / (3 * Math.Pow(move.Scale, 4) * ExactRigidity(a, e, stiffness)), 1e-9);
        });

    [Fact]
    public void Fields_MoveTurnAndScaleWithTheBar()
    {
        Matrix home = Fields(Similarity.None);
        Similarity.Any.ForSeededCases(20, move =>
        {
            Matrix moved = Fields(move);
            for (int i = 0; i < home.Rows; i++)
            {
                Point stress = new Point(home[i, 1], home[i, 2]).TurnedBy(Point.Direction(move.Angle));
                Assert.Equal(home[i, 0], moved[i, 0] / (move.Scale * move.Scale), 1e-9);
                Assert.Equal(0, (new Point(moved[i, 1], moved[i, 2]) / move.Scale - stress).Length, 1e-8);
            }
        });
    }

    [Fact]
    public void Solving_HonoursTheMemoryLimitAndCancellation()
    {
        var problem = new TorsionProblem(Domain.Inside(new BarPart(new Circle(1), 1)));
        using Workspace small = new(1 << 16), cancelled = new(cancellation: new CancellationToken(true));
        Assert.Throws<MemoryLimitException>(() => TorsionNullField.Solve(problem, 200, small));
        Assert.Throws<OperationCanceledException>(() => TorsionNullField.Solve(problem, 20, cancelled));
    }

    private static Matrix Fields(Similarity move)
    {
        var bar = Domain.Inside(
            new BarPart(move.Circle(1, default), 1),
                [new(move.Circle(0.2, new(-0.4, 0.2)))], [new(move.Circle(0.3, new(0.4, -0.1)), 7)]);
        using var workspace = new Workspace();
        var values = new Matrix(new double[8], 2, 4);
        TorsionNullField.Solve(new(bar), 50, workspace).Evaluate(
            PointSet.Of(move.Of(new(0, 0.6)), move.Of(new(0.5, 0))), values, workspace);
        return values;
    }

    // Chen and Lee, Eq. 48, for R = μ₀ = 1.
    private static double ExactRigidity(double a, double e, double kappa)
    {
        double nu = (1 - kappa) / (1 + kappa);
        double s = e / Math.Sqrt(Math.Pow(1 - a * a, 2) - 2 * e * e * (1 + a * a) + Math.Pow(e, 4));
        double P(double r) => 2 * r / (Math.Sqrt(1 + 4 * r * r * s * s) + 1);
        double alpha = Math.Pow(P(a) / P(1), 2), square = P(a) * P(a);
        double sum =
            Enumerable.Range(1, 500).Sum(j => Math.Pow(alpha * nu, j) / Math.Pow(1 - s * s * square * Math.Pow(alpha, j), 2));
        return Math.PI * (0.5 + (kappa - 1) * (Math.Pow(a, 4) / 2 + a * a * e * e * (1 + nu)) - 2 * e * e * nu * square * sum);
    }
}
