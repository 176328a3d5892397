using Sweep.Core.Geometry;
using Sweep.Core.Problems.Laplace;
using Sweep.Core.Problems.Space;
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

    public void Report(Job job, SteadyFit fit) => Report(
        job, fit.Solution.Problem.Domain, [.. fit.Layouts.Select(layout => layout.Fresh)], rule => fit.Solution.Flux(rule, job.Workspace));

    /// <summary>The same for any solution, given the fresh points of each boundary and the parts of the flux by a rule.</summary>
    public void Report<TCondition>(Job job, EitherDomain<TCondition> domain, IReadOnlyList<Nodes> fresh, Func<Nodes, double[]> integrate)
        where TCondition : class
    {
        foreach (var (index, border) in domain.Borders.Index())
        {
            // The fresh points of a smooth curve make trapezoid rules. Other pieces need rules that shrink towards their ends.
            var (plane, space) = (domain.Plane?.Boundaries[index], domain.Space?.Boundaries[index]);
            int points = fresh[index].Count / Nodes.FreshPerGap;
            var rules = plane is null ? Enumerable.Range(0, space!.Conditions.Count).Select(side => PieceFluxes.Rule(border, side))
                : plane.Pieces.Count == 1 ? [fresh[index]]
                : plane.Pieces.Select(piece => PieceFluxes.Rule((Border)border, piece.From, piece.To, points));
            double[][] fluxes = [.. rules.Select(integrate)];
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
