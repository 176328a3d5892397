using System.Numerics;
using Sweep.Core.Geometry;

namespace Sweep.Core.Problems.WaterWaves;

/// <summary>A straight piece of the boundary, with the water on its left and a node in its middle.</summary>
/// <param name="Side">The piece.</param>
/// <param name="Stretch">What it is a piece of.</param>
/// <param name="First">The first element of that stretch.</param>
/// <param name="Count">The elements of that stretch.</param>
internal readonly record struct Element(Segment Side, Stretch Stretch, int First, int Count)
{
    public Part Part => Stretch.Part;

    public double Length { get; } = Side.Length;

    public Point Middle { get; } = Side.At(0.5);

    public Point Tangent => (Side.To - Side.From) / Length;

    /// <summary>Out of the water.</summary>
    public Point Normal => Tangent.TurnedRight;
}

/// <summary>The boundary of the water between two open ends, with each stretch cut into equal elements. Immutable.</summary>
internal sealed class WaveMesh
{
    private const double Opposed = -0.98;

    // Fifths of the way from node to node, as parts of an element.
    private static readonly double[] FreshFractions = [0.1, 0.3, 0.7, 0.9];

    private readonly (Stretch Stretch, int Count)[] plan;

    public WaveMesh(IEnumerable<(Stretch Stretch, int Count)> plan)
    {
        this.plan = [.. plan];
        var elements = new List<Element>();
        foreach (var (stretch, count) in this.plan)
        {
            var (ends, first) = (stretch.Divide(count), elements.Count);
            elements.AddRange(ends.Zip(ends.Skip(1), (from, to) => new Element(new(from, to), stretch, first, count)));
        }

        Elements = [.. elements];
        Fresh = [.. Enumerable.Range(0, Count).Where(i => Elements[i].Part != Part.Barrier)
            .SelectMany(i => FreshFractions.Select(fraction => (i, fraction)))];
        FreshPoints = PointSet.Of([.. Fresh.Select(place => Elements[place.Element].Side.At(place.Fraction))]);
        Bounds = elements.Select(element => Box.Around(element.Side.From)).Aggregate((box, other) => box.Union(other));
        double[] Each(Func<Element, double> value) => [.. elements.Select(value)];
        Nodes = new(Each(element => element.Middle.X), Each(element => element.Middle.Y))
        {
            NormalX = Each(element => element.Normal.X),
            NormalY = Each(element => element.Normal.Y),
            Weights = Each(element => element.Length),
            Curvature = new double[Count],
            S = new double[Count],
            Side = new int[Count],
        };
    }

    public Element[] Elements { get; }

    public int Count => Elements.Length;

    public Nodes Nodes { get; }

    public Box Bounds { get; }

    /// <summary>Four places between each pair of nodes, except on barriers, where φ has two values.</summary>
    public (int Element, double Fraction)[] Fresh { get; }

    public PointSet FreshPoints { get; }

    /// <summary>The mesh of half as many elements, against which an answer is judged.</summary>
    public WaveMesh Coarser(int fewest) =>
        new(plan.Select(part => (part.Stretch, Math.Max((part.Count + 1) / 2, FewestOn(part.Stretch, fewest)))));

    /// <summary>However long the elements, they must follow a curve.</summary>
    public static int FewestOn(Stretch stretch, int fewest) => Math.Max(fewest, (int)Math.Ceiling(stretch.Turning / (Math.PI / 3)));

    /// <summary>The parabola through the three nearest nodes of the element's own stretch, and so never across a corner.</summary>
    public Complex Interpolate(Complex[] values, int element, double fraction)
    {
        var (first, count) = (Elements[element].First, Elements[element].Count);
        int stencil = Math.Min(3, count), start = Math.Clamp(element - 1, first, first + count - stencil);
        double t = element - start + fraction - 0.5;
        Complex slope = stencil > 1 ? values[start + 1] - values[start] : 0;
        Complex bend = stencil > 2 ? values[start + 2] - values[start + 1] - slope : 0;
        return values[start] + t * slope + t * (t - 1) / 2 * bend;
    }

    /// <summary>The element that is nearest to a point, if that is within half its length. A barrier wins a tie.</summary>
    public int? Beside(Point point)
    {
        var (nearest, least) = ((int?)null, double.PositiveInfinity);
        for (int i = 0; i < Elements.Length; i++)
        {
            ref readonly var element = ref Elements[i];
            if (Math.Abs(point.X - element.Middle.X) <= element.Length
                && element.Side.DistanceTo(point) * (element.Part == Part.Barrier ? 1 - 1e-6 : 1) is var distance
                && distance < Math.Min(least, element.Length / 2))
            {
                (nearest, least) = (i, distance);
            }
        }

        return nearest;
    }

    /// <summary>A place where a gap or a solid is thinner than the elements beside it are long; null if there is none.</summary>
    public Point? NarrowGap(double tolerance, CancellationToken cancellation)
    {
        foreach (var (i, one) in Elements.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            bool isLast = i == one.First + one.Count - 1;
            Point[] tips = one.Part != Part.Barrier ? [] : [.. i == one.First ? [one.Side.From] : Array.Empty<Point>(),
                .. isLast ? [one.Side.To] : Array.Empty<Point>()];
            foreach (ref readonly var other in Elements.AsSpan())
            {
                double reach = Math.Max(one.Length, other.Length);
                if (Math.Abs(one.Middle.X - other.Middle.X) > 2 * reach || Math.Abs(one.Middle.Y - other.Middle.Y) > 2 * reach)
                {
                    continue;
                }

                if (one.Normal.Dot(other.Normal) < Opposed && other.Side.DistanceTo(one.Middle) < reach / 2 * (1 - 1e-3))
                {
                    return one.Middle;
                }

                foreach (var tip in tips)
                {
                    if (other.First != one.First && other.Side.DistanceTo(tip) < reach / 2 && IsFree(tip, one.First, tolerance))
                    {
                        return tip;
                    }
                }
            }
        }

        return null;
    }

    private bool IsFree(Point tip, int own, double tolerance) =>
        !Array.Exists(Elements, element => element.First != own && element.Side.DistanceTo(tip) <= 4 * tolerance);
}
