using Sweep.Core.Geometry;
using Sweep.Core.Methods.PlateSources;
using Sweep.Core.Problems.Plates;
using Sweep.Core.Problems.PlateScattering;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateScattering;

/// <summary>Fits sources inside the obstacles so that the total field meets the conditions of their edges.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Settings">Where the sources go.</param>
/// <param name="Approach">
/// The two functions of each source: 1, G on two curves; 2, G and ∂G/∂n; 3, G_M and ∂G_H/∂n; 4, G_M and G_H.
/// </param>
/// <param name="SecondScale">The scale of the second curve in approach 1.</param>
internal sealed record Scatterer(
    ScatteringProblem Problem, PlateSourceSettings Settings, int Approach = 4, double SecondScale = Scatterer.UsualSecondScale)
{
    public const int UsualSources = 64;
    public const double UsualFirstScale = 0.55, UsualSecondScale = 0.45;

    private const int MostSources = 400;

    // Where the first curve is no scaled copy, the second lies this many times as deep.
    private const double SecondDepth = 1.25;

    public PlateBasis Incident => Problem.Incident switch
    {
        PointIncidence(var at, var along) =>
            new FlexuralSources(Problem.Wavenumber, new SourceGroup(Wave.Whole, PointSet.Of(at), along is { } m ? PointSet.Of(m) : null)),
        PlaneIncidence(var angle) => new PlaneWave(Problem.Wavenumber * Point.Direction(angle)),
        _ => new PlaneWave(default, amplitude: 0),
    };

    /// <summary>Approach 4. G stands for G_H: with G_M it spans the same, and stays apart from it for long waves.</summary>
    public static FlexuralSources Plain(double wavenumber, PointSet sources) =>
        new(wavenumber, new(Wave.Evanescent, sources), new(Wave.Whole, sources));

    public PlateLayouts Layouts(Workspace workspace) =>
        new(Problem.Domain, Settings, Problem.Wavenumber, workspace) { MostSources = MostSources };

    /// <summary>Solves for any number of complex incident fields at once.</summary>
    public PlateFit Solve(PlateBasis incident, Workspace workspace) => Layouts(workspace).Refine(laid =>
    {
        using var scope = workspace.Scope();
        var (equations, sources) = Pose(laid);
        var (coefficients, condition) = FlexuralSources.Fit(
            equations.Left(sources, workspace), equations.Right(incident, workspace), Settings.Shared.RankTolerance, workspace);
        double size = PlateFit.SizeOf(new PlateSums(sources, coefficients), Problem.Domain.Region, workspace);
        return new(equations, sources, new(sources, coefficients, incident), size, workspace) { ConditionNumber = condition };
    });

    /// <exception cref="ProblemException">The data are faulty, or the second curve is.</exception>
    public (PlateEquations Equations, FlexuralSources Sources) Pose(IReadOnlyList<EdgeLayout> layouts)
    {
        double k = Problem.Wavenumber;
        var equations = new PlateEquations(Problem.Domain, Problem.Material, FreeCorner.Of(Problem.Domain), layouts, k);
        PointSet sources = equations.Sources;
        PointSet Gather(Func<Border, EdgeLayout, PointSet> part) => PointSet.Of(
            [.. Problem.Domain.Region.Borders.Zip(layouts, part).SelectMany(set => Enumerable.Range(0, set.Count).Select(j => set[j]))]);
        return (equations, Approach switch
        {
            1 => new(k, new(Wave.Whole, sources), new(Wave.Whole, Gather(SecondCurve))),
            2 => new(k, new(Wave.Whole, sources), new(Wave.Whole, sources, Gather(Normals))),
            3 => new(k, new(Wave.Evanescent, sources), new(Wave.Travelling, sources, Gather(Normals))),
            _ => Plain(k, sources),
        });
    }

    /// <summary>The point of the edge that each source belongs to.</summary>
    private static Nodes Parents(Border border, EdgeLayout layout)
    {
        var sources = layout.Laid.Sources;
        return layout.Centre is not null ? border.Nodes(sources.Count) : Nodes.At(
            border.Curve,
            [.. Enumerable.Range(0, sources.Count).Select(j => border.Curve.ParameterNear(sources[j]))],
            new double[sources.Count],
            regionIsInside: false);
    }

    private static PointSet Normals(Border border, EdgeLayout layout)
    {
        var parents = Parents(border, layout);
        return new(parents.NormalX, parents.NormalY);
    }

    private PointSet SecondCurve(Border border, EdgeLayout layout)
    {
        var (parents, first) = (Parents(border, layout), layout.Laid.Sources);
        if (layout.Centre is not { } centre)
        {
            Point Deeper(int j, double depth) => parents[j] + depth * (first[j] - parents[j]);
            return PointSet.Of([.. Enumerable.Range(0, first.Count)
                .Select(j => Deeper(j, Region.IsBeyond(border, Deeper(j, SecondDepth)) ? SecondDepth : 1 / SecondDepth))]);
        }

        if (Math.Abs(SecondScale - Settings.InnerScale) < 1e-12)
        {
            throw new ProblemException("`source_scale` and `source_scale_2` are equal, so the two curves are one", "Change either.")
            {
                Subject = "source_scale_2",
                DecidedBy = ["source_scale", "source_scale_2", "approach"],
            };
        }

        var second = ScaledSources.Scale(parents, centre, SecondScale);
        ScaledSources.RequireBeyond(border, second, "source_scale_2");
        return second;
    }
}
