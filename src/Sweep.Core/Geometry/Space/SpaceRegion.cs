using Sweep.Modeling;

namespace Sweep.Core.Geometry.Space;

/// <summary>
/// The part of space inside an outer surface and outside its holes, or outside some bodies. No two of its surfaces touch.
/// Immutable, and shared by threads.
/// </summary>
internal sealed class SpaceRegion : IRegion
{
    private const int ContactSamples = 600;

    private readonly Lazy<PointSet> interior;

    /// <param name="shells">The outer surface and the holes, in that order; or the bodies.</param>
    /// <exception cref="ProblemException">Two surfaces meet, or one lies in the wrong place.</exception>
    public SpaceRegion(IReadOnlyList<Shell> shells)
    {
        Shells = shells;
        Low = Point3.Of(axis => shells.Min(shell => shell.Surface.Centre[axis] - shell.Surface.HalfSides[axis]));
        High = Point3.Of(axis => shells.Max(shell => shell.Surface.Centre[axis] + shell.Surface.HalfSides[axis]));
        interior = new(FindInteriorPoints);
        if (shells.FirstOrDefault(shell => shell is { Surface: Sheet, Role: not Role.Outer }) is { } open)
        {
            throw new ProblemException($"{open.Name} is a plane", "Write the plane as `outer`, and the bodies below it as `holes`.")
            {
                Subject = "plane",
                DecidedBy = [],
            };
        }

        foreach (var (index, later) in shells.Index())
        {
            foreach (var earlier in shells.Take(index))
            {
                RequireApart(earlier, later);
            }
        }
    }

    public IReadOnlyList<Shell> Shells { get; }

    public int Dimensions => 3;

    public bool IsBounded => Shells[0] is { Role: Role.Outer, Surface: not Sheet };

    /// <summary>With <see cref="High"/>, the box around all its surfaces.</summary>
    public Point3 Low { get; }

    public Point3 High { get; }

    /// <summary>Its box, which around bodies is widened by half its longest side.</summary>
    public (Coordinates Low, Coordinates High) ViewCorners
    {
        get
        {
            Point3 margin = (Shells[0].Role == Role.Outer ? 0 : (High - Low).Greatest / 2) * new Point3(1, 1, 1);
            return (Low - margin, High + margin);
        }
    }

    public PointSet InteriorPoints => interior.Value;

    public IEnumerable<(Role Role, PointSet Line)> Outlines => Shells.Select(shell => (shell.Role, shell.Surface.Outline));

    public IBorder? Excluder(Coordinates point) => Shells.FirstOrDefault(
        shell => shell.Beyond(point.InSpace) > Region.TypingTolerance * shell.Surface.Size + shell.Surface.Tolerance);

    /// <summary>The Halton points (bases 2, 3 and 5) of the view that are in the region and off its boundary, in order.</summary>
    public IEnumerable<Point3> HaltonPoints()
    {
        var (low, high) = (ViewCorners.Low.InSpace, ViewCorners.High.InSpace);
        return Enumerable.Range(1, Region.MostTries)
            .Select(i => new Point3(Region.RadicalInverse(i, 2), Region.RadicalInverse(i, 3), Region.RadicalInverse(i, 5)))
            .Select(fractions => low + fractions.Times(high - low))
            .Where(point => Shells.All(shell => shell.Beyond(point) < -shell.Surface.Tolerance));
    }

    private static void RequireApart(Shell earlier, Shell later)
    {
        Point3 between = earlier.Surface.Centre - later.Surface.Centre, spans = earlier.Surface.HalfSides + later.Surface.HalfSides;
        if (earlier.Role != Role.Outer && Enumerable.Range(0, 3).Any(axis => Math.Abs(between[axis]) > 1.001 * spans[axis]))
        {
            return;
        }

        foreach (var (one, other) in new[] { (later, earlier), (earlier, later) })
        {
            Point3[] samples = Array.ConvertAll(one.Surface.Divide(ContactSamples), patch => patch.Point);
            Point3 place = Climb(one.Surface, samples.MaxBy(other.Beyond), other.Beyond);
            double tolerance = one.Surface.Tolerance + other.Surface.Tolerance;
            if (other.Beyond(place) > -tolerance)
            {
                string cause = samples.Min(other.Beyond) > tolerance
                    ? $"{one.Name} lies {(other.Role == Role.Outer ? "outside" : "inside")} {other.Name}"
                    : $"{later.Name} touches or crosses {earlier.Name} near {place}";
                throw new ProblemException(cause, "Move it or make it smaller.")
                {
                    Subject = later.Role.Key(),
                    DecidedBy = Region.ShapeKeys,
                };
            }
        }
    }

    /// <summary>The nearest peak of a function on a surface, by steps along the axes that halve when none gains.</summary>
    private static Point3 Climb(Surface surface, Point3 point, Func<Point3, double> height)
    {
        const int MostSteps = 400;
        double step = surface.Size / 20;
        for (int steps = 0; steps < MostSteps && step > 1e-8 * surface.Size; steps++)
        {
            Point3 best = Enumerable.Range(0, 6)
                .Select(way => surface.Onto(point + (way % 2 * 2 - 1) * step * Point3.Along(way / 2))).MaxBy(height);
            (point, step) = height(best) > height(point) ? (best, step) : (point, step / 2);
        }

        return point;
    }

    private PointSet FindInteriorPoints() => PointSet.InSpace([.. HaltonPoints().Take(Region.InteriorCount)]);
}
