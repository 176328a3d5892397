using Sweep.Core.Geometry;
using Sweep.Core.Methods.Desingularized3d;
using Sweep.Core.Problems;
using Sweep.Core.Problems.FreeSurface;
using Sweep.Core.Stepping;
using Sweep.Modeling;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;
using Sweep.Numerics;

namespace Sweep.Core.Methods.SourceWaves;

/// <summary>The columns and series of a <see cref="WaveRun"/>. What is not a history describes the last sound step.</summary>
internal static class WaveReport
{
    private const int ProfilePoints = 401;

    private static readonly string[] Quantities = ["elevation", "u", "du_dx", "du_dy", "du_dz"];

    private static readonly (Output Output, Func<WaveRun, double> Value)[] Columns =
    [
        (new("crest", "The highest elevation at the end."), run => run.Steps[^1].Crest.Z),
        (new("crest_x", "Its x."), run => run.Steps[^1].Crest.X),
        (new("crest_y", "Its y."), run => run.Steps[^1].Crest.Y),
        (new("trough", "The lowest elevation at the end."), run => run.Steps[^1].Trough.Z),
        (new("trough_x", "Its x."), run => run.Steps[^1].Trough.X),
        (new("trough_y", "Its y."), run => run.Steps[^1].Trough.Y),
        (new("profile_crest", "The last crest on the middle line of the mesh."), run => run.Flow.Surface.ExtremeOfProfile(1).Z),
        (new("profile_crest_x", "Its x."), run => run.Flow.Surface.ExtremeOfProfile(1).X),
        (new("profile_trough", "The last trough on that line."), run => run.Flow.Surface.ExtremeOfProfile(-1).Z),
        (new("profile_trough_x", "Its x."), run => run.Flow.Surface.ExtremeOfProfile(-1).X),
        (new("crest_max", "The highest elevation at any step."), run => run.Steps.Max(step => step.Crest.Z)),
        (new("trough_min", "The lowest elevation at any step."), run => run.Steps.Min(step => step.Trough.Z)),
        (new("edge_ratio", "The largest wave at the edge of the mesh, over the largest anywhere."), EdgeRatio),
        (CommonOutputs.Unknowns, run => run.Flow.Unknowns),
        (CommonOutputs.ConditionNumber, run => run.Flow.Potential.System.ConditionNumber),
        (CommonOutputs.BoundaryResidual with { Meaning = "The largest misfit of the potential at a panel's centre, at any step." },
            run => run.Steps.Max(step => step.Residual)),
        (Desingularized3dMethod.Least, run => run.Flow.Partners.Distances.Min()),
        (Desingularized3dMethod.Greatest, run => run.Flow.Partners.Distances.Max()),
        (new("steps", "The time steps taken, of four solves each.", ColumnType.Integer), run => run.Steps.Count - 1),
        (new("factorizations", "The solves that factored their matrix.", ColumnType.Integer),
            run => run.Flow.Potential.System.Factorizations),
        (Breakdown.Column, run => run.Breakdown?.Time ?? double.NaN),
    ];

    private static readonly (Output Output, Func<double[][], double> Value)[] ProbeColumns =
    [
        (OfProbe("elevation", "The last elevation at the probe's x and y."), history => history[0][^1]),
        (OfProbe("elevation_max", "The highest elevation there."), history => history[0].Max()),
        (OfProbe("elevation_min", "The lowest elevation there."), history => history[0].Min()),
        (OfProbe("u", "The last potential; null in the air."), history => history[1][^1]),
        (OfProbe("du_dx", "The last velocity along x."), history => history[2][^1]),
        (OfProbe("du_dy", "The last velocity along y."), history => history[3][^1]),
        (OfProbe("du_dz", "The last velocity along z."), history => history[4][^1]),
    ];

    private static readonly Series
        Surface = new("surface", "The last elevation, on a grid over the mesh.", ["x", "y", "elevation"]),
        Earlier = Surface with { Name = "surface_<number>", Meaning = "The same at each of `times`.", ForEach = FreeSurfaceEquation.Times },
        Profile = new("profile", "The last elevation along the middle line of the mesh.", ["x", "elevation"]),
        History = new("history", "The extremes and the misfit at every step.", ["t", "crest", "trough", "boundary_residual"]),
        ProbeHistory = new("<probe>_history", "A probe's record at every step.", ["t", .. Quantities]) { ForEach = Survey.ProbesKey },
        Field = new("<field>", "The last flow; on the surface for a point without z, stored as 0.", ["x", "y", "z", .. Quantities])
        {
            ForEach = Survey.FieldsKey,
        };

    public static IReadOnlyList<Output> Outputs { get; } =
    [
        .. Columns.Select(column => column.Output), CommonOutputs.MaxError, CommonOutputs.RmsError,
        .. ProbeColumns.Select(column => column.Output),
    ];

