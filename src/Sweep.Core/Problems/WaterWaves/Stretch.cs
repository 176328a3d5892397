using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;

namespace Sweep.Core.Problems.WaterWaves;

/// <summary>What bounds the water.</summary>
internal enum Part
{
    Bed,
    Body,
    Barrier,
    Surface,
    LeftEnd,
    RightEnd,
}

/// <summary>A line of the cross-section with the water on its left, or on both sides if it is a barrier. Immutable.</summary>
/// <param name="Part">What it bounds.</param>
/// <param name="Points">Its vertices, each of which is a corner unless it <see cref="IsSmooth"/>.</param>
internal sealed record Stretch(Part Part, Point[] Points)
{
    private const int FormulaChords = 4096, PartsPerChord = 4;

    /// <summary>Whether the points only trace a curve, so that elements may span many of them.</summary>
    public bool IsSmooth { get; init; }

    /// <summary>Its place in its list, from 1.</summary>
    public int Number { get; init; }

    /// <summary>The length of the whole body or barrier that it belongs to.</summary>
    public double WholeLength { get; init; } = double.PositiveInfinity;

    /// <summary>The elements that the user wants on that whole.</summary>
    public int? OwnPoints { get; init; }

    /// <summary>Whether it belongs to a body with water all round.</summary>
    public bool IsSubmerged { get; init; }

    public string Name => Part == Part.Bed ? "the seabed" : $"{Part.ToString().ToLowerInvariant()} {Number}";

    public IEnumerable<Segment> Segments => Points.Zip(Points.Skip(1), (from, to) => new Segment(from, to));

    public double Length => Segments.Sum(segment => segment.Length);

    /// <summary>The sum of the angles through which it turns.</summary>
    public double Turning => Segments.Zip(Segments.Skip(1), (one, next) => (One: one.To - one.From, Next: next.To - next.From))
        .Sum(steps => Math.Abs(Math.Atan2(steps.One.Cross(steps.Next), steps.One.Dot(steps.Next))));

    public static Stretch Barrier(IReadOnlyList<Point> vertices, int? points = null)
    {
        var line = new Stretch(Part.Barrier, [.. vertices]);
        return line with { WholeLength = line.Length, OwnPoints = points };
    }

    /// <summary>A body's outline, closed and clockwise.</summary>
    public static Stretch Body(Curve curve, int? points = null)
    {
        double[] s = curve.Chords.S;
        Point[] around = curve is Polygon polygon ? [.. polygon.Vertices] : curve.Trace(
            [.. s.Zip(s.Skip(1)).SelectMany(chord => Enumerable.Range(0, PartsPerChord)
                .Select(part => double.Lerp(chord.First, chord.Second, (double)part / PartsPerChord)))]);
        Point[] closed = [.. around, around[0]];
        return new(Part.Body, curve.Orientation > 0 ? [.. Enumerable.Reverse(closed)] : closed)
        {
            IsSmooth = curve is not Polygon,
            WholeLength = curve.Length,
            OwnPoints = points,
        };
    }

    /// <summary>A bed through some vertices, in either direction.</summary>
    public static Stretch Bed(IReadOnlyList<Point> vertices) =>
        new(Part.Bed, [.. vertices[^1].X < vertices[0].X ? vertices.Reverse() : vertices]);

    /// <summary>The bed y(x) over a range of x.</summary>
    public static Stretch Bed(FieldFormula height, double from, double to) => Bed(
    [
        .. Enumerable.Range(0, FormulaChords + 1).Select(i => double.Lerp(from, to, (double)i / FormulaChords))
            .Select(x => new Point(x, height.At(x))),
    ]) with
    { IsSmooth = true };

    /// <summary>The ends of some pieces of equal length.</summary>
    public Point[] Divide(int count)
    {
        var (ends, step, passed) = (new List<Point> { Points[0] }, Length / count, 0.0);
        foreach (var segment in Segments)
        {
            while (ends.Count < count && ends.Count * step <= passed + segment.Length)
            {
                ends.Add(segment.At((ends.Count * step - passed) / segment.Length));
            }

            passed += segment.Length;
        }

        return [.. ends, Points[^1]];
    }

    /// <summary>A refusal that points at its key, and that only the geometry decides.</summary>
    public ProblemException Fault(string cause, string mend) => new($"{Name} {cause}", mend)
    {
        Subject = Part switch { Part.Bed => "seabed", Part.Body => "bodies", _ => "barriers" },
        DecidedBy = Channel.Keys,
    };
}
