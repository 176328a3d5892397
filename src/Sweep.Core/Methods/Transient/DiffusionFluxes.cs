using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.Reciprocity;
using Sweep.Core.Problems.Diffusion;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.Transient;

/// <summary>The columns for what flows in through each boundary, and each of its parts that is listed.</summary>
internal static class DiffusionFluxes
{
    private static readonly SteadyFluxes Pieces = new(complex: false);

    public static Output Column { get; } = Pieces.Outputs[0] with
    {
        Meaning = "∫ n·(k A ∇u), which flows in through each boundary and each entry of `sides` and `arcs`: outer_flux, outer_left_flux.",
    };

    /// <summary>Reports them, given the fresh points of each boundary and what applies an operator to the solution.</summary>
    public static void Report(Job job, DiffusionProblem problem, IReadOnlyList<Nodes> fresh, Func<BoundaryOperator, double[]> apply) =>
        Pieces.Report(job, problem.Domain, fresh, rule =>
        {
            var inflow = BoundaryRows.Of(problem.Borders[0], [(0, rule, problem.Resolve(DiffusionProblem.Flux(0)))], rule, known: null);
            return [apply(inflow.Operator).Select((value, i) => value * inflow.Scales[i] * rule.Weights.Span[i]).Sum()];
        });
}
