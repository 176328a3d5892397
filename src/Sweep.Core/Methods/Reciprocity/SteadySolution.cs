using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Steady;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>The incident field, plus sums of functions, plus a constant.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Sums">The fitted sources, and any particular solution.</param>
internal sealed record SteadySolution(SteadyProblem Problem, IReadOnlyList<(SplitBasis Functions, Matrix Coefficients)> Sums)
    : IFieldSolution
{
    /// <summary>The constant, where only derivatives are given in Poisson's equation.</summary>
    public double? Level { get; init; }

    public bool HasFreeLevel { get; init; }

    /// <summary>An operator applied to the sums alone.</summary>
    public Matrix Apply(BoundaryOperator[] rows, Workspace workspace)
    {
        Matrix values = Split.Vector(rows[0].Points.Count, Problem.Operator.Parts);
        foreach (var (functions, coefficients) in Sums)
        {
            functions.Accumulate(rows, coefficients, values, workspace);
        }

        return values;
    }

    /// <summary>A real operator applied to the whole solution, with a column for each part.</summary>
    public Matrix Total(BoundaryOperator rows, Workspace workspace)
    {
        Matrix values = Apply([rows], workspace);
        Vectors.Axpy(Level ?? 0, rows.Value, values.Column(0));
        foreach (var (part, known) in Problem.Incident.Index())
        {
            Matrix table = Split.Vector(values.Rows, rows.UsesGradient ? 1 + rows.Points.Dimensions : 1);
            known.AddTo(rows.Points, table, workspace);
            for (int i = 0; i < values.Rows; i++)
            {
                values[i, part] += rows.Of(table, i);
            }
        }

        return values;
    }

    public Matrix At(PointSet points, Workspace workspace) => Total(BoundaryOperator.Selecting(0, points), workspace);

    /// <summary>The parts of ∫ ∂u/∂n, by the rule that the nodes' weights make.</summary>
    public double[] Flux(Nodes nodes, Workspace workspace)
    {
        double[]? alongZ = nodes.Dimensions == 3 ? nodes.NormalZ.ToArray() : null;
        Matrix slopes = Total(new(nodes, new double[nodes.Count], nodes.NormalX.ToArray(), nodes.NormalY.ToArray(), alongZ), workspace);
        return [.. Enumerable.Range(0, slopes.Columns).Select(part => Vectors.Dot(nodes.Weights.Span, slopes.Column(part)))];
    }

    /// <summary>u and its derivatives along the axes. If complex, each has two columns, and |u| follows those of u.</summary>
    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        for (int quantity = 0, column = 0; column < values.Columns; quantity++)
        {
            Matrix parts = Total(BoundaryOperator.Selecting(quantity, points), workspace);
            parts.CopyTo(values.Block(0, column, parts.Rows, parts.Columns));
            column += parts.Columns;
            if (column == 2 && parts.Columns == 2 && column < values.Columns)
            {
                Enumerable.Range(0, parts.Rows).Select(i => Split.Modulus(parts, i)).ToArray().CopyTo(values.Column(column++));
            }
        }
    }
}
