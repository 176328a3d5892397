using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Seepage;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>The head and the water table of a dam at one time.</summary>
internal sealed record DamState(double Time, WaterTable Table, State Head, double ConditionNumber);

/// <summary>Finds the water table by fitting the head below a guess, and moving that towards h = y. It makes one run.</summary>
internal sealed class SeepageSolver
{
    // The first slab in units of L²/D, and how well polynomials in time must follow the levels on any slab.
    private const double FirstSlab = 0.007, DataTolerance = 1e-3;
    private const int DataDegree = 5, MostHalvings = 4, MostRetries = 3;

    private readonly SeepageProblem problem;
    private readonly SeepageSettings settings;
    private readonly Workspace workspace;
    private readonly double[] nodes;
    private readonly Pole pole;
    private readonly Pole[] poles;
    private readonly Border scale;
    private readonly bool seepsUpstream;

    /// <exception cref="ProblemException">The settings do not suit each other, or the dam.</exception>
    public SeepageSolver(SeepageProblem problem, SeepageSettings settings, Workspace workspace)
    {
        (this.problem, this.settings, this.workspace) = (problem, settings, workspace);
        settings.Validate(problem.IsSteady, workspace);
        nodes = ChebyshevSeries.GaussNodes(settings.Points);
        var toe = LowExit.Of(problem);
        double[] heights = Array.ConvertAll(nodes, u => problem.StartingHeight(WaterTable.Across(u, toe.Taper)));
        Start = new(problem.Dam, ChebyshevSeries.Fit(heights, settings.SurfaceDegree), toe.Taper);
        Box box = problem.Outline(Start.HeightAt).Select(Box.Around).Aggregate((all, next) => all.Union(next));
        pole = new(box.Centre, box.Diagonal / 2, settings.Order);
        poles = [pole, .. toe.Poles.TakeLast((3 * settings.Points - 2 * settings.Order) / 3)];
        scale = new(new Circle(pole.Radius), Role.Outer);
        seepsUpstream = problem.IsDriven || (!problem.IsSteady && heights.Max() - problem.Dam.Upstream.LevelAt(0) > 1e-9 * pole.Radius);
        BasisFor(1);
    }

    /// <summary>The table at t = 0, or its first guess.</summary>
    public WaterTable Start { get; }

    /// <summary>The slabs whose iteration has ended, whether it converged or not. A steady state counts as one.</summary>
    public List<SlabRecord> Slabs { get; } = [];

    /// <summary>Hands over the state at each of the problem's times in turn, and first at t = 0 if that is a steady one.</summary>
    /// <returns>Why an iteration failed, which ends the run; null if none did.</returns>
    /// <exception cref="ProblemException">The data are not finite.</exception>
    public string? Solve(Action<DamState> record)
    {
        var (table, head) = (Start, (State?)null);
        if (problem.IsSteady || problem.Initial is null)
        {
            var steady = Iterate(default, new(new(poles), 0), [0], table, start: null);
            if (steady.Failure is not null)
            {
                return steady.Failure;
            }

            DamState state = steady.At(0, 0);
            (table, head) = (state.Table, state.Head);
            record(state);
        }

        return problem.IsSteady ? null : March(table, head, record);
    }

    public BoundaryRows Rows(WaterTable table, double time, double[]? fractions = null) =>
        table.Rows(fractions ?? nodes, time, scale, seepsUpstream);

    private string? March(WaterTable table, State? head, Action<DamState> record)
    {
        double end = problem.Times[^1], width = problem.Dam.WidthAt(problem.Dam.Base);
        double first = settings.Fit.FirstSlab ?? FirstSlab * width * width / problem.Diffusivity;
        var plan = new SlabPlan(0, end, first, settings.Fit.FirstSlab ?? Math.ScaleB(Math.Min(first, end), -MostHalvings));
        if (problem.IsDriven)
        {
            plan.Follow(Forcing, DataDegree, DataTolerance, workspace.Cancellation);
        }

        int next = 0, retries = 0;
        for (Slab? planned = plan.After(null); planned is { } slab;)
        {
            PointSet grid = table.Grid(settings.Points);
            var start = Level.Values(0, grid, head?.Values(grid, workspace) ?? problem.Initial!.Values(grid));
            var fit = Iterate(slab, BasisFor(slab.Length), Slab.Levels(settings.TimePoints), table, start);
            if (fit.Failure is not null)
            {
                // After a sudden rise the table is too steep for its polynomial at first. A longer slab steps over that.
                if (slab.Start == 0 && settings.Fit.FirstSlab is null && !slab.Reaches(end) && retries++ < MostRetries)
                {
                    Slabs.RemoveAt(Slabs.Count - 1);
                    planned = new(0, Math.Min(4 * slab.Length, end));
                    continue;
                }

                return $"between t = {Prose.Number(slab.Start)} and {Prose.Number(slab.End)}, {fit.Failure}";
            }

            for (; next < problem.Times.Count && slab.Reaches(problem.Times[next]); next++)
            {
                record(fit.At(slab.FractionOf(problem.Times[next]), problem.Times[next]));
            }

            // What has outlasted the slowest decay, and has hardly moved, is steady.
            DamState last = fit.At(1, slab.End);
            bool isSteady = !problem.IsDriven && problem.Diffusivity * slab.Length > pole.Radius * pole.Radius
                && Change([table], [last.Table]) <= 10 * settings.Tolerance;
            (table, head) = (last.Table, last.Head);
            planned = isSteady && !slab.Reaches(end) ? new(slab.End, end - slab.End) : plan.After(slab);
        }

        return null;
    }

