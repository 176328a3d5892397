using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Diffusion;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>Where the equations of a diffusion problem stand at any time, and how many functions meet them.</summary>
internal sealed class DiffusionLayout
{
    private const int HoleOrder = 8, LeastPoints = 54, PointsForEachPiece = 12;

    private readonly DiffusionProblem problem;
    private readonly Domain<Boundary<ScalarCondition>> domain;
    private readonly int[] orders;
    private readonly double[][] parameters;
    private readonly int scattered;
    private readonly RecentValues<Region, PointSet> fillings = new();
    private readonly RecentValues<Border, Nodes> nodes = new(), fresh = new();

    /// <exception cref="ProblemException">The problem or the settings do not suit the method.</exception>
    public DiffusionLayout(DiffusionProblem problem, SpacetimeSettings settings, int? initialPoints, Workspace workspace)
    {
        this.problem = problem;
        domain = problem.Domain.Plane ?? throw new ProblemException(
            $"`{SpacetimeSettings.MethodName}` solves only in the plane", "Use `mfs` in space.")
        {
            Subject = "outer",
            DecidedBy = [],
        };
        WaveCount = settings.WaveCount ?? Math.Min(settings.Order ?? SpacetimeSettings.UsualOrder, SpacetimeSettings.UsualOrder);

        // With fewer levels than functions of time, the fit may swing between them.
        Levels = Slab.Levels(settings.TimePoints ?? Math.Max(12, 2 * WaveCount + 2));
        orders = [.. domain.Boundaries.Select((boundary, index) =>
            boundary.Own.Order ?? settings.Order ?? (index == 0 ? SpacetimeSettings.UsualOrder : HoleOrder))];
        int[] counts = [.. domain.Parts.Select((part, index) => CountFor(part.Border, part.Boundary, orders[index], settings))];
        long harmonics = orders.Sum(order => 2L * order + 1), onBoundary = counts.Sum(count => (long)count);
        long inside = initialPoints ?? Math.Max(5 * onBoundary, harmonics * WaveCount);
        SpacetimeSettings.RequireRows(onBoundary * Levels.Length + inside, harmonics * (2 * WaveCount + 1), workspace);
        parameters = [.. domain.Boundaries.Zip(counts, Parameters)];
        scattered = (int)inside;
    }

    public int WaveCount { get; }

    /// <summary>The fractions of a slab at which the boundary conditions are met.</summary>
    public double[] Levels { get; }

    /// <summary>Some fractions halfway between the levels, the last gap among them.</summary>
    public IEnumerable<double> BetweenLevels =>
        Levels.Zip(Levels.Skip(1), (from, to) => (from + to) / 2).Reverse().Where((_, gap) => gap % 3 == 0);

    public Region RegionAt(double time) => problem.IsMoving ? DiffusionProblem.RegionAt(domain, time) : domain.Region;

    public IReadOnlyList<Pole> Poles(Region region) => [.. region.Borders.Select((border, index) => index == 0
        ? new Pole(border.Curve.Centroid, border.Curve.Reach(border.Curve.Centroid), orders[0])
        : new Pole(border.Curve.Incircle.Centre, border.Curve.Incircle.Radius, orders[index], IsInHole: true))];

    public Nodes NodesOn(Border border, int index) => nodes.Get(border, _ => border.NodesAt(parameters[index]));

    /// <summary>The conditions of each boundary at its nodes, or at the fresh points between them.</summary>
    public IEnumerable<BoundaryRows> Rows(Region region, double time, bool between = false) => region.Borders.Select((border, index) =>
    {
        Nodes at = between ? fresh.Get(border, _ => border.Between(NodesOn(border, index))) : NodesOn(border, index);
        return BoundaryRows.Of(border, problem.Runs(index, at), at, known: null, time);
    });

