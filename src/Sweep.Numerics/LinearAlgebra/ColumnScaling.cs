namespace Sweep.Numerics;

/// <summary>
/// Scales the columns of a matrix to size one. Column j is multiplied by factors[j], which is 1 for a column that is zero or
/// not finite. <see cref="Unscale"/> turns a solution of the scaled system into one of the original.
/// </summary>
internal static class ColumnScaling
{
    public static void ByLargestEntry(Matrix matrix, Span<double> factors) => Scale(matrix, factors, Vectors.LargestMagnitude);

    public static void ByNorm(Matrix matrix, Span<double> factors) => Scale(matrix, factors, Vectors.Norm);

    public static void Unscale(ReadOnlySpan<double> factors, Span<double> solution)
    {
        Shape.Require(factors.Length == solution.Length);
        for (int i = 0; i < solution.Length; i++)
        {
            solution[i] *= factors[i];
        }
    }

    private static void Scale(Matrix matrix, Span<double> factors, Func<ReadOnlySpan<double>, double> size)
    {
        Shape.Require(factors.Length == matrix.Columns);
        for (int column = 0; column < matrix.Columns; column++)
        {
            double factor = 1 / size(matrix.Column(column));
            factors[column] = double.IsFinite(factor) && factor > 0 ? factor : 1;
            Vectors.Scale(factors[column], matrix.Column(column));
        }
    }
}
