using CsCheck;
using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Tests.Geometry;

public class CurveTests
{
    private static readonly Point[] LShape = [new(0, 0), new(2, 0), new(2, 1), new(1, 1), new(1, 2), new(0, 2)];

    [Theory]
    [InlineData(1)]
    [InlineData(-1)]
    public void EllipseFromFormulas_HasExactNormalsAndCurvature(int direction)
    {
        foreach (var curve in new Curve[]
        {
            new ParametricCurve("2*cos(s)", $"{direction}*sin(s)"),
            new PolarCurve("2/sqrt(cos(theta)^2 + 4*sin(theta)^2)"),
            new Ellipse(2, 1),
        })
        {
            // The direction of a formula must not matter; here it also chooses the side of the region.
            var nodes = Nodes.On(curve, 128, regionIsInside: direction > 0);
            for (int i = 0; i < nodes.Count; i++)
            {
                var gradient = new Point(nodes[i].X / 4, nodes[i].Y);
                Assert.Equal(0, (nodes.Normal(i) - direction / gradient.Length * gradient).Length, 1e-14);
                Assert.Equal(direction / (4 * Math.Pow(gradient.Length, 3)), nodes.Curvature.Span[i], 1e-13);
            }

            Assert.Equal(9.688448220547675, nodes.Weights.ToArray().Sum(), 1e-12); // 8 E(m = 3/4)
            Assert.Equal(Math.Tau, curve.Area, 1e-12);
        }
    }

    [Fact]
    public void Polygon_InEitherDirection_ObeysTheDivergenceTheorem()
    {
        foreach (var polygon in new Polygon[] { new(LShape), new([.. LShape.Reverse()]), new([.. LShape, LShape[0]]) })
        {
            var nodes = Nodes.On(polygon, 37, regionIsInside: true);
            Assert.Equal(3, Enumerable.Range(0, 37).Sum(i => nodes[i].Dot(nodes.Normal(i)) * nodes.Weights.Span[i]) / 2, 1e-13);
            Assert.Equal(0, (polygon.Centroid - new Point(5.0 / 6, 5.0 / 6)).Length, 1e-13);
        }
    }

    [Fact]
    public void Rectangle_HasNodesAtMidpointsOfEqualPieces_FromTheBottom()
    {
        var nodes = Nodes.On(Polygon.Rectangle(0, 2, 0, 1), 6, regionIsInside: true);
        Point[] expected = [new(0.5, 0), new(1.5, 0), new(2, 0.5), new(1.5, 1), new(0.5, 1), new(0, 0.5)];
        Assert.All(expected, (point, i) => Assert.Equal(0, (nodes[i] - point).Length, 1e-14));
        Assert.Equal([0, 0, 1, 2, 2, 3], nodes.Side.ToArray());
    }

    [Fact]
    public void PolygonNodes_MoveWithThePolygon() => Gen.Select(Similarity.Any, Gen.Int[6, 200]).ForSeededCases(100, given =>
    {
        var (move, count) = given;
        Nodes plain = Nodes.On(new Polygon(LShape), count, true), moved = Nodes.On(move.Polygon(LShape), count, true);
        Assert.All(Enumerable.Range(0, count), i => Assert.Equal(0, (move.Undo(moved[i]) - plain[i]).Length, 1e-10));
    });

    [Fact]
    public void FreshPoints_AreFourBetweenEachPairOfNodes()
    {
        var fresh = new Border(new Circle(1), Role.Outer).FreshPoints(8);
        var fifths = Enumerable.Range(0, 40).Where(i => i % 5 != 0).Select(i => Math.Tau * i / 40);
        Assert.Equal(fifths, fresh.S.ToArray(), (a, b) => Math.Abs(a - b) < 1e-14);
    }

    [Fact]
    public void Locate_DecidesAHairFromTheCurve_AtAnyScale() =>
        Gen.Select(Similarity.Any, Gen.Int[2, 9], Gen.Double[0, 7], RandomShapes.Direction).ForSeededCases(100, given =>
        {
            var (move, lobes, angle, direction) = given;
            var curve = move.Flower(lobes, 0.3, direction);
            Position At(double factor) => curve.Locate(
                move.Of(factor * (1 + 0.3 * Math.Cos(lobes * angle)) * Point.Direction(angle)), curve.Tolerance);
            Assert.Equal(
                [Position.Inside, Position.Inside, Position.On, Position.Outside],
                new[] { 0.5, 1 - 1e-8, 1, 1 + 1e-8 }.Select(At));
        });

    [Fact]
    public void Incircle_OfABentShape_IsDeepInside()
    {
        // The largest circle in the L touches its two long sides and its inner corner.
        Assert.InRange(new Polygon(LShape).Incircle.Radius, 0.9 * (2 - Math.Sqrt(2)), 2 - Math.Sqrt(2));
    }

    [Theory]
    [InlineData("cos(s)", "sin(2*s)", "meets itself")]
    [InlineData("cos(2*s)", "sin(2*s)", "meets itself")]
    [InlineData("cos(s)", "0", "meets itself")]
    [InlineData("cos(s/2)", "sin(s/2)", "open")]
    [InlineData("cos(s)^3", "sin(s)^3", "stands still")]
    [InlineData("1", "2", "cannot resolve")]
    [InlineData("sqrt(cos(s))", "sin(s)", "no finite value")]
    public void BadCurve_IsRefused(string x, string y, string cause) =>
        Assert.Contains(cause, Assert.Throws<ProblemException>(() => new ParametricCurve(x, y)).Cause);

    [Theory]
    [InlineData("sides 1 and 3", 0, 0, 1, 1, 1, 0, 0, 1)]
    [InlineData("vertices 2 and 3", 0, 0, 1, 0, 1, 0, 0, 1)]
    [InlineData("no area", 0, 0, 1, 1, 3, 3)]
    [InlineData("cross or touch", 0, 0, 2, 0, 1, 0, 1, 1)]
    [InlineData("fewer than 3", 0, 0, 1, 0, 0, 0)]
    public void BadPolygon_IsRefused(string cause, params int[] coordinates) => Assert.Contains(
        cause,
        Assert.Throws<ProblemException>(() => new Polygon([.. coordinates.Chunk(2).Select(p => new Point(p[0], p[1]))])).Cause);
}
