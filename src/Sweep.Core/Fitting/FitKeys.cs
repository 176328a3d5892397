using Sweep.Core.Problems;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;
using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>The setting and the columns that all methods built on a <see cref="Fit"/> share.</summary>
internal static class FitKeys
{
    public const double UsualRankTolerance = 1e-14;

    public static readonly Key<double> RankTolerance =
        new("rank_tolerance", Form.Between(0, 0.1), "Pivots below this fraction of the largest count as zero.")
        {
            Default = UsualRankTolerance,
        };

    public static readonly Output Rank = new("rank", "How many of the unknowns survive `rank_tolerance`.", ColumnType.Integer);

    public static readonly Output CoefficientNorm =
        new("coefficient_norm", "The 2-norm of the coefficients. About 1e-16 times this is lost to rounding.");

    public static readonly Output RmsResidual =
        new("boundary_error_rms", "The root mean square along the boundary of the misfit whose largest is `boundary_residual`.")
        {
            IsError = true,
        };

    public static readonly IReadOnlyList<Output> Outputs = [.. CommonOutputs.OfFit, Rank, CoefficientNorm];

    public static void ReportFit(this Job job, Fit fit)
    {
        job.ReportFit(fit.Unknowns, fit.ConditionNumber, fit.Residual);
        job.Report(Rank, fit.Rank);
        job.Report(CoefficientNorm, Vectors.Norm(fit.Expansion.Coefficients));
    }
}
