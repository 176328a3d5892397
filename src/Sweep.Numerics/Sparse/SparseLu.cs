using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sweep.Numerics;

/// <summary>
/// The LU factors of sparse complex matrices of one pattern, by the multifrontal method: the dense kernels eliminate each front of a
/// <see cref="Dissection"/>. Pivots are chosen within a front, so <see cref="SolveRefined"/> checks and mends the solution.
/// All the memory is taken at the start, and lives as long as the workspace's current scope.
/// </summary>
internal sealed class SparseLu : IComplexFactors
{
    private const int MostRefinements = 3;
    private const double SmallResidual = 1e-14;

    private readonly Dissection dissection;
    private readonly Workspace workspace;
    private readonly Dictionary<Front, ComplexTriangles> factors = new(ReferenceEqualityComparer.Instance);

    /// <exception cref="MemoryLimitException">The factors will not fit.</exception>
    public SparseLu(Dissection dissection, Workspace workspace)
    {
        (this.dissection, this.workspace) = (dissection, workspace);
        Entries = ComplexMatrix.New(dissection.Pattern.Max(row => row.Length), Size, workspace);
        workspace.Require(dissection.FactorEntries, 2);
        MemoryMarshal.TryGetArray<double>(workspace.NewUninitializedVector((int)(2 * dissection.FactorEntries)), out var store);
        int next = store.Offset;
        Matrix Take(int rows, int columns) => new(store.Array!, (next += rows * columns) - rows * columns, rows, columns, rows);
        foreach (var front in dissection.Fronts.Where(front => front.Count > 0))
        {
            int all = front.Places.Length, own = front.Count;
            factors[front] = new(new(Take(all, own), Take(all, own)), new(Take(own, all - own), Take(own, all - own)), new int[own]);
        }
    }

    /// <summary>The matrix, for the caller to write before <see cref="Factor"/>: column i holds row i, in the pattern's order.</summary>
    public ComplexMatrix Entries { get; }

    private int Size => dissection.Pattern.Length;

    public void Factor() => Eliminate(dissection.Fronts[^1], parent: null, default);

    /// <summary>An estimate in the 1-norm, which costs about ten solves.</summary>
    public double ConditionNumber()
    {
        var sums = new double[Size];
        for (int row = 0; row < Size; row++)
        {
            foreach (var (slot, column) in dissection.Pattern[row].Index())
            {
                sums[column] += Entries[slot, row].Magnitude;
            }
        }

        return sums.Max() * ConditionEstimates.InverseOneNorm(this, Size, workspace);
    }

    /// <summary>Solves A x = b, and corrects x while its residual is above rounding.</summary>
    /// <returns>The backward error Σ|b - A x| / Σ(|b| + |A| |x|); NaN if A is singular.</returns>
    public double SolveRefined(ComplexVector rightSide, ComplexVector x)
    {
        using var scope = workspace.Scope();
        var residual = ComplexVector.New(Size, workspace);
        residual.Add(1, rightSide, workspace.Kernels);
        x.Clear();
        for (int step = 0; ; step++)
        {
            Solve(residual);
            x.Add(1, residual, workspace.Kernels);
            double error = Residual(rightSide, x, residual);
            if (step == MostRefinements || !(error > SmallResidual))
            {
                return error;
            }
        }
    }

    public void Solve(ComplexVector x) => Substitute(x, adjoint: false);

    public void SolveAdjoint(ComplexVector x) => Substitute(x, adjoint: true);

    [MethodImpl(Compile.Hot)]
    private static void AddInto(Matrix update, ReadOnlySpan<int> indices, Matrix target)
    {
        for (int j = 0; j < indices.Length; j++)
        {
            Span<double> from = update.Column(j), to = target.Column(indices[j]);
            for (int i = 0; i < indices.Length; i++)
            {
                to[indices[i]] += from[i];
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private void Eliminate(Front front, Front? parent, in ComplexMatrix parentMatrix)
    {
        workspace.Cancellation.ThrowIfCancellationRequested();
        using var scope = workspace.Scope();
        int all = front.Places.Length, own = front.Count;
        var matrix = ComplexMatrix.New(all, all, workspace);
        foreach (var (row, slot, frontRow, frontColumn) in front.Entries)
        {
            matrix[frontRow, frontColumn] += Entries[slot, row];
        }

        foreach (var child in front.Children)
        {
            Eliminate(child, front, matrix);
        }

        if (factors.TryGetValue(front, out var kept))
        {
            ComplexLuFactorization.Eliminate(matrix, kept.Swaps, workspace);
            matrix.Block(0, 0, all, own).CopyTo(kept.Columns);
            matrix.Block(0, own, own, all - own).CopyTo(kept.Rows);
        }

        if (parent is not null)
        {
            int[] indices = Array.ConvertAll(front.Places[own..], parent.IndexOf);
            AddInto(matrix.Real.From(own, own), indices, parentMatrix.Real);
            AddInto(matrix.Imaginary.From(own, own), indices, parentMatrix.Imaginary);
        }
    }

    [MethodImpl(Compile.Hot)]
    private double Residual(ComplexVector rightSide, ComplexVector x, ComplexVector residual)
    {
        static double Size(Complex z) => Math.Abs(z.Real) + Math.Abs(z.Imaginary);
        double left = 0, whole = 0;
        for (int row = 0; row < x.Length; row++)
        {
            int[] columns = dissection.Pattern[row];
            Complex rest = rightSide[row];
            whole += Size(rest);
            for (int slot = 0; slot < columns.Length; slot++)
            {
                Complex term = Entries[slot, row] * x[columns[slot]];
                (rest, whole) = (rest - term, whole + Size(term));
            }

            residual[row] = rest;
            left += Size(rest);
        }

        return whole == 0 ? 0 : left / whole;
    }

    // Up the tree and down again, on each front's part of x.
    [MethodImpl(Compile.Hot)]
    private void Substitute(ComplexVector x, bool adjoint)
    {
        using var scope = workspace.Scope();
        var fronts = dissection.Fronts;
        var all = ComplexVector.New(Size, workspace);
        ReadOnlySpan<int> order = dissection.Order;
        for (int step = 0; step < 2 * fronts.Count; step++)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            bool isRising = step < fronts.Count;
            Front front = fronts[isRising ? step : 2 * fronts.Count - 1 - step];
            if (!factors.TryGetValue(front, out var kept))
            {
                continue;
            }

            ComplexVector part = all[..front.Places.Length];
            for (int i = 0; i < part.Length; i++)
            {
                part[i] = x[order[front.Places[i]]];
            }

            switch (adjoint, isRising)
            {
                case (false, true): kept.SolveLower(part, workspace.Kernels); break;
                case (false, false): kept.SolveUpper(part, workspace.Kernels); break;
                case (true, true): kept.SolveUpperAdjoint(part, workspace.Kernels); break;
                case (true, false): kept.SolveLowerAdjoint(part, workspace.Kernels); break;
            }

            for (int i = 0; i < part.Length; i++)
            {
                x[order[front.Places[i]]] = part[i];
            }
        }
    }
}
