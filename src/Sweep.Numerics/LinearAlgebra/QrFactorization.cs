using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>
/// A = Q R by blocked Householder reflections, for a matrix of full rank with at least as many rows as columns. R and the
/// reflectors overwrite the matrix, and serve any number of right sides while it and the workspace's current scope live.
/// </summary>
internal sealed class QrFactorization
{
    /// <summary>Up to this many columns, blocks cost more than they save.</summary>
    public const int LargestUnblocked = 64;

    private readonly Matrix factors;
    private readonly Memory<double> taus;
    private readonly Workspace workspace;
    private double? conditionNumber;

    private QrFactorization(Matrix factors, Memory<double> taus, Workspace workspace) =>
        (this.factors, this.taus, this.workspace) = (factors, taus, workspace);

    /// <summary>An estimate of the condition number in the 2-norm, from below. It is computed on first use.</summary>
    public double ConditionNumber => conditionNumber ??= ConditionEstimates.OfUpperTriangle(factors, factors.Columns, workspace);

    public static QrFactorization Factor(Matrix matrix, Workspace workspace)
    {
        Shape.Require(matrix.Rows >= matrix.Columns);
        Memory<double> taus = workspace.NewUninitializedVector(matrix.Columns);
        int column = 0;
        while (matrix.Columns - column > LargestUnblocked)
        {
            // Wider blocks make faster products, but more of the work then falls inside the panel.
            int left = matrix.Columns - column, width = left > 1200 ? 96 : left > 300 ? 48 : Kernels.SmallTriangle;
            FactorPanel(matrix.From(column, column), taus.Span.Slice(column, width), workspace);
            column += width;
        }
        FactorByColumns(matrix.From(column, column), taus.Span[column..], workspace);
        return new QrFactorization(matrix, taus, workspace);
    }

    /// <summary>Finds the x that minimises |A x - b|.</summary>
    public void Solve(ReadOnlySpan<double> rightSide, Span<double> solution)
    {
        using var scope = workspace.Scope();
        Project(rightSide).CopyTo(solution);
        Shape.Require(solution.Length == factors.Columns);
        Triangular.SolveUpper(factors, solution, workspace.Kernels);
    }

    /// <summary>The first entries of Q' b, one for each column, in memory from the workspace's current scope.</summary>
    public Span<double> Project(ReadOnlySpan<double> rightSide)
    {
        Shape.Require(rightSide.Length == factors.Rows);
        Span<double> projected = workspace.NewUninitializedVector(rightSide.Length).Span;
        rightSide.CopyTo(projected);
        Householder.ApplyTransposed(factors, taus.Span, projected, workspace.Kernels);
        return projected[..factors.Columns];
    }

    /// <summary>Takes from a vector its part in the range of A; given the pivoted factors of R, only of the columns they keep.</summary>
    public void RemoveRange(Span<double> vector, PivotedQr? ofTriangle)
    {
        Householder.ApplyTransposed(factors, taus.Span, vector, workspace.Kernels);
        if (ofTriangle is null)
        {
            vector[..factors.Columns].Clear();
        }
        else
        {
            ofTriangle.RemoveRange(vector[..factors.Columns]);
        }
        Householder.Apply(factors, taus.Span, vector, workspace.Kernels);
    }

    [MethodImpl(Compile.Hot)]
    private static void FactorByColumns(Matrix matrix, Span<double> taus, Workspace workspace)
    {
        for (int k = 0; k < taus.Length; k++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            taus[k] = Householder.Eliminate(matrix, k, workspace.Kernels);
        }
    }

    /// <summary>Factors the first columns, one for each tau, and applies their reflectors to the others.</summary>
    private static void FactorPanel(Matrix matrix, Span<double> taus, Workspace workspace)
    {
        Matrix panel = matrix.Block(0, 0, matrix.Rows, taus.Length);
        int column = 0;
        for (; taus.Length - column > Kernels.SmallTriangle; column += Kernels.SmallTriangle)
        {
            FactorPanel(panel.From(column, column), taus.Slice(column, Kernels.SmallTriangle), workspace);
        }
        FactorByColumns(panel.From(column, column), taus[column..], workspace);
        ApplyBlock(matrix, taus, workspace);
    }

    // With the reflectors as the columns of V, and D = diag(tau), Q' C = C - V W where (I + D strictlyLower(V' V)) W = D V' C.
    // See Joffrain, Low, Quintana-Ortí, van de Geijn and Van Zee, "Accumulating Householder Transformations, Revisited".
    [MethodImpl(Compile.Hot)]
    private static void ApplyBlock(Matrix matrix, ReadOnlySpan<double> taus, Workspace workspace)
    {
        using var scope = workspace.Scope();
        int width = taus.Length;
        Matrix v = matrix.Block(0, 0, matrix.Rows, width), top = matrix.Block(0, 0, width, width);
        Matrix saved = workspace.NewUninitializedMatrix(width, width);
        Matrix products = workspace.NewUninitializedMatrix(width, matrix.Columns);

        // R makes way for V's zeros and ones, so that one product gives both V' V and V' C.
        top.CopyTo(saved);
        for (int k = 0; k < width; k++)
        {
            top.Column(k)[..k].Clear();
            top[k, k] = 1;
        }
        Products.MultiplyTransposed(v, matrix, products, workspace);
        for (int j = 0; j < products.Columns; j++)
        {
            Span<double> column = products.Column(j);
            for (int i = 0; i < taus.Length; i++)
            {
                column[i] *= taus[i];
            }
        }
        Triangular.SolveUnitLower(products, products.From(0, width), workspace);
        Products.Subtract(v, products.From(0, width), matrix.From(0, width), workspace);
        saved.CopyTo(top);
    }
}
