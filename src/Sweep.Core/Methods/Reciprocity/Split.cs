using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>
/// Arithmetic that serves real and complex problems alike. A vector is a matrix with one column, or two for its real and imaginary
/// parts; a matrix is an array of one or two real ones.
/// </summary>
internal static class Split
{
    /// <summary>A vector of zeros, which outlives the workspace.</summary>
    public static Matrix Vector(int length, int parts) => new(new double[length * parts], length, parts);

    public static Matrix Copy(Matrix vector)
    {
        Matrix copy = Vector(vector.Rows, vector.Columns);
        vector.CopyTo(copy);
        return copy;
    }

    /// <summary>y += factor x.</summary>
    public static void Add(double factor, Matrix x, Matrix y)
    {
        for (int column = 0; column < x.Columns; column++)
        {
            Vectors.Axpy(factor, x.Column(column), y.Column(column));
        }
    }

    /// <summary>y += factor matrix x.</summary>
    public static void AddProduct(double factor, Matrix[] matrix, Matrix x, Matrix y)
    {
        for (int p = 0; p < matrix.Length; p++)
        {
            for (int q = 0; q < x.Columns; q++)
            {
                Kernels.Widest.AddProduct(p + q == 2 ? -factor : factor, matrix[p], x.Column(q), y.Column((p + q) % 2));
            }
        }
    }

    public static double Modulus(Matrix vector, int i) =>
        vector.Columns == 1 ? Math.Abs(vector[i, 0]) : double.Hypot(vector[i, 0], vector[i, 1]);

    /// <summary>The largest modulus; NaN if any is.</summary>
    public static double Largest(Matrix vector) => vector.Columns == 1
        ? Vectors.LargestMagnitude(vector.Column(0))
        : Enumerable.Range(0, vector.Rows).Select(i => Modulus(vector, i)).Aggregate(0.0, Math.Max);
}
