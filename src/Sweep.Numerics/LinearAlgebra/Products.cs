namespace Sweep.Numerics;

/// <summary>Matrix products. A result must not overlap a factor.</summary>
internal static class Products
{
    /// <summary>result = left right.</summary>
    public static void Multiply(Matrix left, Matrix right, Matrix result, Workspace workspace)
    {
        for (int column = 0; column < right.Columns; column++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Multiply(left, right.Column(column), result.Column(column));
        }
    }

    /// <summary>result = matrix vector.</summary>
    public static void Multiply(Matrix matrix, ReadOnlySpan<double> vector, Span<double> result)
    {
        Shape.Require(vector.Length == matrix.Columns && result.Length == matrix.Rows);
        result.Clear();
        for (int column = 0; column < matrix.Columns; column++)
        {
            Vectors.Axpy(vector[column], matrix.Column(column), result);
        }
    }
}
