using Sweep.Core.Geometry;
using Sweep.Core.Problems.Torsion;
using Sweep.Modeling;

namespace Sweep.Core.Methods.ComplexBie;

/// <summary>The elements of one closed curve among those of a <see cref="Mesh"/>.</summary>
/// <param name="Border">The curve.</param>
/// <param name="Line">Its elements, counter-clockwise.</param>
/// <param name="Start">The index of the first among all elements.</param>
/// <param name="Stiffness">κ, the modulus beyond it over that of the matrix: 0 on a free surface.</param>
/// <param name="BondedStart">The index of the first among the elements of interfaces.</param>
internal sealed record Contour(Border Border, Polyline Line, int Start, double Stiffness, int BondedStart)
{
    public int Count => Line.Count;

    public int End => Start + Count;

    public IEnumerable<int> Elements => Enumerable.Range(Start, Count);

    public bool IsBonded => Stiffness > 0;

    /// <summary>1 if the matrix lies to its left, -1 if to its right.</summary>
    public int Sign => Start == 0 ? 1 : -1;

    /// <summary>The step in the modulus on crossing it inwards.</summary>
    public double Jump => Start == 0 ? 1 : Stiffness - 1;

    /// <summary>The stress across an interface is at most that of the softer side, so it is solved for in this unit.</summary>
    public double AcrossUnit => Math.Min(1, Stiffness);

    /// <summary>That unit over κ.</summary>
    public double InnerUnit => 1 / Math.Max(1, Stiffness);

    public int Next(int element) => element + 1 < End ? element + 1 : Start;

    public int Previous(int element) => element > Start ? element - 1 : End - 1;
}

/// <summary>The straight elements of a section. They are measured from the outer polygon's centroid, in units of its size.</summary>
internal sealed class Mesh
{
    /// <param name="problem">The section.</param>
    /// <param name="polygons">The vertices of each contour, from <see cref="Sides.Divide"/>.</param>
    /// <param name="asWritten">True to keep the user's origin and unit of length.</param>
    public Mesh(TorsionProblem problem, IReadOnlyList<(Point Point, bool IsSharp)[]> polygons, bool asWritten)
    {
        Origin = asWritten ? default : Centroid([.. polygons[0].Select(vertex => vertex.Point)]);
        Unit = asWritten ? 1 : problem.Domain.Boundaries[0].Curve.Length / Math.Tau;
        var contours = new List<Contour>();
        foreach (var (polygon, (border, material)) in polygons.Zip(problem.Domain.Parts))
        {
            var line = new Polyline([.. polygon.Append(polygon[0]).Select(vertex => Scaled(vertex.Point))]);
            contours.Add(new(border, line, Count, Count == 0 ? 0 : material.ShearModulus / problem.ShearModulus, BondedCount));
            (Count, BondedCount) = (Count + line.Count, BondedCount + (contours[^1].IsBonded ? line.Count : 0));
        }

        Contours = contours;
        Elements = [.. contours.SelectMany(contour => Enumerable.Range(0, contour.Count).Select(i => contour.Line[i]))];
        StartsAtCorner = [.. polygons.SelectMany(polygon => polygon.Select(vertex => vertex.IsSharp))];
        Lengths = Array.ConvertAll(Elements, element => element.Length);
        Directions = Array.ConvertAll(Elements, element => (element.To - element.From) / element.Length);
        Midpoints = PointSet.Of(Array.ConvertAll(Elements, element => element.At(0.5)));
    }

    public Point Origin { get; }

    public double Unit { get; }

    public IReadOnlyList<Contour> Contours { get; }

    public int Count { get; }

    public int BondedCount { get; }

    public Segment[] Elements { get; }

    public bool[] StartsAtCorner { get; }

    public double[] Lengths { get; }

    public Point[] Directions { get; }

    public PointSet Midpoints { get; }

    public Point Scaled(Point point) => (point - Origin) / Unit;

    /// <summary>The weight of an element's stress in the torque: ∫ |z|²/2 ds.</summary>
    public double Lever(int element) =>
        Lengths[element] * (Midpoints[element].Dot(Midpoints[element]) + Math.Pow(Lengths[element], 2) / 12) / 2;

    /// <summary>The polar moments of the polygons, each times its <see cref="Contour.Jump"/>.</summary>
    public double PolarMoment() => Contours.Sum(contour => contour.Jump * Elements[contour.Start..contour.End].Sum(side =>
        side.From.Cross(side.To) * (side.From.Dot(side.From) + side.To.Dot(side.To) + side.From.Dot(side.To)) / 12));

    /// <summary>The torque of some tangential stresses, for a unit twist rate and modulus.</summary>
    public double Torque(double[] along) =>
        Contours.Sum(contour => contour.Jump * contour.Elements.Sum(j => Lever(j) * along[j])) - PolarMoment();

    /// <summary>The fault of polygons that cut across a thin wall, though their curves do not; null if there is none.</summary>
    public ProblemException? FindCrossing()
    {
        foreach (var (index, own) in Contours.Index())
        {
            bool Meets(Contour other) =>
                own.Line.FindPair(other.Line, 0, (i, j) => own.Line[i].DistanceTo(other.Line[j]) == 0) is not null
                || other.Line.Surrounds(own.Line[0].From) != (other.Sign > 0);
            bool folds = !(own.Line.SignedArea > 0) || own.Line.FindSelfContact(0) is not null;
            if ((folds ? own : Contours.Take(index).FirstOrDefault(Meets)) is { } met)
            {
                return new ProblemException(
                    $"the {own.Count} elements of {own.Border.Name} cross {(folds ? "each other" : $"those of {met.Border.Name}")}",
                    "Raise `points`, until the elements are shorter than the wall is thick.")
                {
                    Subject = "points",
                    DecidedBy = ["points", "spacing", "formulation", "count", "ring_radius", "radius", "phase", .. Region.ShapeKeys],
                };
            }
        }

        return null;
    }

    private static Point Centroid(Point[] vertices)
    {
        var (area, moment) = (0.0, default(Point));
        for (int i = 2; i < vertices.Length; i++)
        {
            Point a = vertices[i - 1] - vertices[0], b = vertices[i] - vertices[0];
            (area, moment) = (area + a.Cross(b), moment + a.Cross(b) / 3 * (a + b));
        }

        return vertices[0] + moment / area;
    }
}
