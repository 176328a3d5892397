using Sweep.Core.Geometry;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>The columns ∫ ∂u/∂n for each boundary, and for each of its parts that is listed under <c>sides</c> or <c>arcs</c>.</summary>
internal sealed class SteadyFluxes(bool complex)
{
    private static readonly Output Real = new(
        "<piece>_flux", "∫ ∂u/∂n over each boundary and each entry of `sides` and `arcs`: outer_flux, hole_1_flux, outer_left_flux.")
    {
        Items = outline => PieceFluxes.Owners(outline).Select(owner => owner.Name).Concat(PieceFluxes.Column.Items!(outline)),
    };

    /// <summary>One for each part of u.</summary>
    public IReadOnlyList<Output> Outputs { get; } = complex
        ? [Real with { Name = "<piece>_flux_re" }, Real with { Name = "<piece>_flux_im", Meaning = "Its imaginary part." }]
        : [Real];

    public void Report(Job job, SteadyFit fit)
    {
        var (problem, solution) = (fit.Solution.Problem, fit.Solution);
        foreach (var (index, border) in problem.Borders.Index())
        {
            // The fresh points of a smooth curve make trapezoid rules. Other pieces need rules that shrink towards their ends.
            var (plane, layout) = (problem.Domain.Plane?.Boundaries[index], fit.Layouts[index]);
            var space = problem.Domain.Space?.Boundaries[index];
            var rules = plane is null ? Enumerable.Range(0, space!.Conditions.Count).Select(side => PieceFluxes.Rule(border, side))
                : plane.Pieces.Count == 1 ? [layout.Fresh]
                : plane.Pieces.Select(piece => PieceFluxes.Rule((Border)border, piece.From, piece.To, layout.Nodes.Count));
            double[][] fluxes = [.. rules.Select(rule => solution.Flux(rule, job.Workspace))];
            void Sum(string item, Func<int, bool> includes)
            {
                foreach (var (part, output) in Outputs.Index())
                {
                    job.Report(output, item, fluxes.Where((_, piece) => includes(piece)).Sum(flux => flux[part]));
                }
            }

            string owner = PieceFluxes.Owner(border);
            Sum(owner, _ => true);
            foreach (var (name, covers) in plane?.Listed ?? [])
            {
                Sum(PieceFluxes.Name(owner, name), piece => covers((plane!.Pieces[piece].From + plane.Pieces[piece].To) / 2));
            }

            foreach (var (name, side) in space?.Listed ?? [])
            {
                Sum(PieceFluxes.Name(owner, name), piece => piece == side);
            }
        }
    }
}
