using MathNet.Numerics.LinearAlgebra;

namespace Sweep.Numerics;

/// <summary>The largest eigenvalue of a positive semidefinite operator whose spectrum falls off, as that of an inverse does.</summary>
internal static class Lanczos
{
    private const int MostSteps = 20;

    /// <summary>Returns the eigenvalue, or NaN if the operator is not finite.</summary>
    /// <param name="apply">Overwrites a vector with its image.</param>
    /// <param name="vector">Receives the unit eigenvector.</param>
    /// <param name="seed">Chooses the start. Each vector of a multiple eigenvalue needs another.</param>
    /// <param name="workspace">Scratch memory.</param>
    public static double Largest(Action<Span<double>> apply, Span<double> vector, int seed, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int most = Math.Min(MostSteps, vector.Length), steps = 0;
        Matrix basis = workspace.NewUninitializedMatrix(vector.Length, most);
        var tridiagonal = new double[most + 1, most + 1];
        for (int i = 0; i < vector.Length; i++)
        {
            vector[i] = Math.Sin((i + 1.0) * (i + seed + 1.0));
        }

        for (double length = Vectors.Norm(vector), size = 0; steps < most && length > 1e-14 * size; steps++)
        {
            Vectors.Scale(1 / length, vector);
            vector.CopyTo(basis.Column(steps));
            apply(vector);
            size = Math.Max(size, tridiagonal[steps, steps] = Vectors.Dot(basis.Column(steps), vector));
            length = Orthogonalize(basis.Block(0, 0, vector.Length, steps + 1), vector);
            tridiagonal[steps, steps + 1] = tridiagonal[steps + 1, steps] = length;
            if (!double.IsFinite(length))
            {
                return double.NaN;
            }
        }

        var small = Matrix<double>.Build.Dense(steps, steps, (i, j) => tridiagonal[i, j]).Evd(Symmetricity.Symmetric);
        Products.Multiply(basis.Block(0, 0, vector.Length, steps), small.EigenVectors.Column(steps - 1).ToArray(), vector);
        return small.EigenValues[steps - 1].Real;
    }

    /// <summary>Removes a vector's parts along orthonormal columns, and returns the length of what is left.</summary>
    public static double Orthogonalize(Matrix columns, Span<double> vector)
    {
        // The second pass removes the rounding of the first.
        for (int k = 0; k < 2 * columns.Columns; k++)
        {
            Span<double> column = columns.Column(k % columns.Columns);
            Vectors.Axpy(-Vectors.Dot(column, vector), column, vector);
        }

        return Vectors.Norm(vector);
    }
}