    /// <summary>Points that fill the region. They crowd towards the boundary, where a fit would otherwise swing.</summary>
    public PointSet Filling(Region region) => fillings.Get(region, _ =>
    {
        Point[] Ring(double depth) => [.. region.Borders.SelectMany((border, index) =>
        {
            Nodes on = NodesOn(border, index);
            double step = depth * Math.Min(border.Radius, 2 * region.Borders[0].Curve.Area / region.Borders[0].Curve.Length);
            return Enumerable.Range(0, on.Count).Select(i => on[i] - step * on.Normal(i)).Where(region.Contains);
        })];
        Point[] rings = [.. Ring(0).Concat(Ring(0.07)).Take(scattered / 2)];
        PointSet rest = region.Scatter(scattered - rings.Length);
        return PointSet.Of([.. rings, .. Enumerable.Range(0, rest.Count).Select(i => rest[i])]);
    });

    /// <summary>Points that fill all that a moving region covers during a slab.</summary>
    public PointSet Swept(Slab slab) => PointSet.Of([.. Slab.Levels(3).Select(level => Filling(RegionAt(slab.At(level))))
        .SelectMany(points => Enumerable.Range(0, points.Count).Select(i => points[i]))]);

    /// <summary>Everything given that changes with time, as functions of it. Each keeps to one unit.</summary>
    public IEnumerable<Func<double, double[]>> Signals()
    {
        foreach (var (index, (border, boundary)) in domain.Parts.Index())
        {
            Nodes written = NodesOn(border, index);
            Nodes At(double time) => boundary.Motion is not { } motion ? written
                : new Border(motion.Move(border.Curve, time), border.Role).NodesAt(parameters[index]);
            if (boundary.Motion is not null)
            {
                yield return time => Shifts(written, At(time));
            }

            foreach (var (start, run, condition) in problem.Runs(index, written))
            {
                foreach (var field in new[] { condition.A, condition.B, condition.Value }.Where(field => field.Uses("t")))
                {
                    yield return time => field.Values(At(time).Slice(start, run.Count), time);
                }
            }
        }

        if (problem.Source is { } source && source.Uses("t"))
        {
            PointSet inside = RegionAt(problem.StartTime).InteriorPoints;
            yield return time => source.Values(inside, time);
        }
    }

    private static double[] Shifts(Nodes from, Nodes to) =>
        [.. Enumerable.Range(0, from.Count).Select(i => to[i] - from[i]).SelectMany(shift => new[] { shift.X, shift.Y })];

    private static double[] Breaks(Boundary boundary) => [.. boundary.Corners.Union(boundary.Curve.Kinks).Order()];

    private static int CountFor(Border border, Boundary boundary, int order, SpacetimeSettings settings)
    {
        int pieces = Breaks(boundary).Length, usual = border.Role == Role.Outer ? Math.Max(LeastPoints, 4 * order + 6) : 4 * order + 6;

        // The many sides of a polygon that stands for a curve need few nodes each.
        int count = boundary.Own.Points ?? settings.Points
            ?? (pieces == 0 ? usual : Math.Max(usual + 2 * order, Math.Min(PointsForEachPiece * pieces, 200 + 2 * pieces)));
        int least = Math.Max(2 * order + 2, pieces);
        return count >= least ? count : throw new ProblemException(
            $"{Prose.Count(count, "point")} on {border.Name} cannot fix order {order}{(pieces > 0 ? $" on {pieces} pieces" : "")}",
            $"Use at least {least}.")
        {
            Subject = "points",
            DecidedBy = ["points", "order", "arcs", .. Region.ShapeKeys],
        };
    }

    /// <summary>Equal steps of s on a smooth curve; between corners, Chebyshev nodes, shared by the root of length.</summary>
    private static double[] Parameters(Boundary boundary, int count)
    {
        double[] breaks = Breaks(boundary);
        if (breaks.Length == 0)
        {
            return boundary.Curve.Divide(count).S;
        }

        double[] widths = [.. breaks.Select((from, i) => (i + 1 < breaks.Length ? breaks[i + 1] : breaks[0] + Math.Tau) - from)];
        int Before(int piece) =>
            piece + (int)Math.Round((count - breaks.Length) * widths.Take(piece).Sum(Math.Sqrt) / widths.Sum(Math.Sqrt));
        return [.. breaks.SelectMany((from, i) =>
            ChebyshevSeries.GaussNodes(Before(i + 1) - Before(i)).Select(node => Angle.Wrap(from + node * widths[i])))];
    }
}
