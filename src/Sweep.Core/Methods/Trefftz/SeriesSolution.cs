using Sweep.Core.Fitting;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Trefftz;

/// <summary>A solution of Laplace's equation that is a sum of one series for each border.</summary>
/// <param name="Field">The solution.</param>
/// <param name="System">The equations that gave it.</param>
/// <param name="Coefficients">For each border, the method's own coefficients: the mean's, cos θ's, sin θ's, cos 2θ's...</param>
internal sealed record SeriesSolution(LaplaceSolution Field, SeriesSystem System, IReadOnlyList<double[]> Coefficients)
{
    private const double GoodMisfit = 1e-6, WorthwhileGain = 0.9;
    private const int MostUnknownsUnasked = 2048;

    private static readonly Output UsedOrder = new("order", "The order of the first boundary's series.", ColumnType.Integer);

    /// <summary>The columns that <see cref="Report"/> fills.</summary>
    public static IReadOnlyList<Output> Outputs => [.. CommonOutputs.OfFit, UsedOrder, .. LaplaceEquation.Outputs, PieceFluxes.Column];

    public int Order => Coefficients[0].Length / 2;

    /// <summary>Sums the bases, and judges the sum between the nodes.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="bases">One for each border.</param>
    /// <param name="factors">Those of the bases' functions, and then the value at infinity if there is one.</param>
    /// <param name="boundaries">The conditions.</param>
    /// <param name="system">The equations that gave the factors.</param>
    /// <param name="workspace">Scratch memory.</param>
    public static SeriesSolution Of(
        LaplaceProblem problem,
        IReadOnlyList<CircleBasis> bases,
        double[] factors,
        IReadOnlyList<CollocatedBoundary> boundaries,
        SeriesSystem system,
        Workspace workspace)
    {
        bool hasConstant = factors.Length > bases.Sum(basis => basis.Count);
        var expansion = new Expansion(hasConstant ? [.. bases, new ConstantBasis()] : bases, factors);
        double[][] coefficients = [.. bases.Select(basis => expansion.CoefficientsOf(basis).ToArray())];
        double[] fluxes = [.. bases.Zip(coefficients, (basis, own) => basis.Flux * own[0])];
        fluxes[0] = problem.Region.IsBounded ? -fluxes.Skip(1).Sum() : fluxes[0];
        var fit = new Fit(expansion, system.Unknowns, system.ConditionNumber, boundaries, workspace, constantSolves: true);
        double? constant = hasConstant ? factors[^1] : Collocation.SeesLevel(boundaries) ? 0 : null;
        return new(new LaplaceSolution(problem, fit, fluxes, constant, workspace), system, coefficients);
    }

    /// <summary>Doubles the order while the misfit is above a millionth of the data, and that lowers it.</summary>
    public SeriesSolution Refined(int highestOrder, Func<int, SeriesSolution> solve)
    {
        int order = Math.Min(2 * Order, highestOrder);
        double misfit = Field.Fit.RelativeResidual;
        if (misfit <= GoodMisfit || order == Order || (2 * order + 1) * Coefficients.Count > MostUnknownsUnasked)
        {
            return this;
        }

        var finer = solve(order);
        return finer.Field.Fit.RelativeResidual < WorthwhileGain * misfit ? finer.Refined(highestOrder, solve) : this;
    }

    public void Report(Job job)
    {
        job.ReportFit(System.Unknowns, System.ConditionNumber, Field.Fit.Residual);
        job.Report(UsedOrder, Order);
        LaplaceEquation.Report(job, Field);
        var problem = job.Problem(LaplaceEquation.Definition).Problem;
        PieceFluxes.Report(job, problem, (index, from, to) =>
            PieceFluxes.Integrate(Field, problem.Region.Borders[index], from, to, 2 * Coefficients.Max(own => own.Length), job.Workspace));
    }
}
