namespace Sweep.Numerics;

/// <summary>Why a search for a minimum ended.</summary>
internal enum StopReason
{
    /// <summary>The residuals are as small as was asked.</summary>
    SmallResidual,

    /// <summary>The residuals are at right angles to the derivative by every unknown that no bound holds.</summary>
    SmallGradient,

    /// <summary>A step that was neither shortened nor heavily damped would change next to nothing.</summary>
    SmallStep,

    /// <summary>The steps ran out.</summary>
    IterationLimit,

    /// <summary>No step, however short, was feasible and lowered the residuals, although their gradient is not small.</summary>
    Stalled,

    /// <summary>The start itself is infeasible, or its residuals are not finite.</summary>
    InfeasibleStart,
}

/// <summary>The best point that a search found.</summary>
/// <param name="Point">The unknowns.</param>
/// <param name="History">The 2-norm of the residuals at the start and after each step. It never rises.</param>
/// <param name="Evaluations">How often the residuals were computed, finite differences included.</param>
/// <param name="Reason">Why the search ended.</param>
internal sealed record Minimum(double[] Point, IReadOnlyList<double> History, int Evaluations, StopReason Reason)
{
    public double ResidualNorm => History[^1];

    public int Iterations => History.Count - 1;

    public bool Converged => Reason is StopReason.SmallResidual or StopReason.SmallGradient or StopReason.SmallStep;
}