    public static IReadOnlyList<Series> Series { get; } =
        [Surface, Profile, History, Field, ProbeHistory, Earlier, Desingularized3dMethod.AtNodes];

    public static double EdgeRatio(WaveRun run) =>
        run.Steps.Max(step => Math.Max(step.Crest.Z, -step.Trough.Z)) is > 0 and var height
            ? run.Steps.Max(step => step.EdgeHeight) / height
            : 0;

    public static void Write(Job job, FreeSurfaceProblem problem, WaveRun run)
    {
        double[] Of(Func<WaveStep, double> value) => [.. run.Steps.Select(value)];
        Array.ForEach(Columns, column => job.Report(column.Output, column.Value(run)));
        job.Report(History, Of(step => step.Time), Of(step => step.Crest.Z), Of(step => step.Trough.Z), Of(step => step.Residual));
        foreach (var (index, (name, point)) in problem.Probes.Index())
        {
            double[][] history = [.. Quantities.Select((_, quantity) => Of(step => step.Probes[quantity][index]))];
            if (run.Breakdown is null && double.IsNaN(history[0][^1]))
            {
                throw new ProblemException($"the mesh has drifted off probe `{name}` at {point}", "Move it in, or widen `extent`.");
            }

            Array.ForEach(ProbeColumns, column => job.Report(column.Output, name, column.Value(history)));
            job.Report(ProbeHistory, name, [Of(step => step.Time), .. history]);
        }

        WriteSurface(job, problem, run);
        foreach (var (name, pattern) in problem.Fields)
        {
            Coordinates[] points = Lay(pattern, run, job.Workspace);
            job.Report(Field, name, [.. Axes([.. points.Select(point => point.InSpace)]), .. run.Sample(points)]);
        }

        if (problem.Exact is { } exact)
        {
            WriteErrors(job, exact, problem.ErrorPoints, run);
        }
    }

    private static Output OfProbe(string quantity, string meaning) =>
        new($"<probe>_{quantity}", meaning) { ForEach = Survey.ProbesKey, Optional = true };

    private static IEnumerable<double[]> Axes(Point3[] points) =>
        Enumerable.Range(0, 3).Select(axis => Array.ConvertAll(points, point => point[axis]));

    private static Coordinates[] Lay(PointPattern pattern, WaveRun run, Workspace workspace)
    {
        workspace.Require(pattern.Count, 4 * Field.Columns.Count);
        Box box = run.Basin.Box;
        return pattern.Points((new Coordinates(box.Left, box.Bottom), new Coordinates(box.Right, box.Top)));
    }

    private static void WriteSurface(Job job, FreeSurfaceProblem problem, WaveRun run)
    {
        job.Report(Surface, run.Map());
        foreach (var (index, time) in problem.Times.Index())
        {
            job.Report(Earlier, Prose.Number(index + 1), run.Maps.GetValueOrDefault(time) ?? [[], [], []]);
        }

        Box box = run.Basin.Box;
        var line = Lay(PointPattern.Line(new(box.Left, box.Centre.Y), new(box.Right, box.Centre.Y), ProfilePoints), run, job.Workspace);
        job.Report(Profile, Array.ConvertAll(line, point => point.X), run.Elevations(line));

        Point3[] nodes = run.Flow.Surface.Places;
        Matrix flow = run.Flow.Potential.Tabulate(nodes);
        double[] slopes = [.. run.Flow.Partners.Normals.Select((normal, i) => normal.Dot(new(flow[i, 1], flow[i, 2], flow[i, 3])))];
        job.Report(Desingularized3dMethod.AtNodes, [.. Axes(nodes), run.Flow.Surface.Potentials, slopes]);
    }

    private static void WriteErrors(Job job, ScalarField exact, PointPattern? pattern, WaveRun run)
    {
        Coordinates[] asked = pattern is null ? [] : Lay(pattern, run, job.Workspace);
        Point3[] places = pattern is null ? run.Flow.Surface.Places
            : [.. asked.Zip(run.Elevations(asked), (point, z) => point.InSpace with { Z = z }).Where(place => !double.IsNaN(place.Z))];
        if (places.Length == 0)
        {
            throw new ProblemException("none of the `error_points` lies on the mesh", "Move them, or widen `extent`.");
        }

        double[] errors = exact.Values(PointSet.Of(Array.ConvertAll(places, Basin.Above)), run.Steps[^1].Time);
        Vectors.Axpy(-1, Array.ConvertAll(places, place => place.Z), errors);
        job.Report(CommonOutputs.MaxError, Vectors.LargestMagnitude(errors));
        job.Report(CommonOutputs.RmsError, Vectors.Norm(errors) / Math.Sqrt(errors.Length));
    }
}
