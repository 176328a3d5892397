using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Diffusion;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>Marches a diffusion problem through slabs of time, forward or backward. One instance makes one run.</summary>
internal sealed class SpacetimeDiffusion
{
    // The fastest exponential of a slab changes by exp(Steepest²).
    private const double Steepest = 5, DataTolerance = 1e-6;
    private const int DataDegree = 9, KeptSystems = 4, MostHalvings = 6;

    private readonly DiffusionProblem problem;
    private readonly SpacetimeSettings settings;
    private readonly Workspace workspace;
    private readonly double diffusivity, capacity;
    private readonly Dictionary<double, (SlabSystem Fit, SlabSystem? OfSource)> systems = [];

    /// <exception cref="ProblemException">The problem or the settings do not suit the method.</exception>
    public SpacetimeDiffusion(DiffusionProblem problem, SpacetimeSettings settings, int? initialPoints, Workspace workspace)
    {
        (this.problem, this.settings, this.workspace) = (problem, settings, workspace);
        Layout = new(problem, settings, initialPoints, workspace);
        (diffusivity, capacity) = problem.Medium.RequireUniform(SpacetimeSettings.MethodName, problem.Region);
        BasisFor(new(problem.StartTime, problem.EndTime - problem.StartTime), problem.StartTime);
    }

    public DiffusionLayout Layout { get; }

    public List<SlabRecord> Slabs { get; } = [];

    public DiffusionDoubts Doubts { get; } = new();

    /// <summary>Hands over the solution at each of the problem's times in turn.</summary>
    public void Solve(Action<Snapshot> record)
    {
        using var scope = workspace.Scope();
        var (plan, next, condition) = (Plan(), 0, 0.0);
        State? before = null;
        for (Slab? planned = plan.After(null); planned is { } slab; planned = plan.After(slab))
        {
            if (problem.IsMoving || problem.HasChangingFactors || (systems.Count == KeptSystems && !systems.ContainsKey(slab.Length)))
            {
                systems.Clear();
                scope.Dispose();
            }

            PointSet filling = Layout.Filling(Layout.RegionAt(slab.Start));
            var start = Level.Values(0, filling, before?.Values(filling, workspace) ?? problem.Initial.Values(filling, slab.Start));
            var (system, stateAt) = FitSlab(slab, start);
            (before, condition) = (stateAt(1), Math.Max(condition, system.ConditionNumber));
            for (; next < problem.Times.Count && slab.Reaches(problem.Times[next]); next++)
            {
                record(Judge(problem.Times[next], stateAt(slab.FractionOf(problem.Times[next])), condition));
            }
        }
    }

    private SlabPlan Plan()
    {
        double whole = Math.Abs(problem.EndTime - problem.StartTime), first = whole;
        double radius = Layout.Poles(Layout.RegionAt(problem.StartTime))[0].Radius;

        // Backward, each further slab would amplify the misfit of the last.
        double fastest = Layout.WaveCount * (settings.WaveStep ?? 1 / radius);
        while (!problem.IsBackward && fastest * fastest * diffusivity * first > Steepest * Steepest)
        {
            first /= 2;
        }

        var plan = new SlabPlan(
            problem.StartTime, problem.EndTime, settings.FirstSlab ?? first, settings.FirstSlab ?? Math.ScaleB(first, -MostHalvings));
        foreach (var signal in Layout.Signals())
        {
            plan.Follow(signal, DataDegree, DataTolerance, workspace.Cancellation);
        }

        if (problem.IsMoving)
        {
            plan.Require(KeepsItsPoles);
        }

        return plan;
    }

    /// <summary>Whether each hole stays well round its pole, which stands still for the slab.</summary>
    private bool KeepsItsPoles(Slab slab)
    {
        var poles = Layout.Poles(Layout.RegionAt(slab.At(0.5)));
        return Slab.Levels(5).All(level => Layout.Poles(Layout.RegionAt(slab.At(level))).Zip(poles)
            .All(pair => (pair.First.Centre - pair.Second.Centre).Length <= 0.25 * Math.Min(pair.First.Radius, pair.Second.Radius)));
    }

