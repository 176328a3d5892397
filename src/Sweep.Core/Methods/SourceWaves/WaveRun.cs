using Sweep.Core.Geometry;
using Sweep.Core.Problems.FreeSurface;
using Sweep.Core.Stepping;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.SourceWaves;

/// <summary>What is recorded after each step.</summary>
/// <param name="Time">When.</param>
/// <param name="Crest">The highest point of the surface.</param>
/// <param name="Trough">The lowest.</param>
/// <param name="EdgeHeight">The largest distance from the still level along the edges of the mesh.</param>
/// <param name="Residual">The largest misfit of the potential between the nodes.</param>
/// <param name="Size">The largest magnitude of the potential at the nodes.</param>
/// <param name="Probes">The probes, as <see cref="WaveRun.Sample"/> gives them.</param>
internal sealed record WaveStep(
    double Time, Point3 Crest, Point3 Trough, double EdgeHeight, double Residual, double Size, double[][] Probes);

/// <summary>
/// Follows the particles of the surface by the classical Runge-Kutta method, with a desingularized fit at each stage, after Cao, Schultz
/// and Beck, "Three-dimensional desingularized boundary integral methods for potential problems". It lives as long as its workspace.
/// </summary>
internal sealed class WaveRun
{
    private const int MapPoints = 101;

    private readonly FreeSurfaceProblem problem;
    private readonly Workspace workspace;

    private WaveRun(FreeSurfaceProblem problem, WaveSettings settings, Workspace workspace)
    {
        (this.problem, this.workspace) = (problem, workspace);
        Basin = new Basin(problem, settings, workspace);
        Schedule = new Schedule(problem, settings, Basin, workspace.Cancellation);
        workspace.Require(Schedule.Times.Length, 32 + 16L * problem.Probes.Count);
        workspace.Require(problem.Times.Count, 3 * MapPoints * MapPoints);
        Flow = new WaveFlow(problem, settings, Basin, Basin.Y.Length % 2 == 1 && Basin.IsEven(Schedule.Tracks), workspace);
    }

    public Basin Basin { get; }

    public Schedule Schedule { get; }

    /// <summary>The flow at the last of <see cref="Steps"/>.</summary>
    public WaveFlow Flow { get; }

    /// <summary>From t = 0 to the last sound step.</summary>
    public List<WaveStep> Steps { get; } = [];

    /// <summary>The <see cref="Map"/> at each of the problem's times that was reached.</summary>
    public Dictionary<double, double[][]> Maps { get; } = [];

    /// <summary>Null if the run reached its end time.</summary>
    public Breakdown? Breakdown { get; private set; }

    /// <summary>Runs to the end time, or to a breakdown, which is part of the solution and not an error.</summary>
    /// <exception cref="ProblemException">The problem or the settings are refused.</exception>
    public static WaveRun Solve(FreeSurfaceProblem problem, WaveSettings settings, Workspace workspace)
    {
        var run = new WaveRun(problem, settings, workspace);
        run.March();
        return run;
    }

    /// <summary>
    /// Columns of the elevation, φ and ∇φ. A point without z is taken on the surface. All are NaN off the moved mesh, and all but the
    /// elevation in the air.
    /// </summary>
    public double[][] Sample(Coordinates[] points)
    {
        double[] heights = Elevations(points);
        Matrix flow = Flow.Potential.Tabulate([.. points.Zip(heights, (point, height) => point.InSpace with { Z = point.Z ?? height })]);
        double[] Wet(int quantity) =>
            [.. points.Select((point, i) => (point.Z ?? heights[i]) <= heights[i] ? flow[i, quantity] : double.NaN)];
        return [heights, .. Enumerable.Range(0, 4).Select(Wet)];
    }

    public double[] Elevations(Coordinates[] points) => Array.ConvertAll(points, point =>
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        return Flow.Surface.Elevation(point.InPlane);
    });

    /// <summary>Columns of x, y and the elevation, on a grid over the basin.</summary>
    public double[][] Map()
    {
        var points = PointSet.Of(Problems.PointPattern.Grid(null, null, MapPoints, MapPoints).Points(Basin.Box));
        return [points.X.ToArray(), points.Y.ToArray(), Elevations([.. Enumerable.Range(0, points.Count).Select(points.At)])];
    }

    private void March()
    {
        var stepper = new RungeKutta(Flow.Rates, Flow.State);
        if (Flow.Fault is { } fault)
        {
            throw new ProblemException($"at the start {fault}", "Use a smaller `source_distance`, or weaker sources.");
        }

        Record(0);
        foreach (double time in Schedule.Times.Skip(1))
        {
            double[] sound = stepper.State.ToArray();
            stepper.AdvanceTo(time);
            if (Flow.Fault is { } reason)
            {
                (Breakdown, Flow.Fault) = (new Breakdown(time, reason), null);
                Flow.Rates(Steps[^1].Time, sound, new double[sound.Length]);
                return;
            }

            Record(time);
        }
    }

    private void Record(double time)
    {
        MovedSurface surface = Flow.Surface;
        Steps.Add(new(
            time,
            surface.Extreme(1, Flow.FirstNode),
            surface.Extreme(-1, Flow.FirstNode),
            surface.EdgeHeight,
            Flow.Residual(),
            Vectors.LargestMagnitude(surface.Potentials),
            Sample([.. problem.Probes.Select(probe => probe.Point)])));
        if (problem.Times.Contains(time))
        {
            Maps[time] = Map();
        }
    }
}
