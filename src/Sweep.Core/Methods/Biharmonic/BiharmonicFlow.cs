using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Stokes;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Biharmonic;

/// <summary>How far a flow is from the given velocities, between the nodes.</summary>
/// <param name="Largest">The largest misfit of a component.</param>
/// <param name="Rms">The root mean square of the components' misfits along the boundary.</param>
/// <param name="Relative">
/// The mean misfit on the worst wall, over the largest speed. Unlike the others, it follows the error inside even where the data jump.
/// </param>
internal readonly record struct Misfit(double Largest, double Rms, double Relative);

/// <summary>Stokes flow as a sum of <see cref="StreamSources"/>. It evaluates the quantities of <see cref="Fields"/>.</summary>
internal sealed class BiharmonicFlow : IFieldSolution
{
    public static readonly FieldReport Fields = new(
    [
        .. StokesEquation.Quantities,
        ("psi", "The stream function, with vx = ∂ψ/∂y; 0 at the middle of side 1 of the outer boundary, or at s = 0"),
        ("d2vx_dx2", "∂²vx/∂x²"),
        ("d3vx_dx3", "∂³vx/∂x³"),
    ]);

    /// <summary>The relative misfit above which a flow is doubtful.</summary>
    public const double Doubtful = 5e-3;

    private const int Batch = 256, MostSourcesUnasked = 700, MostSourcesInDoubt = 1200;

    // The relative misfits that need no more sources: without corners or singularities at them, and with.
    private const double Smooth = 1e-9, Singular = 1e-3;

    private readonly StokesProblem problem;
    private readonly double streamLevel, pressureLevel;

    private BiharmonicFlow(StokesProblem problem, BiharmonicSettings settings, Workspace workspace)
    {
        (this.problem, Walls) = (problem, Wall.Of(problem, settings, workspace));
        var fit = new VelocityFit(Walls, settings.RankTolerance, workspace);
        (Fit, Descent) = settings.Iterations > 0 ? fit.Move(settings.Iterations) : (fit.Solve(), null);
        var outer = Walls[0].Border.Curve;
        Matrix levels = Flows(PointSet.Of(outer is Polygon polygon ? polygon.Side(0).At(0.5) : outer.At(0), problem.PressureOrigin!.Value));
        (streamLevel, pressureLevel, Misfit) = (levels[0, 2], levels[1, 3], Judge(workspace));
    }

    public Wall[] Walls { get; }

    public FittedSources Fit { get; }

    /// <summary>Null for fixed sources.</summary>
    public Descent? Descent { get; }

    public Misfit Misfit { get; }

    public double LeastSourceDistance =>
        Enumerable.Range(0, Walls.Length).Min(part => SourcesOf(part).Min(j => Walls[part].Border.Curve.DistanceTo(Sources[j])));

    public PointSet Sources => Fit.Sources.Positions;

    /// <summary>What the fluid exerts on each hole: the opposite of the forces of the sources within it.</summary>
    public IReadOnlyList<HoleLoad> HoleLoads => [.. Enumerable.Range(1, Walls.Length - 1).Select(part => SourcesOf(part).Aggregate(
        default(HoleLoad), (load, j) => load.Plus(-1 * ForceOf(j), Sources[j] - Walls[part].Border.Curve.Centroid)))];

    /// <summary>Where the settings leave the placement or the counts open, it tries finer layouts in turn and keeps the best.</summary>
    /// <exception cref="Modeling.ProblemException">The problem is not one of velocities alone, or the settings do not suit it.</exception>
    public static BiharmonicFlow Solve(StokesProblem problem, BiharmonicSettings settings, Workspace workspace)
    {
        if (settings.Implied is not null)
        {
            return new(problem, settings, workspace);
        }

        var boundaries = problem.Domain.Boundaries;
        bool hasCorners = boundaries.Any(boundary => boundary.Corners.Count > 0);
        bool isOpen = settings is { Sources: null, Points: null } && boundaries.Any(part => part.Own is { Sources: null, Points: null });
        BiharmonicFlow? best = null;

        // With no placement, a wall is graded wherever it can be.
        foreach (var placement in hasCorners ? [Placement.Offset, null] : new Placement?[] { Placement.Offset })
        {
            double before = double.PositiveInfinity;
            for (int refinement = 1; best is not { Misfit.Relative: <= Smooth }; refinement *= 2)
            {
                var flow = new BiharmonicFlow(problem, settings with { Placement = placement, Refinement = refinement }, workspace);
                double misfit = flow.Misfit.Relative;
                best = best is null || misfit < best.Misfit.Relative ? flow : best;

                // Offset sources gain slowly on a singular corner, so that is left to graded ones.
                bool isDone = placement is null ? misfit < Singular : hasCorners && misfit > before / 10;
                if (!isOpen || isDone || 2 * flow.Sources.Count > (misfit > Doubtful ? MostSourcesInDoubt : MostSourcesUnasked))
                {
                    break;
                }

                before = misfit;
            }
        }

        return best!;
    }

