using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Laplace;
using Sweep.Numerics;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>
/// The method of fundamental solutions for the plane Laplace equation: u = c + Σ a_j ln|x - s_j|/2π, with the sources s_j beyond
/// the boundary. After Golberg and Chen, "The method of fundamental solutions for potential, Helmholtz and diffusion problems".
/// </summary>
internal static class LaplaceMfs
{
    public static LaplaceSolution Solve(this LaplaceProblem problem, MfsSettings settings)
    {
        using var workspace = new Workspace();
        return problem.Solve(settings, workspace);
    }

    /// <exception cref="Modeling.ProblemException">The settings do not suit the region, or the data are faulty.</exception>
    /// <exception cref="MemoryLimitException">The matrix does not fit in the workspace.</exception>
    public static LaplaceSolution Solve(this LaplaceProblem problem, MfsSettings settings, Workspace workspace)
    {
        var region = problem.Region;
        var layouts = SourceLayout.Of(problem.Domain, settings, workspace);
        CollocatedBoundary[] boundaries = [.. layouts.Select((layout, border) => problem.Collocate(border, layout.Points))];

        // Derivatives do not see the constant, or the length in the logarithm.
        bool seesLevel = boundaries.Any(boundary => boundary.AtNodes.Operator.UsesValue);
        var (left, right, bottom, top) = region.Bounds;
        double length = seesLevel || region.IsBounded ? Math.Max(right - left, top - bottom) / 2 : 1;
        List<Basis> sources = [.. layouts.Select(layout => new LogSources(layout.Sources, length))];
        var fit = Collocation.Solve(
            seesLevel ? [.. sources, new ConstantBasis()] : sources,
            boundaries,
            settings.RankTolerance,
            workspace,
            ZeroSum(region, layouts, seesLevel));

        double? constant = seesLevel ? fit.Expansion.Coefficients[^1] : null;
        double[] strengths = [.. sources.Select(basis => fit.Expansion.CoefficientsOf(basis).Sum())];
        return new LaplaceSolution(problem, fit, Fluxes(region, strengths), constant, workspace);
    }

    /// <summary>The sources whose strengths must add up to zero.</summary>
    private static Range? ZeroSum(Region region, IReadOnlyList<SourceLayout> layouts, bool seesLevel)
    {
        if (!region.IsBounded)
        {
            // This keeps u bounded, and makes c its value at infinity. Neumann data fix the total strength themselves.
            return seesLevel ? ..layouts.Sum(layout => layout.Sources.Count) : null;
        }

        // The outer sources can imitate a constant. That is ruled out where no row would notice it, or no row is spare.
        return !seesLevel || layouts.All(layout => layout.Points == layout.Sources.Count) ? ..layouts[0].Sources.Count : null;
    }

    /// <summary>
    /// By Gauss's theorem a source sends its strength through any curve around it, and nothing through any other.
    /// </summary>
    private static IEnumerable<double> Fluxes(Region region, double[] strengths) =>
        region.Borders.Select((border, index) => border.Role == Role.Outer ? strengths.Skip(1).Sum() : -strengths[index]);
}
