using CsCheck;
using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Tests.Geometry;

public class RegionTests
{
    [Fact]
    public void Hole_IsRefusedWhenItTouches_AndNotBefore_AtAnyScale() => Similarity.Any.ForSeededCases(25, move =>
    {
        // Each outer curve passes through (1.2, 0), and each hole reaches to 1.2 - gap.
        Curve[] outers =
        [
            move.Circle(1.2, default),
            move.Ellipse(1.2, 1, default),
            move.Flower(3, 0.2),
            move.Polygon(new(-1, -1), new(1.2, -1), new(1.2, 1), new(-1, 1)),
        ];
        Func<double, Curve>[] holes =
        [
            gap => move.Circle(0.2, new(1 - gap, 0)),
            gap => move.Ellipse(0.3, 0.1, new(0.9 - gap, 0)),
            gap => move.Polygon(new(1.2 - gap, 0), new(0.5, 0.2), new(0.5, -0.2)),
        ];
        foreach (var (outer, hole) in outers.SelectMany(outer => holes.Select(hole => (outer, hole))))
        {
            Assert.Equal(2, Region.Inside(outer, [hole(1e-8)]).Borders.Count);
            foreach (double gap in new[] { 0, -1e-8, -0.1 })
            {
                Assert.Contains("hole 1 touches or crosses the outer boundary", Cause(() => Region.Inside(outer, [hole(gap)])));
            }
        }
    });

    [Fact]
    public void MisplacedCurves_AreNamed()
    {
        Curve outer = Polygon.Rectangle(-2, 2, -2, 2), large = new Ellipse(1, 0.8), small = new Circle(0.1);
        Assert.Equal("hole 1 lies inside hole 2", Cause(() => Region.Inside(outer, [small, large])));
        Assert.Equal("inclusion 1 lies inside hole 1", Cause(() => Region.Inside(outer, [large], [small])));
        Assert.Equal("hole 1 surrounds the outer boundary", Cause(() => Region.Inside(small, [large])));
        Assert.Equal("hole 1 lies outside the outer boundary", Cause(() => Region.Inside(outer, [new Circle(1, new(9, 0))])));
        Assert.Equal("body 2 lies inside body 1", Cause(() => Region.Outside(large, small)));
        Assert.Contains("near (1, 0)", Cause(() => Region.Outside(new Circle(1), new Circle(1, new(2, 0)))));
        Assert.Contains("touches", Cause(() => Region.Outside(large, large)));
    }

    [Fact]
    public void Region_ContainsItsBoundaryAndInclusions_ButNotItsHoles()
    {
        var region = Region.Inside(new Circle(1), [new Circle(0.2, new(0.5, 0))], [new Circle(0.2, new(-0.5, 0))]);
        Assert.All(
            new Point[] { new(0.7071068, 0.7071068), new(0.7, 0), new(-0.5, 0) }, point => Assert.True(region.Contains(point)));
        Assert.All(new Point[] { new(0.5, 0), new(1.00001, 0) }, point => Assert.False(region.Contains(point)));
    }

    [Fact]
    public void InteriorPoints_AreAHundred_EvenInAThinRing()
    {
        var points = Region.Inside(new Circle(1), [new Circle(0.99)]).InteriorPoints;
        Assert.Equal(100, points.Count);
        Assert.All(Enumerable.Range(0, 100), i => Assert.InRange(points[i].Length, 0.99, 1));
    }

    private static string Cause(Func<Region> make) => Assert.Throws<ProblemException>(make).Cause;
}