    /// <summary>The force of a source on the fluid, per unit depth.</summary>
    public Point ForceOf(int source) =>
        8 * Math.PI * problem.Viscosity * new Point(-Fit.Coefficients[2 * source + 1], Fit.Coefficients[2 * source]);

    public void Evaluate(PointSet points, Matrix values, Workspace workspace) =>
        Visit(points, values.Columns > 2 ? StreamSources.FlowColumns : 3, workspace, (row, flows, i) =>
        {
            if (values.Columns <= 2)
            {
                (values[row, 0], values[row, values.Columns - 1]) = (flows[i, 0], flows[i, values.Columns - 1]);
                return;
            }

            var flow = new Flow(
                new(flows[i, 0], flows[i, 1]), flows[i, 3] - pressureLevel, new(flows[i, 4], flows[i, 5]), new(flows[i, 6], -flows[i, 4]));
            StokesEquation.Tabulate(flow, problem.Viscosity, values, row);
            ReadOnlySpan<double> further = [flows[i, 2] - streamLevel, flows[i, 7], flows[i, 8]];
            for (int column = StokesEquation.Quantities.Count; column < values.Columns; column++)
            {
                values[row, column] = further[column - StokesEquation.Quantities.Count];
            }
        });

    /// <summary>The place of the ψ that is furthest from 0: the centre of the strongest vortex, unless it is on the boundary.</summary>
    public (Point Place, double Stream, double Vorticity) Extreme(Workspace workspace)
    {
        Point Strongest(params IEnumerable<PointSet> sets)
        {
            var (place, largest) = (Walls[0].Nodes[0], 0.0);
            foreach (var points in sets)
            {
                Visit(points, 3, workspace, (row, flows, i) => (place, largest) =
                    Math.Abs(flows[i, 2] - streamLevel) is var size && size > largest ? (points[row], size) : (place, largest));
            }

            return place;
        }

        // Inside, ψ is extreme where the fluid stands still.
        Point start = Strongest(problem.Region.InteriorPoints);
        double[] shift = new LevenbergMarquardt(2, (by, velocity) =>
        {
            Point trial = start + new Point(by[0], by[1]);
            Matrix flow = Flows(PointSet.Of(trial));
            (velocity[0], velocity[1]) = (flow[0, 0], flow[0, 1]);
            return problem.Region.Contains(trial);
        })
        {
            Scales = (_, scales) => scales.Fill(problem.Region.Bounds.Diagonal / 10),
            DifferenceStep = 1e-5,
            MostIterations = 20,
        }.Minimize([0, 0], workspace).Point;
        Point best = Strongest([PointSet.Of(start, start + new Point(shift[0], shift[1])), .. Walls.Select(wall => wall.Nodes)]);
        Matrix there = Flows(PointSet.Of(best));
        return (best, there[0, 2] - streamLevel, there[0, 5] - there[0, 6]);
    }

    private IEnumerable<int> SourcesOf(int part) =>
        Enumerable.Range(Walls.Take(part).Sum(wall => wall.Sources.Count), Walls[part].Sources.Count);

    private Misfit Judge(Workspace workspace)
    {
        double largest = 0, squares = 0, length = 0, worstMean = 0, speed = double.Epsilon;
        foreach (var wall in Walls)
        {
            var (x, y) = wall.Velocities(wall.Fresh);
            double sum = 0;
            Visit(wall.Fresh, 3, workspace, (row, flows, i) =>
            {
                var (misfit, weight) = (new Point(flows[i, 0] - x[row], flows[i, 1] - y[row]), wall.Fresh.Weights.Span[row]);
                largest = Math.Max(largest, Math.Max(Math.Abs(misfit.X), Math.Abs(misfit.Y)));
                speed = Math.Max(speed, new Point(x[row], y[row]).Length);
                (sum, squares, length) = (sum + weight * misfit.Length, squares + weight * misfit.Dot(misfit), length + weight);
            });
            worstMean = Math.Max(worstMean, sum / wall.Border.Curve.Length);
        }

        return new(largest, Math.Sqrt(squares / (2 * length)), worstMean / speed);
    }

    private Matrix Flows(PointSet few)
    {
        var flows = new Matrix(new double[few.Count * StreamSources.FlowColumns], few.Count, StreamSources.FlowColumns);
        Fit.Sources.WriteFlows(few, Fit.Coefficients, flows);
        return flows;
    }

    /// <summary>Passes on each point's index, a table of flows, and the point's row in it.</summary>
    private void Visit(PointSet points, int columns, Workspace workspace, Action<int, Matrix, int> take)
    {
        using var scope = workspace.Scope();
        Matrix flows = workspace.NewUninitializedMatrix(Batch, columns);
        for (int start = 0; start < points.Count; start += Batch)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            PointSet some = points.Slice(start, Math.Min(Batch, points.Count - start));
            Fit.Sources.WriteFlows(some, Fit.Coefficients, flows);
            for (int i = 0; i < some.Count; i++)
            {
                take(start + i, flows, i);
            }
        }
    }
}
