using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateVibration;

/// <summary>A solution of Δ²u = λ⁴u that nearly meets the edge conditions.</summary>
/// <param name="Lambda">λ.</param>
/// <param name="Tension">The length of its edge misfits over that of its interior values.</param>
/// <param name="Coefficients">One for each function.</param>
/// <param name="Pattern">Its interior values, of length 1.</param>
internal sealed record Trial(double Lambda, double Tension, double[] Coefficients, double[] Pattern)
{
    /// <summary>The middle of its dip, which is the best estimate of the root.</summary>
    public double Centre { get; init; } = Lambda;

    /// <summary>The subspace indicator: the sine of the angle whose tangent is the tension.</summary>
    public double Sigma => Tension / double.Hypot(1, Tension);
}

/// <summary>
/// The functions at one λ, searched for those that are small on the edge but not inside: Betcke and Trefethen, "Reviving the method
/// of particular solutions". With B the edge rows, V the interior rows and [B; ε] = QR, the least tensions are the reciprocals of the
/// largest singular values of V R⁻¹. The rows ε do the work of a cut in rank, but smoothly in λ. It lives in the workspace's scope.
/// </summary>
internal sealed class TrialSpace
{
    private readonly double lambda;
    private readonly Workspace workspace;
    private readonly Matrix edge, inside;
    private readonly Memory<double> scales;
    private readonly QrFactorization factors;

    public TrialSpace(VibrationLayout layout, double lambda, Workspace workspace)
    {
        (this.lambda, this.workspace) = (lambda, workspace);
        int columns = layout.Unknowns, conditions = 2 * layout.Nodes.Count, rows = conditions + layout.FreeCorners.Count;
        Matrix all = workspace.NewMatrix(rows + columns + layout.Interior.Rows, columns);
        (edge, inside) = (all.Block(0, 0, rows + columns, columns), all.From(rows + columns, 0));
        layout.Assemble(layout.Conditions(layout.Nodes, lambda), lambda, edge, workspace);
        layout.Assemble(layout.Interior, lambda, inside, workspace);
        if (layout.FreeCorners.Count > 0)
        {
            var forces = new PlateOperator(PointSet.Of([.. layout.FreeCorners.Select(corner => corner.Point)]), 1);
            foreach (var (row, corner) in layout.FreeCorners.Index())
            {
                forces.AddCornerForce(row, 1 / (lambda * lambda), corner, layout.Problem.Material.PoissonRatio);
            }

            layout.Assemble(forces, lambda, edge.From(conditions, 0), workspace);
        }

        scales = workspace.NewUninitializedVector(columns);
        ColumnScaling.ByNorm(all, scales.Span);

        // A combination as small as the tolerance pays a tension of 0.02, so it still serves. Below 1e-15, rounding would pass for a mode.
        for (int column = 0; column < columns; column++)
        {
            edge[rows + column, column] = Math.Max(0.02 * layout.Settings.RankTolerance, 1e-15);
        }

        factors = QrFactorization.Factor(edge, workspace);
    }

    public double ConditionNumber => factors.ConditionNumber;

    /// <summary>
    /// The function of least tension, when what it shares with some known patterns adds nothing to its size. Their dips vanish, and any
    /// other stays where it is: the patterns need not be orthogonal to it.
    /// </summary>
    public Trial Best(params IReadOnlyList<Trial> known)
    {
        using var scope = workspace.Scope();
        Matrix ignored = workspace.NewUninitializedMatrix(inside.Rows, known.Count);
        for (int k = 0; k < known.Count; k++)
        {
            known[k].Pattern.CopyTo(ignored.Column(k));
            Vectors.Scale(1 / Lanczos.Orthogonalize(ignored.Block(0, 0, inside.Rows, k), ignored.Column(k)), ignored.Column(k));
        }

        var (coefficients, pattern) = (new double[inside.Columns], new double[inside.Rows]);
        void Respond(Span<double> values)
        {
            Lanczos.Orthogonalize(ignored, values);
            for (int column = 0; column < coefficients.Length; column++)
            {
                coefficients[column] = Vectors.Dot(inside.Column(column), values);
            }

            Triangular.SolveUpperTransposed(edge, coefficients, workspace.Kernels);
            Triangular.SolveUpper(edge, coefficients, workspace.Kernels);
            Products.Multiply(inside, coefficients, values);
        }

        double largest = Lanczos.Largest(
            values =>
            {
                Respond(values);
                Lanczos.Orthogonalize(ignored, values);
            },
            pattern,
            known.Count,
            workspace);
        Respond(pattern);
        double scale = 1 / Vectors.Norm(pattern);
        Vectors.Scale(scale, pattern);
        Vectors.Scale(scale, coefficients);
        ColumnScaling.Unscale(scales.Span, coefficients);
        return new(lambda, 1 / Math.Sqrt(largest), coefficients, pattern);
    }
}
