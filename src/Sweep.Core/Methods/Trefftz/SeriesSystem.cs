using Sweep.Core.Fitting;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Trefftz;

/// <summary>How a least-squares system is solved.</summary>
internal enum LinearSolver
{
    /// <summary>Householder reflections.</summary>
    Qr,

    /// <summary>Conjugate gradients on the normal equations, which square the condition number.</summary>
    Cg,
}

/// <summary>Σ Weights[j]·x[j] = Value, met exactly by eliminating one unknown.</summary>
internal sealed record Constraint(double[] Weights, double Value, int Eliminated);

/// <summary>
/// The least-squares solution of A x = b, with the condition numbers of A as it stands. The series methods are compared by how
/// they scale their columns, so unlike <see cref="ScaledSystem"/> this leaves them alone; QR does not mind.
/// </summary>
internal sealed class SeriesSystem
{
    private const double CgTolerance = 1e-15;
    private const int MostIterations = 20_000;

    /// <param name="matrix">A, which is overwritten.</param>
    /// <param name="data">b, which is overwritten.</param>
    /// <param name="workspace">Scratch memory.</param>
    /// <param name="constraint">What x must meet exactly, if anything.</param>
    /// <param name="solver">The solver.</param>
    /// <param name="rankTolerance">For QR: with the columns scaled, pivots below this fraction of the largest count as zero.</param>
    /// <exception cref="ProblemException">The equations are singular, or overflow.</exception>
    public SeriesSystem(
        Matrix matrix,
        Span<double> data,
        Workspace workspace,
        Constraint? constraint = null,
        LinearSolver solver = LinearSolver.Qr,
        double rankTolerance = 0)
    {
        using var scope = workspace.Scope();
        Solution = new double[matrix.Columns];
        matrix = constraint is null ? matrix : Eliminate(constraint, matrix, data);
        Span<double> free = Solution.AsSpan(Solution.Length - (Unknowns = matrix.Columns));
        if (solver == LinearSolver.Cg)
        {
            (Iterations, Converged) = ConjugateGradients(matrix, data, free, workspace);
        }

        var factors = QrFactorization.Factor(matrix, workspace);
        var (largest, smallest) = ConditionEstimates.SingularRange(matrix, Unknowns, workspace);
        ConditionNumber = Finite(largest / smallest);
        if (solver == LinearSolver.Qr && ConditionNumber * rankTolerance > 0.01)
        {
            new ScaledSystem(Triangle(matrix, workspace), rankTolerance, workspace).Solve(factors.Project(data)).CopyTo(free);
        }
        else if (solver == LinearSolver.Qr)
        {
            factors.Solve(data, free);
        }

        double size = Vectors.Norm(free);
        if (!double.IsFinite(size + largest))
        {
            throw new ProblemException(
                "the equations are singular, or their entries overflow", "Lower the order, or leave the other settings at their defaults.");
        }

        EffectiveConditionNumber = size > 0 ? Finite(Vectors.Norm(data) / size / smallest) : 1;
        if (constraint is var (weights, value, eliminated))
        {
            Solution[0] = Solution[eliminated];
            Solution[eliminated] = 0;
            Solution[eliminated] = (value - Vectors.Dot(weights, Solution)) / weights[eliminated];
        }
    }

    /// <summary>x, with the unknown that a constraint eliminated.</summary>
    public double[] Solution { get; }

    /// <summary>The number of unknowns that were solved for.</summary>
    public int Unknowns { get; }

    /// <summary>σ_max/σ_min.</summary>
    public double ConditionNumber { get; }

    /// <summary>|b|/(σ_min |x|), which bounds how much a change of this b can change x.</summary>
    public double EffectiveConditionNumber { get; }

    public int Iterations { get; }

    public bool Converged { get; } = true;

    private static double Finite(double number) => double.IsFinite(number) ? number : double.MaxValue;

    /// <summary>Substitutes for the eliminated unknown. Column 0 then fills the vacancy.</summary>
    private static Matrix Eliminate(Constraint constraint, Matrix matrix, Span<double> data)
    {
        var (weights, value, eliminated) = constraint;
        Vectors.Axpy(-value / weights[eliminated], matrix.Column(eliminated), data);
        foreach (int column in Enumerable.Range(0, weights.Length).Where(column => column != eliminated && weights[column] != 0))
        {
            Vectors.Axpy(-weights[column] / weights[eliminated], matrix.Column(eliminated), matrix.Column(column));
        }

        matrix.Column(0).CopyTo(matrix.Column(eliminated));
        return matrix.From(0, 1);
    }

    private static Matrix Triangle(Matrix factors, Workspace workspace)
    {
        Matrix triangle = workspace.NewMatrix(factors.Columns, factors.Columns);
        for (int k = 0; k < factors.Columns; k++)
        {
            factors.Column(k)[..(k + 1)].CopyTo(triangle.Column(k));
        }

        return triangle;
    }

    /// <summary>Solves A′A x = A′b, starting from x = 0.</summary>
    private static (int Iterations, bool Converged) ConjugateGradients(
        Matrix matrix, ReadOnlySpan<double> data, Span<double> x, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix normal = workspace.NewUninitializedMatrix(x.Length, x.Length), vectors = workspace.NewMatrix(x.Length, 3);
        Products.MultiplyTransposed(matrix, matrix, normal, workspace);
        Span<double> residual = vectors.Column(0), direction = vectors.Column(1), image = vectors.Column(2);
        for (int column = 0; column < x.Length; column++)
        {
            residual[column] = direction[column] = Vectors.Dot(matrix.Column(column), data);
        }

        double square = Vectors.Dot(residual, residual), goal = CgTolerance * CgTolerance * square;
        int iterations = 0;
        for (; square > goal && iterations < MostIterations; iterations++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Products.Multiply(normal, direction, image);
            double step = square / Vectors.Dot(direction, image), before = square;
            Vectors.Axpy(step, direction, x);
            Vectors.Axpy(-step, image, residual);
            square = Vectors.Dot(residual, residual);
            Vectors.Scale(square / before, direction);
            Vectors.Axpy(1, residual, direction);
        }

        return (iterations, square <= goal);
    }
}
