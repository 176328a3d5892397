using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>
/// A = L U with U = D L', for a positive definite matrix, which needs no pivoting. Only the upper triangle is eliminated,
/// and L is copied from it.
/// </summary>
internal static class SymmetricElimination
{
    private const int LargestUnblocked = 24, LargestSquareUpdate = 72;

    /// <summary>Overwrites the matrix with its factors. False, part of the way, when a pivot is not positive.</summary>
    public static bool TryFactor(Matrix matrix, Workspace workspace)
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        int size = matrix.Rows;
        if (size <= LargestUnblocked)
        {
            return TryFactorByColumns(matrix);
        }
        int half = Triangular.Half(size, size > Kernels.SmallTriangle ? Kernels.SmallTriangle : LargestUnblocked / 2);
        if (!TryFactor(matrix.Block(0, 0, half, half), workspace))
        {
            return false;
        }
        Matrix lowerLeft = matrix.Block(half, 0, size - half, half), upperRight = matrix.Block(0, half, half, size - half);
        Triangular.SolveUnitLower(matrix, upperRight, workspace);
        Mirror(matrix, upperRight, lowerLeft);
        SubtractUpper(lowerLeft, upperRight, matrix.From(half, half), workspace);
        return TryFactor(matrix.From(half, half), workspace);
    }

    /// <summary>result -= left right, on and above the diagonal. Entries just below it change too.</summary>
    private static void SubtractUpper(Matrix left, Matrix right, Matrix result, Workspace workspace)
    {
        int size = result.Rows, depth = left.Columns;
        if (size <= LargestSquareUpdate)
        {
            Products.Subtract(left, right, result, workspace);
            return;
        }
        int half = Triangular.Half(size, LargestUnblocked);
        Matrix top = left.Block(0, 0, half, depth);
        SubtractUpper(top, right.Block(0, 0, depth, half), result.Block(0, 0, half, half), workspace);
        Products.Subtract(top, right.From(0, half), result.Block(0, half, half, size - half), workspace);
        SubtractUpper(left.From(half, 0), right.From(0, half), result.From(half, half), workspace);
    }

    /// <summary>lower = (D⁻¹ upper)', with D the diagonal of <paramref name="pivots"/>.</summary>
    [MethodImpl(Compile.Hot)]
    private static unsafe void Mirror(Matrix pivots, Matrix upper, Matrix lower)
    {
        fixed (double* first = upper)
        {
            for (int k = 0; k < upper.Rows; k++)
            {
                double reciprocal = 1 / pivots[k, k];
                double* source = first + k;
                foreach (ref double target in lower.Column(k))
                {
                    target = *source * reciprocal;
                    source += upper.Stride;
                }
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private static bool TryFactorByColumns(Matrix matrix)
    {
        for (int k = 0; k < matrix.Rows; k++)
        {
            Span<double> multipliers = matrix.Column(k);
            if (!(multipliers[k] > 0))
            {
                return false;
            }
            for (int j = k + 1; j < matrix.Rows; j++)
            {
                Span<double> column = matrix.Column(j);
                multipliers[j] = column[k] / multipliers[k];
                for (int i = k + 1; i <= j; i++)
                {
                    column[i] -= multipliers[i] * column[k];
                }
            }
        }
        return true;
    }
}
