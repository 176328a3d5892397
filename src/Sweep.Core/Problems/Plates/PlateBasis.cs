using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Plates;

/// <summary>Real functions to which a <see cref="PlateOperator"/> applies. Complex ones list all their real parts first.</summary>
internal abstract class PlateBasis
{
    /// <summary>Few enough points that a table of a basis at them stays small.</summary>
    public const int Chunk = 128;

    public abstract int Count { get; }

    /// <summary>Writes result[i, j] = row i of the operator, applied to function j.</summary>
    public abstract void Apply(PlateOperator rows, Matrix result, Workspace workspace);

    /// <summary>The same, into a new matrix of the workspace's current scope.</summary>
    public Matrix Table(PlateOperator rows, Workspace workspace)
    {
        Matrix table = workspace.NewUninitializedMatrix(rows.Rows, Count);
        Apply(rows, table, workspace);
        return table;
    }

    /// <summary>Writes the first few <see cref="PlateMaterial.Quantities"/> of each function in turn, a column for each.</summary>
    public void Evaluate(PlateMaterial material, PointSet points, Matrix values, Workspace workspace)
    {
        int quantities = values.Columns / Count;
        for (int start = 0; start < points.Count; start += Chunk)
        {
            using var scope = workspace.Scope();
            int count = Math.Min(Chunk, points.Count - start);
            Matrix table = Table(material.Fields(points.Slice(start, count), quantities), workspace);
            for (int column = 0; column < values.Columns; column++)
            {
                table.Column(column / quantities).Slice(column % quantities * count, count).CopyTo(values.Column(column)[start..]);
            }
        }
    }

    /// <summary>The values of the functions, one after another.</summary>
    public double[] Values(PointSet points, Workspace workspace)
    {
        var values = new double[points.Count * Count];
        Evaluate(new PlateMaterial(), points, new Matrix(values, points.Count, Count), workspace);
        return values;
    }
}

/// <summary>One deflection of a plate, which is also the field of its <see cref="PlateMaterial.Quantities"/>.</summary>
internal abstract class PlateDeflection(PlateMaterial material) : PlateBasis, IFieldSolution
{
    public sealed override int Count => 1;

    public void Evaluate(PointSet points, Matrix values, Workspace workspace) => Evaluate(material, points, values, workspace);

    /// <summary>Each row of an operator, applied to it.</summary>
    public double[] Under(PlateOperator rows, Workspace workspace)
    {
        var result = new double[rows.Rows];
        Apply(rows, new Matrix(result, result.Length, 1), workspace);
        return result;
    }
}

/// <summary>Each part of a kernel about each of some centres.</summary>
internal sealed class KernelBasis(RadialKernel kernel, PointSet centres) : PlateBasis
{
    public override int Count => kernel.Parts * centres.Count;

    public override void Apply(PlateOperator rows, Matrix result, Workspace workspace) => kernel.Apply(
        rows,
        centres,
        [.. Enumerable.Range(0, kernel.Parts).Select(part => result.Block(0, part * centres.Count, result.Rows, centres.Count))],
        workspace);
}

/// <summary>Sums of a basis, one for each column of coefficients, each added to its counterpart among some known functions.</summary>
internal sealed class PlateSums(PlateBasis basis, Matrix coefficients, PlateBasis? known = null) : PlateBasis
{
    public Matrix Coefficients => coefficients;

    public override int Count => coefficients.Columns;

    public override void Apply(PlateOperator rows, Matrix result, Workspace workspace)
    {
        using var scope = workspace.Scope();
        result.Clear();
        known?.Apply(rows, result, workspace);
        Matrix table = basis.Table(rows, workspace);
        for (int j = 0; j < Count; j++)
        {
            workspace.Kernels.AddProduct(1, table, coefficients.Column(j), result.Column(j));
        }
    }
}
