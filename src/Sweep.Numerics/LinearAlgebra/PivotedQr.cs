using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>
/// The complete orthogonal decomposition A P = Q [T 0; 0 0] Z, in place: QR with column pivoting (Businger and Golub, "Linear
/// Least Squares Solutions by Householder Transformations"), then reflectors Z that clear the columns past the rank.
/// </summary>
internal sealed class PivotedQr
{
    private const double RootOfEpsilon = 1.49e-8;

    private readonly Matrix factors;
    private readonly Workspace workspace;
    private readonly int[] order;
    private readonly Memory<double> leftTaus, rightTaus;

    // Column k holds reflector k of Z, which mixes unknown k (row 0) with the unknowns past the rank.
    private readonly Matrix rightReflectors;

    /// <param name="matrix">The matrix, which the factors overwrite.</param>
    /// <param name="rankTolerance">Pivots up to this fraction of the first count as zero.</param>
    /// <param name="conditionNumber">The condition number if it is known, which lets the pivoting stop at the rank.</param>
    /// <param name="workspace">Holds the rest of the factors in its current scope.</param>
    public PivotedQr(Matrix matrix, double rankTolerance, double? conditionNumber, Workspace workspace)
    {
        (factors, this.workspace, order) = (matrix, workspace, new int[matrix.Columns]);
        int steps = Math.Min(matrix.Rows, matrix.Columns);
        leftTaus = workspace.NewUninitializedVector(steps);
        Rank = Triangularize(rankTolerance, stopAtRank: conditionNumber is not null);
        if (Rank < steps)
        {
            conditionNumber ??= ConditionEstimates.OfUpperTriangle(matrix, steps, workspace);
        }
        if (Rank < matrix.Columns)
        {
            rightTaus = workspace.NewUninitializedVector(Rank);
            rightReflectors = workspace.NewUninitializedMatrix(1 + matrix.Columns - Rank, Rank);
            ClearColumnsPastRank();
        }
        ConditionNumber = conditionNumber ?? ConditionEstimates.OfUpperTriangle(matrix, steps, workspace);
    }

    public int Rank { get; }

    public double ConditionNumber { get; }

    /// <summary>Finds the shortest x that minimises |A x - b|. The right side is overwritten.</summary>
    [MethodImpl(Compile.Hot)]
    public void Solve(Span<double> rightSide, Span<double> solution)
    {
        using var scope = workspace.Scope();
        Kernels kernels = workspace.Kernels;
        Span<double> x = workspace.NewVector(order.Length).Span;
        Householder.ApplyTransposed(factors, leftTaus.Span[..Rank], rightSide, kernels);
        rightSide[..Rank].CopyTo(x);
        Triangular.SolveUpper(factors, x[..Rank], kernels);
        ReadOnlySpan<double> taus = rightTaus.Span;
        for (int k = 0; k < taus.Length; k++)
        {
            Householder.Apply(rightReflectors.Column(k)[1..], taus[k], ref x[k], x[Rank..], kernels);
        }
        for (int k = 0; k < order.Length; k++)
        {
            solution[order[k]] = x[k];
        }
    }

    /// <inheritdoc cref="LeastSquares.RemoveRange"/>
    public void RemoveRange(Span<double> vector)
    {
        Householder.ApplyTransposed(factors, leftTaus.Span[..Rank], vector, workspace.Kernels);
        vector[..Rank].Clear();
        Householder.Apply(factors, leftTaus.Span[..Rank], vector, workspace.Kernels);
    }

    /// <summary>Reduces the matrix to R, always taking the longest remaining column next, and returns the rank.</summary>
    [MethodImpl(Compile.Hot)]
    private int Triangularize(double rankTolerance, bool stopAtRank)
    {
        using var scope = workspace.Scope();
        Kernels kernels = workspace.Kernels;
        Matrix matrix = factors;
        Span<double> taus = leftTaus.Span, squares = workspace.NewUninitializedVector(order.Length).Span;
        Span<double> limits = workspace.NewUninitializedVector(order.Length).Span;
        for (int j = 0; j < order.Length; j++)
        {
            order[j] = j;
            squares[j] = kernels.Norm(matrix.Column(j));
        }

        // No pivot is below a NaN, so a matrix that is not finite keeps its full rank and its NaNs reach the solution.
        double longest = kernels.LargestMagnitude(squares), unit = 1 / Math.Max(longest, 1e-300);
        double threshold = double.IsFinite(longest) ? rankTolerance * longest : double.NaN;
        for (int j = 0; j < order.Length; j++)
        {
            squares[j] = squares[j] * unit * (squares[j] * unit);
            limits[j] = RootOfEpsilon * squares[j];
        }

        int rank = taus.Length;
        for (int k = 0; k < (stopAtRank ? rank : taus.Length); k++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            int pivot = k + kernels.IndexOfLargestMagnitude(squares[k..]);
            Span<double> column = matrix.Column(k);
            kernels.Swap(column, matrix.Column(pivot));
            (order[k], order[pivot]) = (order[pivot], order[k]);
            (squares[pivot], limits[pivot]) = (squares[k], limits[k]);
            taus[k] = Householder.Eliminate(matrix, k, kernels);
            if (k < rank && Math.Abs(column[k]) <= threshold)
            {
                rank = k;
            }
            ShortenNorms(matrix.From(k, k + 1), unit, squares[(k + 1)..], limits[(k + 1)..], kernels);
        }
        return rank;
    }

    // Takes the top row out of the columns' squared norms, which are relative to the first pivot. Once one has lost half its digits that
    // way, it is computed afresh: see Drmač and Bujanović, "On the Failure of Rank-Revealing QR Factorization Software".
    [MethodImpl(Compile.Hot)]
    private static void ShortenNorms(Matrix rest, double unit, Span<double> squares, Span<double> limits, Kernels kernels)
    {
        for (int j = 0; j < squares.Length; j++)
        {
            double top = rest[0, j] * unit;
            if ((squares[j] -= top * top) < limits[j])
            {
                double norm = kernels.Norm(rest.Column(j)[1..]) * unit;
                (squares[j], limits[j]) = (norm * norm, RootOfEpsilon * norm * norm);
            }
        }
    }

    // [R11 R12] = [T 0] Z, from the last row up. It works on the transpose of R12, so that each reflector is contiguous.
    [MethodImpl(Compile.Hot)]
    private void ClearColumnsPastRank()
    {
        Matrix z = rightReflectors;
        Span<double> taus = rightTaus.Span;
        for (int j = 1; j < z.Rows; j++)
        {
            Span<double> column = factors.Column(Rank + j - 1);
            for (int i = 0; i < Rank; i++)
            {
                z[j, i] = column[i];
            }
        }
        for (int k = Rank - 1; k >= 0; k--)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            Span<double> column = factors.Column(k)[..(k + 1)];
            for (int i = 0; i < column.Length; i++)
            {
                z[0, i] = column[i];
            }
            taus[k] = Householder.Eliminate(z.Column(k), z.Block(0, 0, z.Rows, k), workspace.Kernels);
            for (int i = 0; i < column.Length; i++)
            {
                column[i] = z[0, i];
            }
        }
    }
}
