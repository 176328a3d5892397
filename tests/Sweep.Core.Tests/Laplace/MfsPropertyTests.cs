using System.Numerics;
using CsCheck;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Core.Tests.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Tests.Laplace;

public class MfsPropertyTests
{
    private static readonly Point HoleCentre = new(0.15, -0.1), Probe = new(-0.4, 0.3);

    [Fact]
    public void KnownHarmonicFunction_IsRecovered_OnRandomGeometry() => Gen
        .Select(Similarity.Any, Gen.Int[2, 5], Gen.Double[0, 0.15], RandomShapes.Direction, Gen.Int[0, 2], Gen.Int[0, 2])
        .ForSeededCases(40, given =>
        {
            var (move, lobes, height, direction, outerKind, holeKind) = given;

            // u = Re f, so that ∇u is the conjugate of f′.
            static Complex Z(Point point) => new(point.X, point.Y);
            Complex Local(Point point) => Z(move.Undo(point));
            double U(Point point) => (Complex.Exp(Local(point)) + Complex.Log(Local(point) - Z(HoleCentre))).Real;
            Point Gradient(Point point)
            {
                Complex slope = Complex.Exp(Local(point)) + 1 / (Local(point) - Z(HoleCentre));
                return new Point(slope.Real, -slope.Imaginary).TurnedBy(Point.Direction(move.Angle)) / move.Scale;
            }

            Boundary<ScalarCondition> Given(Curve curve, int kind)
            {
                var (a, b) = (kind == 1 ? 0 : 1, kind == 0 ? 0 : move.Scale);
                return new(curve, new ScalarCondition(a, b, ScalarField.Of(
                    p => a * U(new(p.X, p.Y)) + b * Gradient(new(p.X, p.Y)).Dot(new(p.NormalX, p.NormalY)))));
            }

            var domain = Domain.Inside(
                Given(move.Flower(lobes, height, direction), outerKind), [Given(move.Ellipse(0.25, 0.2, HoleCentre), holeKind)]);
            var reference = new ReferenceValue(move.Of(new(0.6, 0.3)), U(move.Of(new(0.6, 0.3))));
            var solution = new LaplaceProblem(domain, reference: reference).Solve(new MfsSettings(Points: 256));
            var (value, gradient) = solution.At(move.Of(Probe));
            Assert.Equal(U(move.Of(Probe)), value, 1e-7);
            Assert.Equal(0, move.Scale * (gradient - Gradient(move.Of(Probe))).Length, 1e-7);
            Assert.Equal(-Math.Tau, solution.Fluxes[1], 1e-7);
        });

    [Fact]
    public void CoarseSolution_IsTheSame_MovedTurnedAndScaled()
    {
        // The fit is far from converged, so only a discretisation that moves with the problem gives the same answer.
        static double Solve(Similarity move) => new LaplaceProblem(Domain.Inside(
                new Boundary<ScalarCondition>(
                    move.Polygon(new(-1, -1), new(1, -1), new(1.3, 1), new(-1, 0.8)),
                    ScalarCondition.Dirichlet(ScalarField.Of(p => Math.Sin(3 * p.S))),
                    [("2", ScalarCondition.Neumann(1 / move.Scale))]),
                [new(move.Ellipse(0.3, 0.2, HoleCentre), new ScalarCondition(1, move.Scale, 2))]))
            .Solve(new MfsSettings(Points: 40)).At(move.Of(Probe)).Value;
        Similarity.Any.ForSeededCases(40, move => Assert.Equal(Solve(Similarity.None), Solve(move), 1e-8));
    }

    [Fact]
    public void SummingSources_AgreesWithTabulatingThem() => Gen.Int[1, 30].ForSeededCases(30, count =>
    {
        double[] strengths = [0.3, -1, 0.7, 2, -0.1];
        var (points, sources) = (Nodes.On(new Circle(1), count, true), new LogSources(Nodes.On(new Ellipse(2, 3), 5, true), 2));
        double[] summed = new double[3 * count], tabulated = new double[3 * count];
        using var workspace = new Workspace();
        sources.Accumulate(points, strengths, new Matrix(summed, count, 3), workspace);
        new TableOnly(sources).Accumulate(points, strengths, new Matrix(tabulated, count, 3), workspace);
        Assert.Equal(tabulated, summed, (a, b) => Math.Abs(a - b) < 1e-14);
    });

    private sealed class TableOnly(Basis inner) : Basis
    {
        public override int Count => inner.Count;

        public override void Apply(BoundaryOperator rows, Matrix result, Workspace workspace) =>
            inner.Apply(rows, result, workspace);
    }
}
