using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.Reciprocity;
using Sweep.Core.Problems;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Transient;

/// <summary>A weighted sum of solutions of Δu - k²u = f, for several k: the terms of an inversion, or neighbouring time steps.</summary>
internal sealed class Blend : IFieldSolution
{
    private readonly List<(SplitBasis Functions, Matrix Coefficients)> sums = [];

    // Residuals and errors ask for u at the same points.
    private readonly Dictionary<PointSet, double[]> known = [];

    /// <summary>How much of <see cref="Initial"/> the sum holds, before the first time step.</summary>
    private double initialWeight;

    private KnownField? Initial { get; set; }

    public static Blend Of(params IReadOnlyList<(SplitBasis Functions, Matrix Coefficients)> sums)
    {
        var blend = new Blend();
        blend.sums.AddRange(sums);
        return blend;
    }

    public static Blend Of(ScalarField initial) => new() { Initial = KnownField.Of(initial), initialWeight = 1 };

    /// <summary>Σ weight·solution. Solutions that share their functions cost no more to evaluate than one.</summary>
    public static Blend Sum(IEnumerable<(double Weight, Blend Solution)> terms)
    {
        var blend = new Blend();
        foreach (var (weight, solution) in terms.Where(term => term.Weight != 0))
        {
            blend.Initial ??= solution.Initial;
            blend.initialWeight += weight * solution.initialWeight;
            foreach (var (functions, coefficients) in solution.sums)
            {
                if (!blend.sums.Exists(sum => sum.Functions == functions))
                {
                    blend.sums.Add((functions, Split.Vector(functions.Count, 1)));
                }

                Split.Add(weight, coefficients, blend.sums.Find(sum => sum.Functions == functions).Coefficients);
            }
        }

        return blend;
    }

    /// <summary>The 2-norm of all the coefficients.</summary>
    public double CoefficientNorm => sums.Select(sum => Vectors.Norm(sum.Coefficients.Column(0))).Aggregate(0.0, double.Hypot);

    /// <summary>The values at some points. The blend keeps the array.</summary>
    public double[] At(PointSet points, Workspace workspace) =>
        known.GetValueOrDefault(points) ?? (known[points] = Compute(BoundaryOperator.Selecting(0, points), workspace));

    public double[] Apply(BoundaryOperator rows, Workspace workspace)
    {
        if (rows.UsesGradient)
        {
            return Compute(rows, workspace);
        }

        double[] values = [.. At(rows.Points, workspace)];
        Vectors.Multiply(rows.Value, values);
        return values;
    }

    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        for (int quantity = 0; quantity < values.Columns; quantity++)
        {
            Apply(BoundaryOperator.Selecting(quantity, points), workspace).CopyTo(values.Column(quantity));
        }
    }

    private double[] Compute(BoundaryOperator rows, Workspace workspace)
    {
        var values = new double[rows.Points.Count];
        foreach (var (functions, coefficients) in sums)
        {
            functions.Accumulate([rows], coefficients, new Matrix(values, values.Length, 1), workspace);
        }

        if (Initial is not null)
        {
            Matrix table = Split.Vector(values.Length, rows.UsesGradient ? 1 + rows.Points.Dimensions : 1);
            Initial.AddTo(rows.Points, table, workspace);
            Vectors.Axpy(initialWeight, rows.Overwrite(table), values);
        }

        return values;
    }
}
