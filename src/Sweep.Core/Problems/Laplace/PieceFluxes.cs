using Sweep.Core.Geometry;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Laplace;

/// <summary>The flux through each part of a boundary that is listed under <c>sides</c> or <c>arcs</c>.</summary>
internal static class PieceFluxes
{
    private const int NodesPerPanel = 8;
    private const double Grading = 2.5, Smallest = 1e-10;

    public static readonly Output Column = new(
        "<piece>_flux", "∫ ∂u/∂n over each entry of `sides` and `arcs`: outer_left_flux, outer_side_2_flux, hole_1_arc_1_flux.")
    {
        Items = Names,
    };

    /// <summary>Reports them, given the flux through a range of s of the border with some index.</summary>
    public static void Report(Job job, LaplaceProblem problem, Func<int, double, double, double> flux, string suffix = "")
    {
        var column = Column with { Name = Column.Name + suffix };
        foreach (var (index, (border, boundary)) in problem.Domain.Parts.Index())
        {
            foreach (var (name, covers) in boundary.Listed)
            {
                var pieces = boundary.Pieces.Where(piece => covers((piece.From + piece.To) / 2));
                job.Report(column, Name(Owner(border), name), pieces.Sum(piece => flux(index, piece.From, piece.To)));
            }
        }
    }

    /// <summary>Reports them in space, given the flux through a face of the surface with some index.</summary>
    public static void Report(Job job, SpaceLaplaceProblem problem, Func<int, int, double> flux)
    {
        foreach (var (index, (shell, boundary)) in problem.Domain.Parts.Index())
        {
            foreach (var (name, side) in boundary.Listed)
            {
                job.Report(Column, Name(Owner(shell), name), flux(index, side));
            }
        }
    }

    /// <summary>Over one face of a surface, by its Gauss rule.</summary>
    public static double Integrate(IFieldSolution solution, IBorder shell, int side, Workspace workspace) =>
        Integrate(solution, Rule(shell, side), workspace);

    /// <summary>Over a range of s of a curve that has this many nodes.</summary>
    public static double Integrate(IFieldSolution solution, Border border, double from, double to, int points, Workspace workspace) =>
        Integrate(solution, Rule(border, from, to, points), workspace);

    /// <summary>The part of a surface's Gauss rule that lies on one face.</summary>
    public static Nodes Rule(IBorder shell, int side) =>
        shell.Quadrature.Slice(shell.Quadrature.Side.Span.IndexOf(side), shell.Quadrature.Side.Span.Count(side));

    /// <summary>Gauss panels that shrink towards both ends, where the gradient may be unbounded.</summary>
    public static Nodes Rule(Border border, double from, double to, int points)
    {
        int even = 2 + (int)(points * (to - from) / Math.Tau / 2);
        double width = (to - from) / even;
        var edges = Enumerable.Range(0, even + 1).Select(edge => from + edge * width).ToList();
        for (double gap = width / Grading; gap > Smallest; gap /= Grading)
        {
            edges.AddRange(from + gap, to - gap);
        }

        edges.Sort();
        var rule = GaussLegendre.Rule(NodesPerPanel);
        double[] s = new double[NodesPerPanel * (edges.Count - 1)], steps = new double[s.Length];
        for (int i = 0; i < s.Length; i++)
        {
            var (panel, node) = Math.DivRem(i, NodesPerPanel);
            double half = (edges[panel + 1] - edges[panel]) / 2;
            (s[i], steps[i]) = (edges[panel] + half * (1 + rule.Nodes[node]), half * rule.Weights[node]);
        }

        return Nodes.At(border.Curve, s, steps, border.Role == Role.Outer);
    }

    public static string Owner(IBorder border) => border.Role == Role.Outer ? "outer" : border.Name.Replace(' ', '_');

    public static string Name(string owner, string piece) => char.IsDigit(piece[0]) ? $"{owner}_side_{piece}" : $"{owner}_{piece}";

    /// <summary>Each boundary of a study: the start of its columns' names, and where it is written.</summary>
    public static IEnumerable<(string Name, string[] Path)> Owners(Outline outline)
    {
        var keys = LaplaceEquation.Domain;
        return
        [
            .. outline.Has(keys.Outer) ? [("outer", [keys.Outer.Name])] : Array.Empty<(string, string[])>(),
            .. outline.Items(keys.Holes).Select(number => ($"hole_{number}", new[] { keys.Holes.Name, number })),
            .. outline.Items(keys.Bodies).Select(number => ($"body_{number}", new[] { keys.Bodies.Name, number })),
        ];
    }

    /// <summary>The start of the columns' names for each entry of `sides` and `arcs`.</summary>
    public static IEnumerable<string> Names(Outline outline) =>
        Owners(outline).SelectMany(owner => outline.ItemsAt([.. owner.Path, "sides"])
            .Concat(outline.ItemsAt([.. owner.Path, "arcs"]).Select(number => $"arc_{number}"))
            .Select(piece => Name(owner.Name, piece)));

    private static double Integrate(IFieldSolution solution, Nodes rule, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix values = workspace.NewMatrix(rule.Count, 1 + rule.Dimensions);
        solution.Evaluate(rule, values, workspace);
        return Enumerable.Range(0, rule.Count).Sum(i => rule.Weights.Span[i] * rule.NormalSlope(values, i));
    }
}
