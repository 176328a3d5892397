using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.PlateSources;

/// <summary>The equations of a plate's edges and free corners on one layout, for real or complex functions.</summary>
internal sealed class PlateEquations
{
    private readonly Domain<Boundary<EdgeCondition>> domain;
    private readonly PlateMaterial material;
    private readonly double wavenumber;
    private readonly List<EdgeRows> edges = [], balances = [];

    /// <exception cref="ProblemException">The data are faulty, or the nodes miss a condition altogether.</exception>
    public PlateEquations(
        Domain<Boundary<EdgeCondition>> domain,
        PlateMaterial material,
        IReadOnlyList<FreeCorner> corners,
        IReadOnlyList<EdgeLayout> layouts,
        double wavenumber)
    {
        (this.domain, this.material, this.wavenumber, Layouts) = (domain, material, wavenumber, layouts);
        foreach (var ((border, boundary), (laid, _)) in domain.Parts.Zip(layouts))
        {
            boundary.RequireMet(border, laid.Nodes);
            edges.Add(EdgeRows.Of(boundary, laid.Nodes, material, Length(border)));
            balances.AddRange(
                corners.Where(free => free.Corner.Border == border).Select(free => CornerBalance.Of(free, laid, material, Length(border))));
        }
    }

    public IReadOnlyList<EdgeLayout> Layouts { get; }

    public PointSet Sources =>
        PointSet.Of([.. Layouts.SelectMany(edge => Enumerable.Range(0, edge.Laid.Sources.Count).Select(j => edge.Laid.Sources[j]))]);

    /// <summary>The left sides, for each function of a basis.</summary>
    public Matrix Left(PlateBasis basis, Workspace workspace) =>
        Stack(basis.Count, (rows, block) => basis.Apply(rows.Operator, block, workspace), workspace);

    /// <summary>The data less what each of some known functions contributes: one real function, or any number of complex ones.</summary>
    public Matrix Right(PlateBasis known, Workspace workspace) =>
        Stack(known.Count, (rows, block) => Shortfall(rows, known, block, workspace), workspace);

    /// <summary>The largest misfit between the nodes, in its own units and in those of u, and the place of the latter.</summary>
    public (double Plain, double Weighted, Point Place) Misfit(PlateBasis field, Workspace workspace)
    {
        (double Plain, double Weighted, Point Place) worst = default;
        foreach (var ((border, boundary), (laid, _)) in domain.Parts.Zip(Layouts))
        {
            double length = Length(border);
            for (int start = 0; start < laid.Fresh.Count; start += PlateBasis.Chunk)
            {
                using var scope = workspace.Scope();
                Nodes nodes = laid.Fresh.Slice(start, Math.Min(PlateBasis.Chunk, laid.Fresh.Count - start));
                var rows = EdgeRows.Of(boundary, nodes, material, length);
                Matrix misfits = workspace.NewMatrix(rows.Operator.Rows, field.Count);
                Shortfall(rows, field, misfits, workspace);
                for (int row = 0; row < misfits.Rows; row++)
                {
                    var (layer, node) = Math.DivRem(row, nodes.Count);
                    var value = boundary.ConditionAt(nodes.S.Span[node])[layer];
                    double misfit = Modulus(misfits, row), weight = Math.Max(rows.Weights[row], Math.Pow(length, (int)value.Quantity));
                    worst.Plain = Math.Max(worst.Plain, misfit / Math.Abs(weight * value.Factor(material)));

                    // A misfit beside a corner spreads less, and the exact singularity there is never met.
                    misfit *= nodes.CornerDistance.IsEmpty ? 1 : Math.Sqrt(Math.Min(1, nodes.CornerDistance.Span[node] / length));
                    worst = misfit > worst.Weighted || double.IsNaN(misfit) ? (worst.Plain, misfit, nodes[node]) : worst;
                }
            }
        }

        return worst;
    }

    private static double Modulus(Matrix matrix, int row)
    {
        double largest = 0;
        for (int half = matrix.Columns / 2, j = 0; j < Math.Max(half, 1); j++)
        {
            largest = Math.Max(largest, half == 0 ? Math.Abs(matrix[row, 0]) : double.Hypot(matrix[row, j], matrix[row, half + j]));
        }

        return largest;
    }

    private static void Shortfall(EdgeRows rows, PlateBasis functions, Matrix result, Workspace workspace)
    {
        functions.Apply(rows.Operator, result, workspace);
        for (int j = 0; j < result.Columns; j++)
        {
            Vectors.Scale(-1, result.Column(j));
            Vectors.Axpy(1, 2 * j < result.Columns ? rows.Real : rows.Imaginary, result.Column(j));
        }
    }

    private double Length(Border border) => Math.Min(border.Radius, 1 / wavenumber);

    private Matrix Stack(int columns, Action<EdgeRows, Matrix> fill, Workspace workspace)
    {
        Matrix all = workspace.NewMatrix(edges.Sum(rows => rows.Operator.Rows) + balances.Count, columns);
        int row = 0;
        foreach (var rows in edges)
        {
            fill(rows, all.Block(row, 0, rows.Operator.Rows, columns));
            row += rows.Operator.Rows;
        }

        foreach (var rows in balances)
        {
            using var scope = workspace.Scope();
            Matrix terms = workspace.NewMatrix(rows.Operator.Rows, columns);
            fill(rows, terms);
            double[] ones = [.. Enumerable.Repeat(1.0, terms.Rows)];
            for (int j = 0; j < columns; j++)
            {
                all[row, j] = Vectors.Dot(ones, terms.Column(j));
            }

            row++;
        }

        return all;
    }
}
