using Sweep.Core.Fitting;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>How well one slab was fitted, and the columns that say so.</summary>
internal sealed record SlabRecord(double End, int Rank, double RmsResidual, int Iterations = 1)
{
    private static readonly Output Residual =
        new("rms_residual", "The root-mean-square misfit of the last slab's equations, in the units of the solution.") { IsError = true };

    private static readonly Output Count = new("slabs", "The number of slabs of time.", ColumnType.Integer);

    public static IReadOnlyList<Output> Outputs { get; } = [FitKeys.Rank, Residual, Count];

    public static Series Series { get; } = new("slabs", "The fit of each slab, at its end.", ["t", "rms_residual", "rank"]);

    public static void Report(Job job, IReadOnlyList<SlabRecord> slabs)
    {
        job.Report(FitKeys.Rank, slabs[^1].Rank);
        job.Report(Residual, slabs[^1].RmsResidual);
        job.Report(Count, slabs.Count);
    }

    /// <summary>The columns of the <see cref="Series"/>.</summary>
    public static double[][] Columns(IReadOnlyList<SlabRecord> slabs) =>
        [[.. slabs.Select(slab => slab.End)], [.. slabs.Select(slab => slab.RmsResidual)], [.. slabs.Select(slab => (double)slab.Rank)]];
}
