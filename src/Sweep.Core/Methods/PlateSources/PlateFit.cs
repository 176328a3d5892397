using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateSources;

/// <summary>Sources fitted to the edges of a plate, and how well they meet the conditions between the nodes.</summary>
internal sealed class PlateFit
{
    public static readonly Output RelativeResidualOutput =
        new("relative_residual", "The largest misfit of the edges, in the units of the deflection and as a fraction of it.")
        {
            IsError = true,
        };

    private readonly Point worstPlace;

    /// <param name="equations">What was solved.</param>
    /// <param name="basis">The sources.</param>
    /// <param name="total">Their sum, with the known functions.</param>
    /// <param name="size">The deflection beside which a misfit is small or large.</param>
    /// <param name="workspace">Scratch memory.</param>
    public PlateFit(PlateEquations equations, PlateBasis basis, PlateSums total, double size, Workspace workspace)
    {
        (Layouts, Basis, Total) = (equations.Layouts, basis, total);
        (Residual, double weighted, worstPlace) = equations.Misfit(total, workspace);
        RelativeResidual = weighted == 0 ? 0 : Math.Min(weighted / size, double.MaxValue);
    }

    public static IReadOnlyList<Output> Outputs => [.. CommonOutputs.OfFit, RelativeResidualOutput];

    public IReadOnlyList<EdgeLayout> Layouts { get; }

    public PlateBasis Basis { get; }

    public PlateSums Total { get; }

    public int Unknowns => 2 * Layouts.Sum(layout => layout.Laid.Sources.Count);

    public required double ConditionNumber { get; init; }

    /// <summary>The largest misfit of the conditions as the user wrote them.</summary>
    public double Residual { get; }

    public double RelativeResidual { get; }

    /// <inheritdoc cref="Fit.Doubt"/>
    public string? Doubt => Fit.DoubtAbout(RelativeResidual, worstPlace);

    public IReadOnlyList<PointSet> FreshPoints => [.. Layouts.Select(layout => layout.Laid.Fresh)];

    /// <summary>The largest value of some functions, at points of a region and of its edges.</summary>
    public static double SizeOf(PlateBasis functions, Region region, Workspace workspace) => region.Borders
        .Select(PointSet (border) => border.Nodes(Math.Max(32, border.Curve.FewestNodes))).Append(region.InteriorPoints)
        .Max(points => Vectors.LargestMagnitude(functions.Values(points, workspace)));
}
