using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.Trefftz;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.NullField;

/// <summary>
/// Laplace's equation in a region bounded by circles, however small, by any of the four schemes of Huang, Lee, Li and Chiang, "Null
/// field and interior field methods for Laplace's equation in actually punctured disks".
/// </summary>
internal static class LaplaceNullField
{
    // The misfit is measured at this many nodes and their fresh points: 2000 in all.
    private const int ErrorNodes = 400;

    /// <exception cref="ProblemException">A curve is not a circle, or the settings do not suit the region.</exception>
    public static SeriesSolution Solve(LaplaceProblem problem, NullFieldSettings settings, Workspace workspace)
    {
        var solution = SolveOnce(problem, settings, workspace);
        bool isFree = settings is { Order: null, HoleOrder: null } and ({ Points: null } or { Scheme: not CircleScheme.Trefftz })
            && problem.Domain.Boundaries.All(boundary => boundary.Own is { Order: null, Points: null });
        return isFree
            ? solution.Refined(NullFieldSettings.HighestOrder, order => SolveOnce(problem, settings with { Order = order }, workspace))
            : solution;
    }

    /// <summary>Each circle's nodes, and its functions in the trefftz scheme. It refuses what <see cref="Solve"/> would.</summary>
    public static IReadOnlyList<SeriesPart> Parts(LaplaceProblem problem, NullFieldSettings settings)
    {
        FourierCircle.RequireCircles(problem.Region);
        RequireSuitable(problem.Region, settings);
        return [.. problem.Domain.Parts.Select(part =>
        {
            var (border, own, circle) = (part.Border, part.Boundary.Own, (Circle)part.Border.Curve);
            int order = own.Order ?? (border.Role == Role.Outer ? null : settings.HoleOrder) ?? settings.Order
                ?? (border.Role == Role.Hole ? NullFieldSettings.UsualHoleOrder : NullFieldSettings.UsualOrder);
            int points = (settings.Scheme == CircleScheme.Trefftz ? own.Points ?? settings.Points : null) ?? 2 * order + 1;
            SeriesCollocation.RequireSound(border, order, points, border.Role == Role.Outer ? 1 : 0, NullFieldSettings.HighestOrder);
            var basis = CircleBasis.Harmonics(border, circle.Centre, circle.Radius, order);
            return new SeriesPart(basis, points, Math.Sqrt(circle.Length / points));
        })];
    }

    /// <summary>The largest misfit of the conditions, as they were written, and the root of its square's integral.</summary>
    public static (double Max, double L2) BoundaryError(LaplaceProblem problem, SeriesSolution solution, Workspace workspace)
    {
        double largest = 0, integral = 0;
        foreach (var (index, border) in problem.Region.Borders.Index())
        {
            var (atNodes, between) = problem.Collocate(index, ErrorNodes);
            foreach (var rows in new[] { atNodes, between })
            {
                using var scope = workspace.Scope();
                Matrix table = workspace.NewUninitializedMatrix(rows.Nodes.Count, rows.Operator.UsesGradient ? 3 : 1);
                solution.Field.Fit.Expansion.Evaluate(rows.Nodes, table, workspace);
                double step = border.Curve.Length / (atNodes.Nodes.Count + between.Nodes.Count);
                for (int i = 0; i < table.Rows; i++)
                {
                    double misfit = Math.Abs(rows.Operator.Of(table, i) - rows.Data[i]) * rows.Scales[i];
                    (largest, integral) = (Math.Max(largest, misfit), integral + misfit * misfit * step);
                }
            }
        }

        return (largest, Math.Sqrt(integral));
    }

    private static SeriesSolution SolveOnce(LaplaceProblem problem, NullFieldSettings settings, Workspace workspace)
    {
        var (parts, region) = (Parts(problem, settings), problem.Region);
        if (settings.Scheme == CircleScheme.Trefftz)
        {
            return SeriesCollocation.Solve(problem, parts, workspace);
        }

        // A net flux from bodies grows like ln r with no constant term, which leaves no choice of length.
        var boundaries = SeriesCollocation.Collocate(problem, parts, workspace);
        double length = !region.IsBounded && !Collocation.SeesLevel(boundaries) ? 1
            : settings.KernelLength ?? 2 * region.Borders.Max(border => ((Circle)border.Curve).Radius);
        return settings.UsesGreensIdentity
            ? GreensIdentity.Solve(problem, boundaries, settings, length, workspace)
            : SeriesCollocation.Solve(problem, [.. region.Borders.Zip(parts, (on, part) => Layer(on, part.Points, length))], workspace);
    }

    /// <summary>The potential of each mode of a layer of sources is the term of Green's identity for u = 0 and t = that mode.</summary>
    private static SeriesPart Layer(Border border, int modes, double kernelLength)
    {
        var (circle, density) = ((Circle)border.Curve, new CircleData(new double[modes], [.. Enumerable.Repeat(1.0, modes)]));
        var layer = new FourierCircle(circle.Centre, circle.Radius, border.Role == Role.Outer, CircleData.Zero(modes), density);
        return new(new CircleBasis(layer.Integrate(density, regionSide: true, kernelLength), border), modes);
    }

    private static void RequireSuitable(Region region, NullFieldSettings settings)
    {
        static ProblemException Fault(string key, string cause, string mend, params string[] others) =>
            new(cause, mend) { Subject = key, DecidedBy = [key, .. others] };
        if (settings.NodeOffset is not (>= 0 and < 1))
        {
            throw Fault("node_offset", $"`node_offset` is {Prose.Number(settings.NodeOffset)}", "Use one from 0 up to, but below, 1.");
        }

        if (settings.Scheme == CircleScheme.Conservative && region is { IsBounded: true, Borders.Count: 1 })
        {
            throw Fault("scheme", "the `conservative` scheme needs a hole to balance the flux with", "Use `null_field`.");
        }

        // On the circle through the outer nodes, ln(r/ℓ) = 0 hides the total flux.
        double singular = ((Circle)region.Borders[0].Curve).Radius * (settings.UsesGreensIdentity ? 1 + settings.NodeOffset : 1);
        if (region.IsBounded && settings is { Scheme: CircleScheme.NullField or CircleScheme.SingleLayer, KernelLength: { } length }
            && Math.Abs(length / singular - 1) < 1e-9)
        {
            throw Fault(
                "kernel_length",
                $"`kernel_length` {Prose.Number(length)} is the radius of the outer nodes: a degenerate scale, with no one solution",
                "Leave it out, or use the `conservative` or `trefftz` scheme.",
                "scheme",
                "node_offset",
                "circle");
        }
    }
}