    /// <summary>The depths of the water, or the data of the conditions in their place. All are lengths.</summary>
    private double[] Forcing(double time)
    {
        double[] data = Rows(Start, time, [0.1, 0.5, 0.9]).Data;
        double[] Of(Face face, Range rows) => face.Level is null ? data[rows] : [face.LevelAt(time) - problem.Dam.Base];
        return [.. data[3..6], .. Of(problem.Dam.Upstream, 6..9), .. Of(problem.Dam.Downstream, 9..)];
    }

    private SlabBasis BasisFor(double length) =>
        settings.Fit.Basis(poles, settings.WaveCount, problem.Diffusivity * length, widest: 2, steepest: 3);

    private SlabFit Iterate(Slab slab, SlabBasis basis, double[] fractions, WaterTable guess, Level? start)
    {
        WaterTable[] tables = Array.ConvertAll(fractions, _ => guess);
        for (int iteration = 1; ; iteration++)
        {
            using var scope = workspace.Scope();

            // At a slab's start the table and the head are known. Conditions there would contradict the head after a sudden change.
            Level[] all = [.. fractions.Select((fraction, level) =>
                level == 0 && start is not null ? start : Level.Of(fraction, Rows(tables[level], slab.At(fraction))))];
            var system = new SlabSystem(basis, all, settings.RankTolerance, workspace);
            double[] coefficients = system.Solve(all.Select(level => level.Data));
            WaterTable[] moved = [.. tables.Select((table, level) => level == 0 && start is not null ? table
                : Relax(table, all[level].Operator.Points.Slice(0, nodes.Length), basis.At(fractions[level], coefficients)))];
            double change = Change(tables, moved);
            string? failure = moved.Select(table => table.Fault(nodes)).FirstOrDefault(fault => fault is not null)
                ?? (change > 1 ? "the water table has moved by more than its height in one step" : null);
            failure = failure is not null ? $"{failure}: lower `relaxation`, or raise `order` and `points`"
                : change > settings.Tolerance && iteration == settings.MaxIterations
                    ? $"after {Prose.Count(iteration, "iteration")} the water table still moves by {change:0.#e+0} of its height: "
                        + "raise `max_iterations`, or lower `relaxation`"
                    : null;
            if (failure is not null || change <= settings.Tolerance)
            {
                Slabs.Add(new(slab.End, system.Rank, system.RmsMisfit(all, coefficients, workspace), iteration));
                return new(basis, coefficients, fractions, moved, system.ConditionNumber, failure);
            }

            tables = moved;
        }
    }

    private WaterTable Relax(WaterTable table, PointSet surface, State head)
    {
        double[] excess = head.Values(surface, workspace);
        Vectors.Axpy(-1, surface.Y.Span, excess);
        var step = ChebyshevSeries.Fit(excess, settings.SurfaceDegree);
        return table with { Height = ChebyshevSeries.Sum([1, settings.Relaxation], [table.Height, step]) };
    }

    /// <summary>‖change of Y‖/‖Y‖ over the nodes of all levels, with Y measured from the base.</summary>
    private double Change(WaterTable[] from, WaterTable[] to)
    {
        double[] Depths(WaterTable[] tables) =>
            [.. tables.SelectMany(table => nodes.Select(u => table.Height.At(u).Value - problem.Dam.Base))];
        double[] before = Depths(from), change = Depths(to);
        Vectors.Axpy(-1, before, change);
        return Vectors.Norm(change) / Vectors.Norm(before);
    }

    private sealed record SlabFit(
        SlabBasis Basis, double[] Coefficients, double[] Fractions, WaterTable[] Tables, double ConditionNumber, string? Failure)
    {
        public DamState At(double fraction, double time) => new(
            time,
            Tables[0] with
            {
                Height = ChebyshevSeries.Sum(ChebyshevSeries.Weights(Fractions, fraction), [.. Tables.Select(table => table.Height)]),
            },
            Basis.At(fraction, Coefficients),
            ConditionNumber);
    }
}
