using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Methods.Reciprocity;
using Sweep.Core.Problems.Diffusion;
using Sweep.Core.Problems.Steady;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Transient;

/// <summary>The solution at one time, and what is known of its error.</summary>
/// <param name="Time">When.</param>
/// <param name="Solution">u.</param>
/// <param name="Layouts">The nodes and sources of each boundary.</param>
/// <param name="Rank">The least rank among the fits.</param>
/// <param name="ConditionNumber">The largest estimate among them.</param>
/// <param name="TimeError">An estimate of the largest error that the treatment of time causes.</param>
/// <param name="InterpolationError">The largest misfit of what is interpolated, between the centres and in the units of u.</param>
internal sealed record MfsState(
    double Time,
    Blend Solution,
    IReadOnlyList<SourceLayout> Layouts,
    int Rank,
    double ConditionNumber,
    double TimeError,
    double InterpolationError)
{
    /// <summary>If the time steps are too short for the centres, how many would suit them.</summary>
    public double? MostSteps { get; init; }
}

/// <summary>
/// What both treatments of time share in the method of fundamental solutions for ∂u/∂t = κΔu + f/c. Each turns it into problems
/// p·U - κΔU = S, which are modified Helmholtz equations with k² = p/κ. After Golberg and Chen, "The method of fundamental solutions for
/// potential, Helmholtz and diffusion problems". It lives as long as the workspace's current scope.
/// </summary>
internal sealed class DiffusionMfs
{
    // The treatment of time and the interpolation cost about as much accuracy.
    private const double GoodMisfit = 5e-4;

    private readonly double diffusivity, capacity;
    private readonly MfsSettings settings;

    /// <exception cref="Modeling.ProblemException">The medium is not uniform, or the centres are faulty.</exception>
    public DiffusionMfs(DiffusionProblem problem, MfsSettings settings, PointSet centres, PointSet checks, Workspace workspace)
    {
        (Problem, this.settings, Checks, Workspace) = (problem, settings, checks, workspace);
        (diffusivity, capacity) = problem.Medium.RequireUniform("mfs", problem.Region);
        Reciprocity = new DualReciprocity(centres, problem.Region, shift: 0, Rbf.Tps, shape: null, workspace);
    }

    public DiffusionProblem Problem { get; }

    public DualReciprocity Reciprocity { get; }

    public PointSet Centres => Reciprocity.Centres;

    /// <summary>Points between the centres, at which errors are estimated.</summary>
    public PointSet Checks { get; }

    public Workspace Workspace { get; }

    /// <summary>Hands over the solution at each of the problem's times.</summary>
    /// <exception cref="Modeling.ProblemException">The settings do not suit the problem, or the run broke down.</exception>
    public static void Solve(DiffusionProblem problem, DiffusionMfsSettings settings, Workspace workspace, Action<MfsState> record)
    {
        using var scope = workspace.Scope();
        var scheme = settings.SchemeFor(problem);
        if (scheme == TimeScheme.Stehfest)
        {
            StehfestInversion.Solve(problem, settings, workspace, record);
        }
        else
        {
            March.Solve(problem, settings, scheme, workspace, record);
        }
    }

    public static Matrix AsColumn(double[] values) => new(values, values.Length, 1);

    public static double Distance(double[] first, double[] second) => first.Zip(second, (a, b) => Math.Abs(a - b)).Aggregate(0.0, Math.Max);

    /// <summary>f/c.</summary>
    public double[] Heating(PointSet points, double time)
    {
        double[] values = Problem.Source?.Values(points, time) ?? new double[points.Count];
        Vectors.Scale(1 / capacity, values);
        return values;
    }

    /// <summary>The conditions of all boundaries at their nodes.</summary>
    public BoundaryRows[] Rows(IReadOnlyList<SourceLayout> layouts, double time) =>
        [.. layouts.Select((layout, border) => Problem.Rows(border, layout.Nodes, time))];

    /// <summary>Their right sides alone.</summary>
    public double[] Data(IReadOnlyList<SourceLayout> layouts, double time) => [.. Rows(layouts, time).SelectMany(part => part.Data)];

    /// <summary>The largest misfit, between the centres, of the interpolant of some function.</summary>
    public double InterpolationError(double[] atCentres, double[] atChecks) =>
        Reciprocity.Error(Reciprocity.Interpolate(AsColumn(atCentres)), Checks, AsColumn(atChecks), Workspace);

    /// <summary>About how long an error in f goes on adding to u: until some time, or until the slowest mode has decayed.</summary>
    public double Memory(double time) => Math.Min(time, Problem.Size * Problem.Size / (40 * diffusivity));

    /// <summary>The misfit of the interpolants of u at t = 0, and of what f adds up to some time.</summary>
    public double DataInterpolationError(double time) =>
        InterpolationError(Problem.Initial.Values(Centres), Problem.Initial.Values(Checks))
        + Memory(time) * InterpolationError(Heating(Centres, time), Heating(Checks, time));

    /// <summary>Factors the fit for one p, in the workspace's current scope.</summary>
    public DecaySystem Factor(IReadOnlyList<SourceLayout> layouts, BoundaryRows[] rows, double p) =>
        new(layouts, rows, p, diffusivity, Reciprocity, settings.RankTolerance, Workspace);

    /// <summary>Solves on finer layouts, which resolve decay at the rate p, until the conditions are met, and keeps the best.</summary>
    public MfsState Refine(double p, Func<IReadOnlyList<SourceLayout>, MfsState> solve)
    {
        double start = Vectors.LargestMagnitude(Problem.Initial.Values(Checks));
        return SteadyLayouts.Refine(Problem.Domain, new SteadyOperator(-1, Math.Sqrt(p / diffusivity)), settings, Try, Workspace).State;

        Trial Try(IReadOnlyList<SourceLayout> layouts)
        {
            var state = solve(layouts);
            BoundaryRows[] rows = [.. layouts.Select((layout, border) => Problem.Rows(border, layout.Fresh, state.Time))];
            var misfit = BoundaryMisfit.Of(rows, left => state.Solution.Apply(left, Workspace));
            double size = rows.Select(part => part.Size).Concat(state.Solution.At(Checks, Workspace).Select(Math.Abs)).Append(start).Max();
            return new Trial(state, misfit.Scaled > GoodMisfit * size ? misfit.Scaled / size : 0, misfit.Rms);
        }
    }

    private sealed record Trial(MfsState State, double Shortfall, double RmsResidual) : IJudgedFit;
}
