namespace Sweep.Numerics;

/// <summary>
/// Solves a sequence of square systems, each close to the last. The LU factors of an earlier matrix precondition the generalised
/// conjugate residual method, whose iterates are those of GMRES. They are renewed when that pays, as judged by counts and never by
/// the clock, so the answers are repeatable.
/// </summary>
internal sealed class DriftingSystem
{
    private const int MostIterations = 24;

    // Factoring n unknowns takes about as long as n/32 iterations.
    private const int UnknownsPerIteration = 32;

    private readonly Matrix factors, directions, images;
    private readonly double[] residual;
    private readonly double tolerance;
    private readonly Workspace workspace;
    private LuFactorization? lu;
    private int solves, spent;

    /// <param name="size">The number of unknowns.</param>
    /// <param name="tolerance">The residual to reach, as a fraction of the right side, in the 2-norm.</param>
    /// <param name="workspace">It holds the factors, and must outlive this.</param>
    public DriftingSystem(int size, double tolerance, Workspace workspace)
    {
        (this.tolerance, this.workspace, residual) = (tolerance, workspace, new double[size]);
        factors = workspace.NewUninitializedMatrix(size, size);
        directions = workspace.NewUninitializedMatrix(size, MostIterations);
        images = workspace.NewUninitializedMatrix(size, MostIterations);
    }

    public int Factorizations { get; private set; }

    /// <summary>The largest estimate, in the 1-norm, among the matrices that were factored.</summary>
    public double ConditionNumber { get; private set; }

    /// <summary>Overwrites a guess with the solution, which is not finite if the matrix is singular. The matrix is kept.</summary>
    public void Solve(Matrix matrix, ReadOnlySpan<double> rightSide, Span<double> solution)
    {
        if (lu is not null && Iterate(lu, matrix, rightSide, solution) is { } iterations)
        {
            // The mean cost of a solve, with the factoring shared out, is least at the moment when the latest cost passes it.
            (solves, spent) = (solves + 1, spent + iterations);
            lu = (long)(iterations - 1) * solves > spent ? null : lu;
            return;
        }

        matrix.CopyTo(factors);
        lu = LuFactorization.Factor(factors, workspace);
        (solves, spent) = (1, matrix.Rows / UnknownsPerIteration);
        (Factorizations, ConditionNumber) = (Factorizations + 1, Math.Max(ConditionNumber, lu.ConditionNumber));
        rightSide.CopyTo(solution);
        lu.Solve(solution);
    }

    /// <summary>The number of iterations taken; null if they did not converge.</summary>
    private int? Iterate(LuFactorization earlier, Matrix matrix, ReadOnlySpan<double> rightSide, Span<double> solution)
    {
        double goal = tolerance * Vectors.Norm(rightSide);
        Products.Multiply(matrix, solution, residual);
        Vectors.Scale(-1, residual);
        Vectors.Axpy(1, rightSide, residual);
        int count = 0;
        for (; !(Vectors.Norm(residual) <= goal); count++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            if (count == MostIterations)
            {
                return null;
            }

            // Each image is the matrix times its direction, and the images are kept orthonormal.
            Span<double> direction = directions.Column(count), image = images.Column(count);
            residual.CopyTo(direction);
            earlier.Solve(direction);
            Products.Multiply(matrix, direction, image);
            for (int j = 0; j < count; j++)
            {
                double overlap = Vectors.Dot(images.Column(j), image);
                Vectors.Axpy(-overlap, images.Column(j), image);
                Vectors.Axpy(-overlap, directions.Column(j), direction);
            }

            double scale = 1 / Vectors.Norm(image);
            Vectors.Scale(scale, image);
            Vectors.Scale(scale, direction);
            double reach = Vectors.Dot(image, residual);
            Vectors.Axpy(reach, direction, solution);
            Vectors.Axpy(-reach, image, residual);
        }

        return count;
    }
}
