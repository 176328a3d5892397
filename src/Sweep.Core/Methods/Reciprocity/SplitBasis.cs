using Sweep.Core.Fitting;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>A <see cref="Basis"/> that may be complex, as may the operator and the coefficients. See <see cref="Split"/>.</summary>
internal abstract class SplitBasis
{
    private const int Chunk = 256;

    public abstract int Count { get; }

    /// <summary>1 if the functions are real, 2 if complex.</summary>
    protected abstract int Parts { get; }

    public static SplitBasis Of(params IReadOnlyList<Basis> bases) => new Real(bases);

    /// <summary>The parts of the matrix whose entry i, j is the operator at point i, applied to function j.</summary>
    public Matrix[] Assemble(BoundaryOperator[] rows, Workspace workspace)
    {
        Matrix[] New(int parts) => [.. Enumerable.Range(0, parts).Select(_ => workspace.NewMatrix(rows[0].Points.Count, Count))];
        Matrix[] result = New(Math.Max(Parts, rows.Length));
        Apply(rows[0], result, workspace);
        if (rows.Length == 2)
        {
            using var scope = workspace.Scope();
            Matrix[] other = New(Parts);
            Apply(rows[1], other, workspace);
            for (int part = 0; part < Parts; part++)
            {
                Split.Add(part == 0 ? 1 : -1, other[part], result[1 - part]);
            }
        }

        return result;
    }

    /// <summary>Adds the operator, applied to the sum with these coefficients, to a value for each of its points.</summary>
    public void Accumulate(BoundaryOperator[] rows, Matrix coefficients, Matrix values, Workspace workspace)
    {
        for (int start = 0; start < values.Rows; start += Chunk)
        {
            using var scope = workspace.Scope();
            int count = Math.Min(Chunk, values.Rows - start);
            Matrix[] table = Assemble([.. rows.Select(part => Slice(part, start, count))], workspace);
            Split.AddProduct(1, table, coefficients, values.Block(start, 0, count, values.Columns));
        }
    }

    /// <summary>Writes the first <see cref="Parts"/> of the result, for a real operator.</summary>
    protected abstract void Apply(BoundaryOperator rows, Matrix[] result, Workspace workspace);

    private static BoundaryOperator Slice(BoundaryOperator rows, int start, int count)
    {
        double[]? Part(ReadOnlySpan<double> all) => all.IsEmpty ? null : all.Slice(start, count).ToArray();
        return new(rows.Points.Slice(start, count), Part(rows.Value)!, Part(rows.AlongX)!, Part(rows.AlongY)!, Part(rows.AlongZ));
    }

    private sealed class Real(IReadOnlyList<Basis> bases) : SplitBasis
    {
        public override int Count { get; } = bases.Sum(basis => basis.Count);

        protected override int Parts => 1;

        protected override void Apply(BoundaryOperator rows, Matrix[] result, Workspace workspace) =>
            Basis.ApplyAll(bases, rows, result[0], workspace);
    }
}
