namespace Sweep.Numerics;

/// <summary>Writes the residuals at a point. False means that the point is infeasible.</summary>
internal delegate bool ResidualFunction(ReadOnlySpan<double> point, Span<double> residuals);

/// <summary>
/// Nonlinear least squares: a local minimum of |r(x)|. With the unknowns in units of their scales, a step z solves
/// (J'J + τ|r|² I) z = -J'r. If it lowers |r|, τ is divided by 3. If not, or if it is infeasible, τ is multiplied by 4 and it is tried
/// again. The path does not depend on the units of r.
/// </summary>
/// <param name="ResidualCount">The length of r. It may be less than that of x.</param>
/// <param name="Residuals">Computes r. What it takes from the workspace is returned after each call.</param>
internal sealed partial record LevenbergMarquardt(int ResidualCount, ResidualFunction Residuals)
{
    /// <summary>
    /// Writes ∂r_i/∂x_j to entry (i, j) of a matrix of zeros; finite differences by default. It is called only at the point whose residuals
    /// were computed last.
    /// </summary>
    public Action<ReadOnlySpan<double>, Matrix>? Jacobian { get; init; }

    /// <summary>
    /// Writes, for a point, the change in each unknown that counts as large. By default it is |r| over the longest that its column of J has
    /// been: see Moré, "The Levenberg-Marquardt Algorithm: Implementation and Theory".
    /// </summary>
    public Action<ReadOnlySpan<double>, Span<double>>? Scales { get; init; }

    /// <summary>Given a point and a step from it, may shorten the step in place before it is tried.</summary>
    public Action<ReadOnlySpan<double>, Span<double>>? Restrain { get; init; }

    /// <summary>Bounds on the unknowns. The start is moved inside them, and no residual is computed outside.</summary>
    public IReadOnlyList<(double Least, double Most)>? Bounds { get; init; }

    /// <summary>The most steps that are accepted.</summary>
    public int MostIterations { get; init; } = 200;

    /// <summary>The |r| that is small enough.</summary>
    public double ResidualTolerance { get; init; }

    /// <summary>The cosine of the angle between r and a column of J that counts as 0. Raise it for residuals with few digits.</summary>
    public double GradientTolerance { get; init; } = 1e-6;

    /// <summary>The change that counts as none, relative to an unknown's size.</summary>
    public double StepTolerance { get; init; } = 1e-10;

    /// <summary>The step of finite differences, relative to an unknown's size: about the root of the residuals' relative error.</summary>
    public double DifferenceStep { get; init; } = 1.5e-8;

    public Minimum Minimize(ReadOnlySpan<double> start, Workspace workspace)
    {
        Shape.Require(Bounds is null || Bounds.Count == start.Length);
        using var scope = workspace.Scope();
        return new Search(this, start.ToArray(), workspace).Run();
    }
}
