using CsCheck;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.RegularizedSources;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Stokes;
using Sweep.Core.Tests.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Tests.Stokes;

public class PropertyTests
{
    private static readonly Point Probe = new(-0.4, 0.3);

    /// <summary>The box around a turned shape differs, so the kernel length is given.</summary>
    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void Flow_MovesTurnsAndScalesWithItsRegion(bool withHole, bool withTraction)
    {
        Matrix Solve(Similarity move) => FlowAtProbe(
            move, move.Polygon(new(-1, -1), new(1, -1), new(1, 1), new(-1, 1)),
                withHole, withTraction, new() { Points = 80, KernelLength = 6 * move.Scale });
        Matrix home = Solve(Similarity.None);
        Similarity.Any.ForSeededCases(10, move =>
        {
            Matrix moved = Solve(move);
            Point velocity = new Point(home[0, 0], home[0, 1]).TurnedBy(Point.Direction(move.Angle));
            Assert.Equal(0, (new Point(moved[0, 0], moved[0, 1]) - velocity).Length, 1e-7);
            Assert.Equal(home[0, 4], moved[0, 4] * move.Scale, 1e-6);
        });
    }

    [Fact]
    public void KnownFlow_IsApproachedAtFirstOrder_OnRandomShapes() => Gen
        .Select(Similarity.Any, Gen.Int[2, 5], Gen.Double[0, 0.15], RandomShapes.Direction, Gen.Bool, Gen.Enum<Blob>())
        .ForSeededCases(12, given =>
        {
            var (move, lobes, height, direction, withTraction, blob) = given;
            double Error(int points)
            {
                Matrix flow = FlowAtProbe(
                    move, move.Flower(lobes, height, direction), true, withTraction, new() { Points = points, Blob = blob });
                return (new Point(flow[0, 0], flow[0, 1]) - Velocity(Probe).TurnedBy(Point.Direction(move.Angle))).Length;
            }

            Assert.InRange(Error(320), 0, Math.Min(0.01, 0.4 * Error(80)));
        });

    [Fact]
    public void Solving_HonoursTheMemoryLimitAndCancellation()
    {
        var problem =
            new StokesProblem(Domain.Inside(new Boundary<StokesCondition>(new Circle(1), StokesCondition.Velocity(1, 0))));
        using Workspace small = new(1 << 24), cancelled = new(cancellation: new CancellationToken(true));
        Assert.Throws<MemoryLimitException>(() => BlobFlow.Solve(problem, new() { Points = int.MaxValue }, small));
        Assert.Throws<OperationCanceledException>(() => BlobFlow.Solve(problem, new(), cancelled));
    }

    // v = (y², x²), with p = 2μ(x + y) and a shear stress of the same size.
    private static Point Velocity(Point at) => new(at.Y * at.Y, at.X * at.X);

    private static Point Traction(Point at, Point normal) => 2 * (at.X + at.Y) * (new Point(normal.Y, normal.X) - normal);

    private static Matrix FlowAtProbe(Similarity move, Curve outer, bool withHole, bool withTraction, BlobSettings settings)
    {
        const double Viscosity = 2;
        StokesCondition Condition(Given kind)
        {
            Point Data(Place place)
            {
                Point at = move.Undo(new(place.X, place.Y));
                Point normal = new Point(place.NormalX, place.NormalY).TurnedBy(Point.Direction(-move.Angle));
                return (kind == Given.Velocity ? Velocity(at) : Viscosity / move.Scale * Traction(at, normal)).TurnedBy(
                    Point.Direction(move.Angle));
            }

            return new(new(kind, ScalarField.Of(place => Data(place).X)), new(kind, ScalarField.Of(place => Data(place).Y)));
        }

        Boundary<StokesCondition> hole =
            new(move.Ellipse(0.3, 0.2, new(0.2, -0.1)), Condition(withTraction ? Given.Traction : Given.Velocity));
        var domain = Domain.Inside(new Boundary<StokesCondition>(outer, Condition(Given.Velocity)), withHole ? [hole] : []);
        using var workspace = new Workspace();
        var values = new Matrix(new double[9], 1, 9);
        BlobFlow.Solve(new(domain, Viscosity), settings, workspace).Evaluate(PointSet.Of(move.Of(Probe)), values, workspace);
        return values;
    }
}
