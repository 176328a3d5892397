namespace Sweep.Analysis.Convergence;

internal enum ConvergenceKind
{
    /// <summary>The error is C·n^-order, or C·h^order.</summary>
    Algebraic,

    /// <summary>The error is C·exp(-order·n), with n = 1/h for a step size.</summary>
    Geometric,

    /// <summary>The output is settled to round-off too soon for a rate to be seen.</summary>
    Converged,

    Oscillating,
    Staircase,
    Diverging,

    /// <summary>No one law fits the levels.</summary>
    Irregular,

    TooShort,
}

/// <summary>One usable row of a series.</summary>
/// <param name="Setting">The resolution parameter's value.</param>
/// <param name="Value">The output.</param>
/// <param name="Seconds">The time that it took.</param>
internal readonly record struct Level(double Setting, double Value, double Seconds = 0)
{
    /// <summary>The distance from the exact value, or else from the best estimate of it; null where there is none.</summary>
    public double? Error { get; init; }

    /// <summary>The error by the fitted law; null outside the levels that it was fitted to.</summary>
    public double? Fitted { get; init; }
}

/// <summary>How one output converges along one parameter, with the others held. No number in it is NaN or infinite.</summary>
internal sealed record ConvergenceSeries(string Parameter, string Output, IReadOnlyList<Setting> Series, ConvergenceKind Kind)
{
    /// <summary>Whether smaller is finer.</summary>
    public bool IsStepSize { get; init; }

    /// <summary>Coarsest first.</summary>
    public IReadOnlyList<Level> Levels { get; init; } = [];

    /// <summary>The known limit: 0 for an error.</summary>
    public double? Exact { get; init; }

    public double? Order { get; init; }

    /// <summary>The factor gained for each unit of the parameter, if the series is geometric.</summary>
    public double? Rate => Kind == ConvergenceKind.Geometric && Order is < 700 and { } order ? Math.Exp(order) : null;

    public double? Extrapolated { get; init; }

    /// <summary>Roache's grid convergence index of the finest usable level, as a fraction of its value.</summary>
    public double? Gci { get; init; }

    /// <summary>The setting from which refining gains nothing more.</summary>
    public double? RoundOffFrom { get; init; }

    public double? Tolerance { get; init; }

    /// <summary>The coarsest level from which on the error is within <see cref="Tolerance"/>.</summary>
    public Level? Cheapest { get; init; }

    /// <summary>What the reader should know before trusting the figures; empty if nothing.</summary>
    public string Remark { get; init; } = "";
}
