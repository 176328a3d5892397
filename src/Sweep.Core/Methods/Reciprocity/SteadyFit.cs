using Sweep.Core.Fitting;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems.Steady;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>What became of a source term.</summary>
/// <param name="Centres">How many centres interpolate it.</param>
/// <param name="Iterations">The solves that it took.</param>
/// <param name="Ending">How they ended.</param>
internal sealed record SourceFit(int Centres, int Iterations, Ending Ending)
{
    /// <summary>The largest difference between f and its interpolant, between the centres.</summary>
    public double Error { get; init; } = double.NaN;

    /// <summary>That as a fraction of the largest f.</summary>
    public double RelativeError { get; init; }

    /// <summary>The largest |u| in the region; for Poisson's equation, at most twice the range of u.</summary>
    public double SolutionSize { get; init; }

    /// <inheritdoc cref="Picard.CriticalFactor"/>
    public double? CriticalFactor { get; init; }
}

/// <summary>A solution, and how well it meets the boundary conditions between the nodes. See <see cref="Fit"/> for the measures.</summary>
internal sealed class SteadyFit : IJudgedFit
{
    private const double PartOfInterpolationError = 1e-3;

    private readonly BoundaryMisfit misfit;

    public SteadyFit(
        SteadySolution solution, SplitSystem system, IReadOnlyList<SourceLayout> layouts, SourceFit? source, Workspace workspace)
    {
        (Solution, Rank, ConditionNumber, Layouts, Source) = (solution, system.Rank, system.ConditionNumber, layouts, source);
        var rows = SteadyRows.Of(solution.Problem, [.. layouts.Select(layout => layout.Fresh)]);
        Matrix misfits = solution.Apply(rows.Operator, workspace);
        Split.Add(-1, rows.Data, misfits);
        misfit.Add(rows.Nodes, rows.Scales, [.. rows.Scales.Select((_, i) => Split.Modulus(misfits, i))], Kernels.Widest);
        double size = solution.Problem.Operator.Sign == 0
            ? DataSpread.Of([new(rows.Nodes, rows.Operator[0], rows.Data.Column(0).ToArray(), rows.Scales, rows.Size)])
            : rows.Size;
        RelativeResidual = misfit.Beside(Math.Max(size, source?.SolutionSize ?? 0));
    }

    public SteadySolution Solution { get; }

    public IReadOnlyList<SourceLayout> Layouts { get; }

    /// <summary>Null if the problem has no source term.</summary>
    public SourceFit? Source { get; }

    /// <summary>The coefficients of the fundamental solutions, with a column for each part.</summary>
    public Matrix Strengths => Solution.Sums[0].Coefficients;

    public int Rank { get; }

    public double ConditionNumber { get; }

    public double Residual => misfit.Largest;

    public double RmsResidual => misfit.Rms;

    public double RelativeResidual { get; }

    /// <inheritdoc cref="Fit.Doubt"/>
    public string? Doubt => Fit.DoubtAbout(RelativeResidual, misfit.Place);

    /// <inheritdoc cref="SplitSystem.Resonates"/>
    public bool Resonates { get; init; }

    /// <summary>The relative residual, or 0 if more sources would gain nothing because the source term sets the error.</summary>
    public double Shortfall =>
        Source is { Ending: Ending.Diverged } || RelativeResidual < PartOfInterpolationError * Source?.RelativeError ? 0 : RelativeResidual;
}
