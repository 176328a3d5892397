using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Space;
using Sweep.Core.Problems.Steady;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>What decides whether a finer layout is worth trying, and whether it was better.</summary>
internal interface IJudgedFit
{
    /// <summary>The relative residual, or 0 if more sources would gain nothing.</summary>
    double Shortfall { get; }

    double RmsResidual { get; }
}

/// <summary>Lays nodes and sources as for Laplace's equation, in the plane or in space, but close enough for the wavenumber.</summary>
internal static class SteadyLayouts
{
    private const double PerWavelength = 5, PerWavelengthInSpace = 3, GoodMisfit = 1e-6;
    private const int MostUnknownsToDouble = 800;

    /// <summary>The first layout that <see cref="Refine"/> tries, or one much like it.</summary>
    public static IReadOnlyList<SourceLayout> Of(SteadyProblem problem, MfsSettings settings, Workspace workspace) =>
        Of(problem.Domain, problem.Operator, settings, workspace);

    /// <summary>The same for any conditions.</summary>
    public static IReadOnlyList<SourceLayout> Of<TCondition>(
        EitherDomain<TCondition> domain, SteadyOperator @operator, MfsSettings settings, Workspace workspace)
        where TCondition : class => domain.Space is { } space
        ? SpaceLayouts.Of(space, Resolving(domain.Region, @operator, settings), workspace)
        : SourceLayout.Of(domain.Plane!, Resolving(domain.Region, @operator, settings), workspace);

    /// <summary>The sources of all boundaries.</summary>
    public static PointSet AllSources(IReadOnlyList<SourceLayout> layouts) =>
        PointSet.Written([.. layouts.SelectMany(layout => Enumerable.Range(0, layout.Sources.Count).Select(layout.Sources.At))]);

    /// <summary>Solves on finer layouts, where the user gave no counts, until a fit is good enough. The best one is kept.</summary>
    public static TFit Refine<TCondition, TFit>(
        EitherDomain<TCondition> domain,
        SteadyOperator @operator,
        MfsSettings settings,
        Func<IReadOnlyList<SourceLayout>, TFit> solve,
        Workspace memory)
        where TCondition : class
        where TFit : IJudgedFit
    {
        settings = Resolving(domain.Region, @operator, settings);
        return domain.Space is { } space
            ? SpaceLayouts.Refine(space, settings, memory, solve, fit => fit.Shortfall, @operator.Parts)
            : RefineInPlane(domain.Plane!, @operator.Parts, settings, solve, memory);
    }

    /// <summary>The fundamental solutions of the problem's operator at the sources of all its boundaries.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="layouts">One for each of its boundaries.</param>
    /// <param name="combined">Whether waves from holes and bodies get dipoles too, which rules out fictitious frequencies.</param>
    /// <param name="seesLevel">Whether a condition involves u itself, so that Poisson's equation needs a constant.</param>
    public static SplitBasis Kernels(SteadyProblem problem, IReadOnlyList<SourceLayout> layouts, bool combined, bool seesLevel)
    {
        var sources = AllSources(layouts);
        var (sign, k) = problem.Operator;
        if (sign > 0)
        {
            // The dipole's weight is 1/k, but no more than the body's radius: for long waves it would drown the source.
            var moments = layouts.Zip(problem.Borders).SelectMany(part => Enumerable.Range(0, part.First.Sources.Count)
                .Select(part.First.SourceNormal)
                .Select(normal => combined && part.Second.Role != Role.Outer ? Math.Min(1 / k, part.Second.Radius) * normal : default));
            return new WaveSources(sources, [.. moments], k);
        }

        Basis basis = sign < 0 ? DecayKernel.Sources(sources, k)
            : sources.Dimensions == 3 ? new PointSources(sources)
            : new LogSources(sources, problem.Size / 2);
        return sign == 0 && seesLevel ? SplitBasis.Of(basis, new ConstantBasis()) : SplitBasis.Of(basis);
    }

    // Corners are refined in stages. Without any, the spacing of the sources is halved for as long as that pays.
    private static TFit RefineInPlane<TBoundary, TFit>(
        Domain<TBoundary> domain, int parts, MfsSettings settings, Func<IReadOnlyList<SourceLayout>, TFit> solve, Workspace workspace)
        where TBoundary : Boundary
        where TFit : IJudgedFit
    {
        IReadOnlyList<SourceLayout> Lay(MfsSettings given) => SourceLayout.Of(domain, given, workspace);
        var (best, layouts) = CornerStages.Refine(settings, Lay, solve, fit => (fit.Shortfall, fit.RmsResidual));
        double length = domain.Region.Borders.Sum(border => border.Curve.Length);
        while (best.Shortfall > GoodMisfit
            && layouts.All(layout => layout.AtCorners == 0)
            && layouts.Sum(layout => layout.Sources.Count) * parts <= MostUnknownsToDouble)
        {
            // Counts that the user gave do not follow the spacing.
            int sources = layouts.Sum(layout => layout.Sources.Count);
            layouts = Lay(settings with { LargestSpacing = Math.Min(settings.LargestSpacing, length / (2 * sources)) });
            var finer = layouts.Sum(layout => layout.Sources.Count) > sources ? solve(layouts) : best;
            if (!(finer.RmsResidual < best.RmsResidual / 2))
            {
                break;
            }

            best = finer;
        }

        return best;
    }

    // Decay over the length 1/k needs about as many sources as a wave with that k does.
    private static MfsSettings Resolving(IRegion region, SteadyOperator @operator, MfsSettings settings) => settings with
    {
        LargestSpacing = Math.Tau / @operator.Wavenumber / (region.Dimensions == 3 ? PerWavelengthInSpace : PerWavelength),
    };
}
