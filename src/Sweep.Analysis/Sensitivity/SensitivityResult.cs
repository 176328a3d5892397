namespace Sweep.Analysis.Sensitivity;

internal enum SensitivityMethod
{
    Sobol,
    Morris,
    MainEffects,
    RankCorrelation,
}

/// <summary>A 95% confidence interval.</summary>
internal readonly record struct Interval(double Low, double High);

/// <summary>
/// How much one parameter matters. Each method sets its own measures and leaves the rest null; a constant output has none.
/// </summary>
internal sealed record Influence(string Parameter)
{
    /// <summary>The share of the variance due to this parameter alone: Sobol's index, or a grid's main effect.</summary>
    public double? FirstOrder { get; init; }

    public Interval? FirstOrderInterval { get; init; }

    /// <summary>The share with all its interactions.</summary>
    public double? Total { get; init; }

    public Interval? TotalInterval { get; init; }

    public double? Mu { get; init; }

    public double? MuStar { get; init; }

    public double? Sigma { get; init; }

    /// <summary>Spearman's coefficient.</summary>
    public double? Correlation { get; init; }

    /// <summary>The measure to rank by.</summary>
    public double Weight => Math.Abs(Total ?? FirstOrder ?? MuStar ?? Correlation ?? 0);
}

/// <summary>
/// Which parameters matter to one output, at one combination of the listed parameters. No number in it is NaN or infinite.
/// </summary>
internal sealed record SensitivityResult(
    string Output, IReadOnlyList<Setting> Series, SensitivityMethod Method, IReadOnlyList<Influence> Influences)
{
    /// <summary>The samples, trajectories or rows that the figures rest on.</summary>
    public long Used { get; init; }

    /// <summary>Those left out because a row of theirs failed or is missing.</summary>
    public long Dropped { get; init; }

    /// <summary>What the reader should know before trusting the figures; empty if nothing.</summary>
    public string Remark { get; init; } = "";
}
