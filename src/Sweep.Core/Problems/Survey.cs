using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Problems;

/// <summary>What the user wants to see of a solution: probes, fields, and errors against an exact solution. Immutable.</summary>
internal sealed class Survey : IDrawable
{
    public static readonly Key<IReadOnlyList<(string Name, Coordinates Value)>> ProbesKey =
        new("probes", Form.Named(ShapeForms.Coordinates), "Named points, each of which gives columns <name>_<quantity>.");

    public static readonly Key<IReadOnlyList<(string Name, PointPattern Value)>> FieldsKey =
        new("fields", Form.Named(PointPattern.Written), "Named grids, lines or circles of points, each stored as a series.");

    public static readonly Key<PointPattern> ErrorPointsKey = new(
        "error_points", PointPattern.Written, "Where to measure errors.")
    {
        DefaultRule = "4 points between each pair of nodes, and 100 in the region",
    };

    /// <summary><c>exact</c> for an equation in one unknown.</summary>
    public static readonly Key<IReadOnlyList<ScalarField>> ExactScalar = new(
        "exact",
        ScalarField.InRegion.Select<IReadOnlyList<ScalarField>>(field => [field]),
        "The exact solution, to measure errors.");

    /// <summary><c>exact</c> for an equation in a plane vector.</summary>
    public static readonly Key<IReadOnlyList<ScalarField>> ExactVector =
        new("exact", Form.List(ScalarField.InRegion, 2, 2), "Both components of the exact solution, to measure errors.");

    // Doubles for each point of a pattern: its coordinates in two forms, its index, and the exact values.
    private const int PatternFootprint = 16;

    private readonly RecentValues<PointPattern, PlacedPattern> placed = new();
    private readonly RecentValues<(PointSet Points, double Time), double[][]> exactValues = new();

    /// <exception cref="ProblemException">A probe or a listed error point is outside the region.</exception>
    public Survey(
        IRegion region,
        IReadOnlyList<(string Name, Coordinates Point)>? probes = null,
        IReadOnlyList<(string Name, PointPattern Pattern)>? fields = null,
        IReadOnlyList<ScalarField>? exact = null,
        PointPattern? errorPoints = null)
    {
        (Region, Probes, Fields, Exact, ErrorPoints) = (region, probes ?? [], fields ?? [], exact ?? [], errorPoints);
        ProbePoints = PointSet.Written([.. Probes.Select(probe => probe.Point)]);
        foreach (var (name, point) in Probes)
        {
            region.RequireInside(point, $"probe `{name}`", ProbesKey);
        }

        RequireExact(errorPoints, exact is not null);
        foreach (var (name, pattern) in Fields)
        {
            region.RequireDimensions(pattern, $"a point of field `{name}`", FieldsKey);
        }

        region.RequireFitting(errorPoints, "the error point", ErrorPointsKey);
    }

    public IRegion Region { get; }

    public IReadOnlyList<(string Name, Coordinates Point)> Probes { get; }

    public PointSet ProbePoints { get; }

    public IReadOnlyList<(string Name, PointPattern Pattern)> Fields { get; }

    /// <summary>The components of the exact solution, which match a method's first quantities; empty if there is none.</summary>
    public IReadOnlyList<ScalarField> Exact { get; }

    public PointPattern? ErrorPoints { get; }

    /// <summary>The keys to list in an equation.</summary>
    /// <param name="exact"><see cref="ExactScalar"/> or <see cref="ExactVector"/>.</param>
    public static IReadOnlyList<Key> Keys(Key<IReadOnlyList<ScalarField>> exact) => [ProbesKey, FieldsKey, exact, ErrorPointsKey];

    public static Survey Read(Section section, IRegion region, Key<IReadOnlyList<ScalarField>> exact) =>
        new(region, section.Find(ProbesKey), section.Find(FieldsKey), section.Find(exact), section.Find(ErrorPointsKey));

    public void Draw(Drawing drawing)
    {
        drawing.Add(Region);
        foreach (var (name, point) in Probes)
        {
            drawing.Add(Mark.Probes, [point.X], [point.Y], name);
        }
    }

    /// <summary>Refuses error points that have nothing to be compared with.</summary>
    public static void RequireExact(PointPattern? errorPoints, bool hasExact)
    {
        if (errorPoints is not null && !hasExact)
        {
            throw new ProblemException(
                "`error_points` has no `exact` to compare with", "Add `exact`, or use `fields` to store values.")
            {
                Subject = ErrorPointsKey.Name,
                DecidedBy = [],
            };
        }
    }

    /// <summary>The points of a pattern, sorted into those that the region contains and the rest.</summary>
    public PlacedPattern Place(PointPattern pattern, Workspace workspace)
    {
        workspace.Require(pattern.Count, PatternFootprint);
        return placed.Get(pattern, _ =>
        {
            Coordinates[] all = pattern.Points(Region.ViewCorners);
            int[] inside = [.. Enumerable.Range(0, all.Length).Where(index =>
            {
                workspace.Cancellation.ThrowIfCancellationRequested();
                return Region.Excluder(all[index]) is null;
            })];
            return new PlacedPattern(PointSet.Written(all), PointSet.Written(Array.ConvertAll(inside, index => all[index])), inside);
        });
    }

    /// <summary>The largest and the root-mean-square length of (solution - exact).</summary>
    /// <param name="solution">The solution, whose first quantities match <see cref="Exact"/>.</param>
    /// <param name="freshPoints">
    /// The points between the nodes. With the interior points, they stand in for <see cref="ErrorPoints"/>.
    /// </param>
    /// <param name="workspace">Scratch memory.</param>
    /// <param name="time">The time at which the solution holds.</param>
    public (double Max, double Rms) Errors(
        IFieldSolution solution, IReadOnlyList<PointSet> freshPoints, Workspace workspace, double time = 0)
    {
        IReadOnlyList<PointSet> sets = ErrorPoints is null
            ? [.. freshPoints, Region.InteriorPoints]
            : [Place(ErrorPoints, workspace).Inside];
        int count = sets.Sum(set => set.Count), row = 0;
        if (count == 0)
        {
            throw new ProblemException("none of the `error_points` lies in the region", "Move them into it.")
            {
                Subject = ErrorPointsKey.Name,
            };
        }

        using var scope = workspace.Scope();
        Matrix errors = workspace.NewMatrix(count, Exact.Count);
        foreach (var points in sets.Where(set => set.Count > 0))
        {
            Matrix block = errors.Block(row, 0, points.Count, Exact.Count);
            solution.Evaluate(points, block, workspace);
            double[][] exact = exactValues.Get((points, time), _ => [.. Exact.Select(field => field.Values(points, time))]);
            for (int component = 0; component < exact.Length; component++)
            {
                Vectors.Axpy(-1, exact[component], block.Column(component));
            }

            row += points.Count;
        }

        return ErrorSizes.Of(errors, solution.HasFreeLevel);
    }
}

/// <summary>A pattern laid over a region.</summary>
/// <param name="All">All its points.</param>
/// <param name="Inside">Those that the region contains.</param>
/// <param name="Indices">The place of each of those among all.</param>
internal sealed record PlacedPattern(PointSet All, PointSet Inside, int[] Indices);
