namespace Sweep.Numerics;

/// <summary>LU with partial pivoting, in place. Valid while the matrix and the workspace's scope live.</summary>
internal sealed class LuFactorization(Matrix a, int[] pivots, double condition)
{
    public double ConditionNumber => condition;

    public bool IsSingular => !double.IsFinite(condition);

    public static LuFactorization Factor(Matrix matrix, Workspace workspace)
    {
        var pivots = new int[matrix.Rows];
        double large = 0, small = double.MaxValue;
        for (int k = 0; k < matrix.Rows; k++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            int p = k;
            for (int i = k; i < matrix.Rows; i++) { p = Math.Abs(matrix[i, k]) > Math.Abs(matrix[p, k]) ? i : p; }
            pivots[k] = p;
            for (int j = 0; j < matrix.Rows; j++) { (matrix[k, j], matrix[p, j]) = (matrix[p, j], matrix[k, j]); }
            (large, small) = (Math.Max(large, Math.Abs(matrix[k, k])), Math.Min(small, Math.Abs(matrix[k, k])));
            Span<double> below = matrix.Column(k)[(k + 1)..];
            Vectors.Scale(1 / matrix[k, k], below);
            for (int j = k + 1; j < matrix.Rows; j++) { Vectors.Axpy(-matrix[k, j], below, matrix.Column(j)[(k + 1)..]); }
        }
        return new(matrix, pivots, large / small);
    }

    public void Solve(Span<double> x)
    {
        for (int k = 0; k < a.Rows; k++) { (x[k], x[pivots[k]]) = (x[pivots[k]], x[k]); }
        for (int k = 0; k < a.Rows; k++) { Vectors.Axpy(-x[k], a.Column(k)[(k + 1)..], x[(k + 1)..]); }
        for (int k = a.Rows - 1; k >= 0; k--) { Vectors.Axpy(-(x[k] /= a[k, k]), a.Column(k)[..k], x[..k]); }
    }
}

/// <summary>Householder QR, in place.</summary>
internal sealed class QrFactorization(LeastSquares inner)
{
    public double ConditionNumber => inner.ConditionNumber;

    public static QrFactorization Factor(Matrix matrix, Workspace workspace) => new(LeastSquares.Factor(matrix, 0, workspace));

    public void Solve(ReadOnlySpan<double> rightSide, Span<double> solution) => inner.Solve(rightSide, solution);
}

/// <summary>Rank-revealing least squares by column-pivoted QR, in place.</summary>
internal sealed class LeastSquares(Matrix a, int[] order, double[] diagonal, int rank)
{
    public int Rank => rank;

    public double ConditionNumber => rank == 0 ? double.PositiveInfinity : Math.Abs(diagonal[0] / diagonal[rank - 1]);

    public static LeastSquares Factor(Matrix matrix, double rankTolerance, Workspace workspace)
    {
        int[] order = [.. Enumerable.Range(0, matrix.Columns)];
        var diagonal = new double[Math.Min(matrix.Rows, matrix.Columns)];
        int k = 0;
        for (; k < diagonal.Length; k++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            int p = Enumerable.Range(k, matrix.Columns - k).MaxBy(j => Vectors.Norm(matrix.Column(j)[k..]));
            (order[k], order[p]) = (order[p], order[k]);
            for (int i = 0; i < matrix.Rows; i++) { (matrix[i, k], matrix[i, p]) = (matrix[i, p], matrix[i, k]); }
            Span<double> v = matrix.Column(k)[k..];
            diagonal[k] = -Math.CopySign(Vectors.Norm(v), v[0]);
            if (Math.Abs(diagonal[k]) <= rankTolerance * Math.Abs(diagonal[0])) { break; }
            v[0] -= diagonal[k];
            Vectors.Scale(1 / Vectors.Norm(v), v);
            for (int j = k + 1; j < matrix.Columns; j++) { Reflect(v, matrix.Column(j)[k..]); }
        }
        return new(matrix, order, diagonal, k);
    }

    public void Solve(ReadOnlySpan<double> rightSide, Span<double> solution)
    {
        Span<double> x = rightSide.ToArray();
        solution.Clear();
        for (int k = 0; k < rank; k++) { Reflect(a.Column(k)[k..], x[k..]); }
        for (int k = rank - 1; k >= 0; k--) { Vectors.Axpy(-(solution[order[k]] = x[k] / diagonal[k]), a.Column(k)[..k], x[..k]); }
    }

    private static void Reflect(Span<double> v, Span<double> x) => Vectors.Axpy(-2 * Vectors.Dot(v, x), v, x);
}
