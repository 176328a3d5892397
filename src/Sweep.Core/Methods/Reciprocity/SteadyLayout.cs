using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems.Steady;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>The nodes and sources of one boundary, laid as for Laplace's equation, in the plane or in space.</summary>
/// <param name="Nodes">Where to collocate.</param>
/// <param name="Fresh">Where to judge the fit.</param>
/// <param name="Sources">The sources.</param>
/// <param name="Normals">A unit normal of the line or surface that the sources lie on; zero for one clustered at a corner.</param>
internal sealed record SteadyLayout(Nodes Nodes, Nodes Fresh, PointSet Sources, Point3[] Normals)
{
    private const double PerWavelength = 5, PerWavelengthInSpace = 3, GoodMisfit = 1e-6;
    private const int MostUnknownsToDouble = 800;

    /// <summary>The first layout that <see cref="Refine"/> tries, or one much like it.</summary>
    public static SteadyLayout[] Of(SteadyProblem problem, MfsSettings settings, Workspace workspace) => problem.Domain.Space is { } space
        ? Of(problem, SpaceLayout.Of(space, Resolving(problem, settings), workspace))
        : Of(SourceLayout.Of(problem.Domain.Plane!, Resolving(problem, settings), workspace));

    /// <summary>Solves on finer layouts, where the user gave no counts, until a fit is good enough. The best one is kept.</summary>
    public static SteadyFit Refine(SteadyProblem problem, MfsSettings settings, Func<SteadyLayout[], SteadyFit> solve, Workspace workspace)
    {
        settings = Resolving(problem, settings);
        return problem.Domain.Space is { } space
            ? SpaceLayout.Refine(
                space, settings, workspace, layouts => solve(Of(problem, layouts)), fit => fit.Shortfall, problem.Operator.Parts)
            : RefineInPlane(problem, settings, solve, workspace);
    }

    /// <summary>The fundamental solutions of the problem's operator at the sources of all its boundaries.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="layouts">One for each of its boundaries.</param>
    /// <param name="combined">Whether waves from holes and bodies get dipoles too, which rules out fictitious frequencies.</param>
    /// <param name="seesLevel">Whether a condition involves u itself, so that Poisson's equation needs a constant.</param>
    public static Columns Kernels(SteadyProblem problem, SteadyLayout[] layouts, bool combined, bool seesLevel)
    {
        var sources =
            PointSet.Written([.. layouts.SelectMany(layout => Enumerable.Range(0, layout.Sources.Count).Select(layout.Sources.At))]);
        var (sign, k) = problem.Operator;
        if (sign > 0)
        {
            // The dipole's weight is 1/k, but no more than the body's radius: for long waves it would drown the source.
            var moments = layouts.Zip(problem.Borders).SelectMany(part => part.First.Normals.Select(
                normal => combined && part.Second.Role != Role.Outer ? Math.Min(1 / k, part.Second.Radius) * normal : default));
            return new WaveSources(sources, [.. moments], k);
        }

        Basis basis = sign < 0 ? DecayKernel.Sources(sources, k)
            : sources.Dimensions == 3 ? new PointSources(sources)
            : new LogSources(sources, problem.Size / 2);
        return sign == 0 && seesLevel ? Columns.Of(basis, new ConstantBasis()) : Columns.Of(basis);
    }

    // Corners are refined in stages. Without any, the spacing of the sources is halved for as long as that pays.
    private static SteadyFit RefineInPlane(
        SteadyProblem problem, MfsSettings settings, Func<SteadyLayout[], SteadyFit> solve, Workspace workspace)
    {
        IReadOnlyList<SourceLayout> Lay(MfsSettings given) => SourceLayout.Of(problem.Domain.Plane!, given, workspace);
        var (best, layouts) = CornerStages.Refine(settings, Lay, laid => solve(Of(laid)), fit => (fit.Shortfall, fit.RmsResidual));
        double length = problem.Domain.Plane!.Region.Borders.Sum(border => border.Curve.Length);
        while (best.Shortfall > GoodMisfit
            && layouts.All(layout => layout.AtCorners == 0)
            && best.Strengths.Rows * problem.Operator.Parts <= MostUnknownsToDouble)
        {
            // Counts that the user gave do not follow the spacing.
            int sources = layouts.Sum(layout => layout.Sources.Count);
            layouts = Lay(settings with { LargestSpacing = Math.Min(settings.LargestSpacing, length / (2 * sources)) });
            var finer = layouts.Sum(layout => layout.Sources.Count) > sources ? solve(Of(layouts)) : best;
            if (!(finer.RmsResidual < best.RmsResidual / 2))
            {
                break;
            }

            best = finer;
        }

        return best;
    }

    // Decay over the length 1/k needs about as many sources as a wave with that k does.
    private static MfsSettings Resolving(SteadyProblem problem, MfsSettings settings) => settings with
    {
        LargestSpacing = Math.Tau / problem.Operator.Wavenumber / (problem.Region.Dimensions == 3 ? PerWavelengthInSpace : PerWavelength),
    };

    private static SteadyLayout[] Of(IReadOnlyList<SourceLayout> layouts) => [.. layouts.Select(layout =>
    {
        var (sources, ring) = (layout.Sources, layout.Sources.Count - layout.AtCorners);
        Point3 Normal(int j) => j < ring && (sources[(j + 1) % ring] - sources[(j + ring - 1) % ring]) is { Length: > 0 } chord
            ? new Point3(chord.Y, -chord.X, 0).Unit
            : default;
        return new SteadyLayout(layout.Nodes, layout.Fresh, sources, [.. Enumerable.Range(0, sources.Count).Select(Normal)]);
    })];

    private static SteadyLayout[] Of(SteadyProblem problem, IReadOnlyList<SpaceLayout> layouts) =>
    [
        .. layouts.Zip(problem.Domain.Space!.Region.Shells, (layout, shell) => new SteadyLayout(
            shell.Nodes(layout.Points),
            shell.FreshPoints(layout.Points),
            layout.Sources,
            [.. Enumerable.Range(0, layout.Sources.Count).Select(layout.Sources.NormalInSpace)])),
    ];
}
