using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems.Diffusion;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Transient;

/// <summary>
/// Implicit steps of one length. Euler's solves u/Δt - κΔu = uⁿ/Δt + f/c, and BDF2 3u/2Δt - κΔu = (2uⁿ - uⁿ⁻¹/2)/Δt + f/c.
/// Each is factored once, unless the factors of a condition depend on t.
/// </summary>
internal sealed class March(DiffusionMfs solver, StepPlan plan, IReadOnlyList<SourceLayout> layouts, TimeScheme scheme, int steps)
{
    private const double UnstableGrowth = 100;

    private readonly double step = solver.Problem.EndTime / steps;

    // The last three steps, the latest first.
    private readonly List<(Blend Solution, double[] AtCentres)> recent =
        [(Blend.Of(solver.Problem.Initial), solver.Problem.Initial.Values(solver.Centres))];

    private DecaySystem? kept;
    private int taken, rank = int.MaxValue;
    private double conditionNumber;

    /// <summary>A second march with steps twice as long goes beside the first, for Richardson's estimate of the error.</summary>
    public static void Solve(
        DiffusionProblem problem, DiffusionMfsSettings settings, TimeScheme scheme, Workspace workspace, Action<MfsState> record)
    {
        var plan = StepPlan.Of(problem, settings, workspace);
        var solver = new DiffusionMfs(problem, settings.Layout, plan.Centres, plan.Checks, workspace);
        int steps = plan.Steps, others = steps == 1 ? 2 : steps / 2, order = scheme == TimeScheme.Bdf2 && steps > 3 ? 2 : 1;

        // The layout is the one that serves a first step well.
        double p = steps / problem.EndTime, start = Vectors.LargestMagnitude(problem.Initial.Values(plan.Checks));
        double[] source = solver.Heating(solver.Centres, 1 / p);
        Vectors.Axpy(p, problem.Initial.Values(solver.Centres), source);
        var layouts = solver.Refine(p, trial =>
        {
            using var scope = workspace.Scope();
            var system = solver.Factor(trial, solver.Rows(trial, 1 / p), p);
            return new MfsState(1 / p, system.Solve(solver.Data(trial, 1 / p), source), trial, 0, 0, 0, 0);
        }).Layouts;
        March march = new(solver, plan, layouts, scheme, steps), other = new(solver, plan, layouts, scheme, others);
        foreach (double time in problem.Times)
        {
            Blend solution = march.At(time);
            double[] values = solution.At(plan.Checks, workspace), rough = other.At(time).At(plan.Checks, workspace);
            double expected = Math.Max(start, Vectors.LargestMagnitude(rough));
            if (steps > plan.MostSteps && expected > 0 && !(Vectors.LargestMagnitude(values) <= UnstableGrowth * expected))
            {
                throw new ProblemException(
                    $"the time steps are unstable by t = {Prose.Number(time)}", "Use fewer `time_steps`, or more `centres`.");
            }

            double error = DiffusionMfs.Distance(values, rough) / Math.Abs(Math.Pow((double)steps / others, order) - 1);
            var (latest, atCentres) = march.recent[0];
            double interpolation = Math.Max(
                solver.DataInterpolationError(time), solver.InterpolationError(atCentres, latest.At(plan.Checks, workspace)));
            record(new MfsState(time, solution, layouts, march.rank, march.conditionNumber, error, interpolation)
            {
                MostSteps = steps > plan.MostSteps ? plan.MostSteps : null,
            });
        }
    }

    /// <summary>Steps on to a time, and interpolates between the last steps if none ends there.</summary>
    private Blend At(double time)
    {
        double place = time / step;
        place = Math.Abs(place - Math.Round(place)) < 1e-9 * place ? Math.Round(place) : place;
        while (taken < place)
        {
            Advance();
        }

        double Lagrange(int back) =>
            Enumerable.Range(0, recent.Count).Where(other => other != back)
                .Aggregate(1.0, (product, other) => product * (taken - place - other) / (back - other));
        return Blend.Sum(recent.Select((state, back) => (Lagrange(back), state.Solution)));
    }

    private void Advance()
    {
        var (problem, workspace) = (solver.Problem, solver.Workspace);
        workspace.Cancellation.ThrowIfCancellationRequested();
        bool isSecondOrder = scheme == TimeScheme.Bdf2 && taken > 0;
        double time = problem.EndTime * ++taken / steps, p = (isSecondOrder ? 1.5 : 1) / step;
        double[] source = solver.Heating(solver.Centres, time);
        Vectors.Axpy((isSecondOrder ? 2 : 1) / step, recent[0].AtCentres, source);
        if (isSecondOrder)
        {
            Vectors.Axpy(-0.5 / step, recent[1].AtCentres, source);
        }

        var rows = solver.Rows(layouts, time);
        bool isKept = !problem.HasChangingFactors && (isSecondOrder || scheme == TimeScheme.Euler);
        using IDisposable? scope = isKept ? null : workspace.Scope();
        var system = isKept ? kept ??= solver.Factor(layouts, rows, p) : solver.Factor(layouts, rows, p);
        (rank, conditionNumber) = (Math.Min(rank, system.Fit.Rank), Math.Max(conditionNumber, system.Fit.ConditionNumber));
        recent.Insert(0, system.Step([.. rows.SelectMany(part => part.Data)], source));
        recent.RemoveRange(Math.Min(3, recent.Count), Math.Max(0, recent.Count - 3));
        ImposeValues(recent[0].AtCentres, time);
    }

    // Without this the misfit of each step feeds the next, and short steps blow up.
    private void ImposeValues(double[] atCentres, double time)
    {
        int centre = atCentres.Length - plan.OnBorders.Sum(nodes => nodes.Count);
        foreach (var (border, nodes) in plan.OnBorders.Index().Where(part => part.Item.Count > 0))
        {
            var rows = solver.Problem.Rows(border, nodes, time);
            for (int i = 0; i < nodes.Count; i++, centre++)
            {
                atCentres[centre] = rows.Operator.Along(i).Length == 0 ? rows.Data[i] / rows.Operator.Value[i] : atCentres[centre];
            }
        }
    }
}
