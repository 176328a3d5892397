namespace Sweep.Core.Geometry.Space;

/// <summary>
/// A level plane, as the surface of all that lies below it. Nodes cover only a rectangle of it, whose size a method chooses.
/// Its box reaches half as far down as the rectangle reaches sideways.
/// </summary>
/// <param name="middle">The middle of the rectangle.</param>
/// <param name="reach">Half the sides of the rectangle.</param>
internal sealed class Sheet(Point3 middle, Point reach) : Surface
{
    private const int QuadratureCuts = 24;

    public Point3 Middle => middle;

    public override string Kind => "plane";

    public override Point3 HalfSides { get; } = new(reach.X, reach.Y, Math.Min(reach.X, reach.Y) / 4);

    public override Point3 Centre => middle - new Point3(0, 0, HalfSides.Z);

    public override double Area => 4 * reach.X * reach.Y;

    private Panel Whole => new Panel(new(-1, -1, 0), new(1, -1, 0), new(1, 1, 0), new(-1, 1, 0))
        .Moved(corner => middle + corner.Times(HalfSides));

    /// <summary>The ends of some panels from -1 to 1, each <paramref name="growth"/> times as wide as its inner neighbour.</summary>
    public static double[] Edges(int panels, double growth)
    {
        double[] widths = [.. Enumerable.Range(0, panels).Select(j => Math.Pow(growth, Math.Abs(j - (panels - 1) / 2.0)))];
        return [.. Enumerable.Range(0, panels + 1).Select(j => (widths[..j].Sum() - widths[j..].Sum()) / widths.Sum())];
    }

    public override double Depth(Point3 point) => middle.Z - point.Z;

    public override Point3 Onto(Point3 point) => point with { Z = middle.Z };

    public override Patch[] Divide(int count) => Centres((int)Math.Sqrt(count));

    public override Patch[] Between(int count) => Centres(2 * (int)Math.Sqrt(count));

    public override Patch[] Quadrature()
    {
        var rule = Panel.Rule(4);
        return [.. from panel in Whole.Cut(QuadratureCuts, QuadratureCuts) from at in rule select panel.Patch(at.U, at.V, at.Weight)];
    }

    /// <summary>Equal panels along x; along y each is <paramref name="growth"/> times the one before, away from the middle.</summary>
    public QuadMesh Mesh(int alongX, int alongY, double growth)
    {
        double[] edges = Edges(alongY, growth);
        Point3 Corner(int side, int j) => middle + new Point3(side * reach.X, edges[j] * reach.Y, 0);
        return new([.. Enumerable.Range(0, alongY)
            .SelectMany(j => new Panel(Corner(-1, j), Corner(1, j), Corner(1, j + 1), Corner(-1, j + 1)).Cut(alongX, 1))]);
    }

    private Patch[] Centres(int cuts) => [.. Whole.Cut(cuts, cuts).Select(part => part.Patch(0.5, 0.5, 1))];
}