    private SlabBasis BasisFor(Slab slab, double poleTime) =>
        settings.Basis(Layout.Poles(Layout.RegionAt(poleTime)), Layout.WaveCount, diffusivity * slab.Length, widest: 1, Steepest);

    private List<Level> Conditions(Slab slab, IEnumerable<double> fractions) => [.. fractions.SelectMany(fraction =>
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        return Layout.Rows(Layout.RegionAt(slab.At(fraction)), slab.At(fraction)).Select(rows => Level.Of(fraction, rows));
    })];

    private (SlabSystem System, Func<double, State> StateAt) FitSlab(Slab slab, Level start)
    {
        List<Level> levels = [start, .. Conditions(slab, Layout.Levels)], between = Conditions(slab, Layout.BetweenLevels);
        Doubts.Meet(levels);
        PointSet swept = problem.Source is not null && problem.IsMoving ? Layout.Swept(slab) : start.Operator.Points;
        var (system, ofSource) = Factor(slab, levels, swept);
        SlabBasis basis = system.Basis;
        double[] Source(double fraction) =>
            Array.ConvertAll(problem.Source!.Values(swept, slab.At(fraction)), value => value * slab.Length / capacity);
        SourceResponse? response = ofSource is null ? null : new(basis, ofSource, swept, Source, workspace);
        if (response is not null)
        {
            Level Rest(Level level) => level.Less(new(new([basis.Waves], response.At(level.Fraction))), workspace);
            (levels, between) = (levels.ConvertAll(Rest), between.ConvertAll(Rest));
            Doubts.SourceMisfit = Math.Max(Doubts.SourceMisfit, response.Misfit);
        }

        double[] coefficients = system.Solve(levels.Select(level => level.Data));
        State StateAt(double fraction) => basis.At(fraction, coefficients, response?.At(fraction));
        PointSet atEnd = Layout.RegionAt(slab.End).InteriorPoints;
        Slabs.Add(new(slab.End, system.Rank, system.RmsMisfit(levels, coefficients, workspace)));
        Doubts.Meet(StateAt(1).Values(atEnd, workspace));
        Doubts.Add(Slabs[^1], system.RmsMisfit(between, coefficients, workspace));
        if (problem.IsBackward)
        {
            Doubts.Amplify(system, levels, Slabs[^1].RmsResidual, atEnd, workspace);
        }

        return (system, StateAt);
    }

    /// <summary>The factors for a slab. In a fixed region, slabs of one length share them.</summary>
    private (SlabSystem Fit, SlabSystem? OfSource) Factor(Slab slab, List<Level> levels, PointSet swept)
    {
        if (!systems.TryGetValue(slab.Length, out var known))
        {
            SlabBasis basis = BasisFor(slab, slab.At(0.5));
            Level atPoints = Level.Values(0, swept, new double[swept.Count]);
            systems[slab.Length] = known = (
                new(basis, levels, settings.RankTolerance ?? 1e-13, workspace),
                problem.Source is null ? null : new(basis with { Spread = 0 }, [atPoints], SourceResponse.RankTolerance, workspace));
        }

        return known;
    }

    private Snapshot Judge(double time, State state, double conditionNumber)
    {
        Region region = Layout.RegionAt(time);
        var between = Layout.Rows(region, time, between: true).Select(rows => rows with { Size = Math.Max(rows.Size, Doubts.Size) });
        CollocatedBoundary[] judged = [.. between.Select(rows => new CollocatedBoundary(rows, rows))];
        var fit = new Fit(state.Expansion, Slabs[^1].Rank, conditionNumber, judged, workspace);
        Doubts.AtLastTime = fit.Doubt;
        return new(time, state, fit.FreshPoints, fit.Unknowns, conditionNumber, fit.Residual);
    }
}
