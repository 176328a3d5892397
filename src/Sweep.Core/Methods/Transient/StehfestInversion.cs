using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Methods.Reciprocity;
using Sweep.Core.Problems.Diffusion;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Transient;

/// <summary>Solves each time by itself: the Laplace transform obeys p·U - κΔU = u₀ + (the transform of f)/c, at a few real p.</summary>
internal static class StehfestInversion
{
    public static void Solve(DiffusionProblem problem, DiffusionMfsSettings settings, Workspace workspace, Action<MfsState> record)
    {
        var (centres, checks) = Centres.Of(problem.Survey, settings.Centres, workspace);
        var solver = new DiffusionMfs(problem, settings.Layout, centres, checks, workspace);
        int terms = settings.StehfestTerms ?? DiffusionMfsSettings.UsualTerms;
        IReadOnlyList<SourceLayout> layouts = [];
        double laidAt = 0;
        foreach (double time in problem.Times)
        {
            // All terms share a layout, so that the errors of their fits are smooth in p and the large weights do not magnify them.
            // They do magnify what truncation cuts off, so a layout is judged by the whole sum. It then serves somewhat later times.
            MfsState InvertOn(IReadOnlyList<SourceLayout> given) => Invert(solver, given, terms, time);
            bool isNew = time > 3 * laidAt;
            var state = isNew ? solver.Refine(terms * Math.Log(2) / time, InvertOn) : InvertOn(layouts);
            (layouts, laidAt) = (state.Layouts, isNew ? time : laidAt);
            record(state);
        }
    }

    private static MfsState Invert(DiffusionMfs solver, IReadOnlyList<SourceLayout> layouts, int terms, double time)
    {
        var (problem, workspace) = (solver.Problem, solver.Workspace);
        var (rule, shorter) = (LaplaceTransform.Stehfest(terms, time), LaplaceTransform.Stehfest(terms - 2, time));
        var rows = solver.Rows(layouts, time);
        double[] initial = problem.Initial.Values(solver.Centres), lostHeating = solver.Heating(solver.Centres, time);
        var (solutions, rank, conditionNumber) = (new List<Blend>(), int.MaxValue, 0.0);
        foreach (var (p, weight) in rule)
        {
            using var scope = workspace.Scope();
            double[] Transform(Func<double, double[]> function)
            {
                double[]? sum = null;
                foreach (var (node, share) in problem.HasChangingData ? LaplaceTransform.Forward : [(0, 1)])
                {
                    double[] values = function(node / p);
                    Vectors.Axpy(share / p, values, sum ??= new double[values.Length]);
                }

                return sum!;
            }

            double[] source = Transform(t => solver.Heating(solver.Centres, t));
            Vectors.Axpy(-weight, source, lostHeating);
            Vectors.Axpy(1, initial, source);
            var system = solver.Factor(layouts, rows, p);
            solutions.Add(system.Solve(Transform(t => solver.Data(layouts, t)), source));
            (rank, conditionNumber) = (Math.Min(rank, system.Fit.Rank), Math.Max(conditionNumber, system.Fit.ConditionNumber));
        }

        // A rule of two terms fewer uses the same p. Both would miss a fast source alike, but then f does not come back from its transform.
        var change = Blend.Sum(rule.Select((term, n) => (term.Weight - shorter.ElementAtOrDefault(n).Weight, solutions[n])));
        double error = Math.Max(
            Vectors.LargestMagnitude(change.At(solver.Checks, workspace)), solver.Memory(time) * Vectors.LargestMagnitude(lostHeating));
        var solution = Blend.Sum(rule.Select((term, n) => (term.Weight, solutions[n])));
        return new MfsState(time, solution, layouts, rank, conditionNumber, error, solver.DataInterpolationError(time));
    }
}
