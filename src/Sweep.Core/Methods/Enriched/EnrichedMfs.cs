using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Enriched;

/// <summary>
/// The method of fundamental solutions, with a few further harmonic functions that carry the jumps of Dirichlet data. After Alves
/// and Valtchev, "On the application of the method of fundamental solutions to boundary value problems with jump discontinuities".
/// </summary>
internal sealed class EnrichedMfs
{
    public const int UsualOrder = 5, MostOrder = 9, NoOrder = -1;

    private const int UsualPointsPerSide = 150;

    // Parts of a curve's size. Data that near to a jump may belong to either side; a probe may miss the boundary by the other.
    private const double Undecided = 1e-9, Typing = 2e-7;

    private readonly LaplaceProblem problem;
    private readonly int order;
    private readonly List<Basis> functions = [];
    private readonly Basis? firstOfAStep;

    /// <param name="problem">The problem.</param>
    /// <param name="order">The highest power in the functions of a jump, or <see cref="NoOrder"/> for no functions.</param>
    /// <param name="named">Jumps beside those that the data show.</param>
    /// <exception cref="ProblemException">A named jump is faulty.</exception>
    public EnrichedMfs(LaplaceProblem problem, int order = UsualOrder, IReadOnlyList<Point>? named = null)
    {
        (this.problem, this.order) = (problem, order);
        Jumps = Enriched.Jumps.Find(problem.Domain, named ?? []);
        foreach (var (border, boundary) in problem.Domain.Parts.Where(part => OrderOf(part.Boundary) != NoOrder))
        {
            Corner[] corners = CornersOn(border);
            for (int k = 0; k < corners.Length; k++)
            {
                if (k + 1 < corners.Length && LieWithinOneSide(corners[k], corners[k + 1]))
                {
                    var (from, to) = (corners[k].Point, corners[++k].Point);
                    Segment piece = corners[k].Side > 0 ? new(from, to) : new(to, from);
                    functions.Add(new SegmentFunctions(piece, OrderOf(boundary), Typing * border.Curve.Size + border.Curve.Rounding));
                }
                else
                {
                    functions.Add(new PointFunctions(corners[k], OrderOf(boundary)));
                }

                firstOfAStep ??= Jumps.Any(jump => jump.Corner == corners[k] && jump.IsStep) ? functions[^1] : null;
            }
        }
    }

    public IReadOnlyList<Jump> Jumps { get; }

    /// <summary>β_k from k = 0, of the first piece or point at which the value steps, or else of the first of all.</summary>
    public IReadOnlyList<double> FirstCoefficients(LaplaceSolution solution) => (firstOfAStep ?? functions.FirstOrDefault()) is { } first
        ? solution.Fit.Expansion.CoefficientsOf(first)[..(first is PointFunctions ? (first.Count + 1) / 2 : first.Count)]
        : [];

    /// <exception cref="ProblemException">The settings do not suit the region, or the data are faulty.</exception>
    public (LaplaceSolution Solution, IReadOnlyList<SourceLayout> Layouts) Solve(MfsSettings settings, Workspace workspace) =>
        problem.Refine(settings, finer => Lay(finer, workspace), functions, workspace);

    /// <exception cref="ProblemException">A source is misplaced, or there are fewer nodes than unknowns.</exception>
    public IReadOnlyList<SourceLayout> Lay(MfsSettings settings, Workspace workspace)
    {
        settings = settings with { UsualPointsPerSide = UsualPointsPerSide, StartsAtCorners = true };
        SourceLayout[] layouts = [.. SourceLayout.Of(problem.Domain, settings, workspace, Jumps.Select(jump => jump.Corner))
            .Zip(problem.Domain.Parts, (layout, part) => AroundJumps(layout, part.Border, part.Boundary))];
        int nodes = layouts.Sum(layout => layout.Nodes.Count);
        int unknowns = layouts.Sum(layout => layout.Sources.Count) + functions.Sum(basis => basis.Count);
        Collocation.Require(nodes, unknowns + 1, workspace);
        return nodes >= unknowns ? layouts : throw new ProblemException(
            $"there are {unknowns} sources and jump functions, but only {nodes} points",
            "Use more `points`; twice the `sources` is usual.")
        {
            Subject = "points",
        };
    }

    // A segment function is weak at a corner, since it vanishes along its own line and not along the next side.
    private static bool LieWithinOneSide(Corner first, Corner second) => first.Border.Curve is Polygon polygon
        && Math.Abs(first.Opening - Math.PI) + Math.Abs(second.Opening - Math.PI) < 1e-12
        && polygon.SideAt(first.S) == polygon.SideAt(second.S - Corner.Aside);

    private int OrderOf(Boundary boundary) => order == NoOrder ? NoOrder : Math.Min(boundary.Own.Order ?? order, MostOrder);

    private Corner[] CornersOn(Border border) => [.. Jumps.Select(jump => jump.Corner).Where(corner => corner.Border == border)];

    /// <summary>Keeps the nodes off the jumps, and gives each piece between two jumps enough of them.</summary>
    private SourceLayout AroundJumps(SourceLayout layout, Border border, Boundary<ScalarCondition> boundary)
    {
        Corner[] jumps = CornersOn(border);
        bool isClustered = !layout.Nodes.CornerDistance.IsEmpty;
        var s = layout.Nodes.S.ToArray().ToList();
        if (!isClustered && border.Curve is Polygon && s.TrueForAll(boundary.GivesValueAt))
        {
            // As in the paper, the nodes of a side start at its corner. There a derivative would have no normal.
            s = [.. s.Zip(border.Curve.Divide(s.Count).Steps, (middle, step) => Math.Max(0, middle - step / 2))];
        }

        int fewest = Math.Max(1, 2 * (OrderOf(boundary) + 1));
        for (int k = 0; k < jumps.Length && jumps.Length > 1; k++)
        {
            double from = jumps[k].S, width = Angle.Wrap(jumps[(k + 1) % jumps.Length].S - from);
            bool IsWithin(double at) => Angle.Wrap(at - from) < width;
            if (s.Count(IsWithin) < fewest)
            {
                s.AddRange(Enumerable.Range(0, fewest).Select(i => Angle.Wrap(from + (i + 0.5) * width / fewest)));
            }
        }

        double near = Undecided * Math.Tau + 100 * border.Curve.Rounding / border.Curve.Size;
        bool IsClear(double at) => Array.TrueForAll(jumps, jump => Math.Abs(Math.IEEERemainder(at - jump.S, Math.Tau)) > near);
        Point[]? tips = isClustered ? [.. boundary.Corners.Select(at => border.Curve.At(at))] : null;
        var nodes = border.NodesAt(s.Where(IsClear), tips);
        return layout with { Nodes = nodes, Fresh = border.NodesAt(border.Between(nodes).S.ToArray().Where(IsClear), tips) };
    }
}
