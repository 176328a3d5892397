using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>Conditions at one time, which is some fraction of the way through a slab.</summary>
internal sealed record Level(double Fraction, BoundaryOperator Operator, double[] Data)
{
    public static Level Of(double fraction, BoundaryRows rows) => new(fraction, rows.Operator, rows.Data);

    /// <summary>Given values of u.</summary>
    public static Level Values(double fraction, PointSet points, double[] values) =>
        new(fraction, BoundaryOperator.Selecting(0, points), values);

    /// <summary>What is left of the data once a known part of the solution has met its share.</summary>
    public Level Less(State known, Workspace workspace)
    {
        double[] rest = [.. Data];
        Vectors.Axpy(-1, Operator.Of(known, workspace), rest);
        return this with { Data = rest };
    }
}

/// <summary>The functions exp(λDt)·φ on one slab of time. Each exponential is scaled to a largest value of 1.</summary>
/// <param name="Waves">φ and λ.</param>
/// <param name="Spread">D times the slab's length, which is negative for a run backward.</param>
internal sealed record SlabBasis(WaveBasis Waves, double Spread)
{
    public double[] TimeFactors(double fraction) =>
        Array.ConvertAll(Waves.Eigenvalues, lambda => Math.Exp(lambda * Spread * fraction - Math.Max(lambda * Spread, 0)));

    /// <summary>The solution at one time, with any further coefficients of the φ that hold then.</summary>
    public State At(double fraction, double[] coefficients, double[]? further = null)
    {
        double[] now = TimeFactors(fraction);
        Vectors.Multiply(coefficients, now);
        if (further is not null)
        {
            Vectors.Axpy(1, further, now);
        }

        return new(new Expansion([Waves], now));
    }
}

/// <summary>The solution at one time.</summary>
internal sealed record State(Expansion Expansion) : Problems.IFieldSolution
{
    public void Evaluate(PointSet points, Matrix values, Workspace workspace) => Expansion.Evaluate(points, values, workspace);

    /// <summary>u, and if asked its two derivatives, as columns.</summary>
    public Matrix Tabulate(PointSet points, bool withGradient, Workspace workspace)
    {
        int columns = withGradient ? 3 : 1;
        var table = new Matrix(new double[points.Count * columns], points.Count, columns);
        Evaluate(points, table, workspace);
        return table;
    }

    public double[] Values(PointSet points, Workspace workspace) => Tabulate(points, withGradient: false, workspace).Column(0).ToArray();
}

/// <summary>The factored fit of one slab. It serves any data on the same points, while the workspace's scope lives.</summary>
internal sealed class SlabSystem
{
    private readonly ScaledSystem factors;

    public SlabSystem(SlabBasis basis, IReadOnlyList<Level> levels, double rankTolerance, Workspace workspace)
    {
        Matrix matrix = workspace.NewUninitializedMatrix(levels.Sum(level => level.Data.Length), basis.Waves.Count);
        int row = 0;
        foreach (var (fraction, rows, data) in levels)
        {
            Matrix block = matrix.Block(row, 0, data.Length, matrix.Columns);
            basis.Waves.Apply(rows, block, workspace);
            double[] scales = basis.TimeFactors(fraction);
            for (int column = 0; column < scales.Length; column++)
            {
                Vectors.Scale(scales[column], block.Column(column));
            }

            row += data.Length;
        }

        (Basis, factors) = (basis, new ScaledSystem(matrix, rankTolerance, workspace));
    }

    public SlabBasis Basis { get; }

    public int Rank => factors.Rank;

    public double ConditionNumber => factors.ConditionNumber;

    public double[] Solve(IEnumerable<double[]> data) => factors.Solve([.. data.SelectMany(part => part)]);

    /// <summary>The root mean square of the misfit of some rows.</summary>
    public double RmsMisfit(IEnumerable<Level> levels, double[] coefficients, Workspace workspace)
    {
        double[] misfits = [.. levels.SelectMany(level => level.Less(Basis.At(level.Fraction, coefficients), workspace).Data)];
        return Vectors.Norm(misfits) / Math.Sqrt(misfits.Length);
    }
}
