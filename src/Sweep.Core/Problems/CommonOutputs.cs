using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Core.Problems;

/// <summary>The columns that mean the same for every method.</summary>
internal static class CommonOutputs
{
    public static readonly Output Unknowns = new("unknowns", "The number of unknowns solved for.", ColumnType.Integer);

    public static readonly Output ConditionNumber = new("condition_number", "An estimate of the matrix's condition number.");

    public static readonly Output BoundaryResidual =
        new("boundary_residual", "The largest misfit of the boundary conditions, at 4 points between each pair of nodes.")
        {
            IsError = true,
        };

    public static readonly Output MaxError = new("max_error", "The largest difference from `exact`.")
    {
        IsError = true,
        When = outline => outline.Has(Survey.ExactScalar),
    };

    public static readonly Output RmsError = MaxError with
    {
        Name = "rms_error",
        Meaning = "The root-mean-square difference from `exact`.",
    };

    /// <summary>The three columns that describe a fit. Errors and probes are declared by <see cref="FieldReport"/>.</summary>
    public static readonly IReadOnlyList<Output> OfFit = [Unknowns, ConditionNumber, BoundaryResidual];

    public static void ReportFit(this Job job, int unknowns, double conditionNumber, double boundaryResidual)
    {
        job.Report(Unknowns, unknowns);
        job.Report(ConditionNumber, conditionNumber);
        job.Report(BoundaryResidual, boundaryResidual);
    }
}
