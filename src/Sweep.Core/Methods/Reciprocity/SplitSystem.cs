using Sweep.Core.Fitting;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>
/// The least-squares fit of real or complex sources to boundary data, with columns scaled as in <see cref="ScaledSystem"/>.
/// The factors serve any number of right sides while the workspace's current scope lives.
/// </summary>
internal sealed class SplitSystem
{
    private readonly ScaledSystem? real;
    private readonly ComplexLeastSquares? complex;
    private readonly double[] scales = [];

    public SplitSystem(SplitBasis sources, BoundaryOperator[] rows, double rankTolerance, Workspace workspace)
    {
        Sources = sources;
        Matrix[] parts = sources.Assemble(rows, workspace);
        if (parts.Length == 1)
        {
            real = new ScaledSystem(parts[0], rankTolerance, workspace);
            return;
        }

        scales = new double[sources.Count];
        for (int j = 0; j < scales.Length; j++)
        {
            double largest = parts.Max(part => Vectors.LargestMagnitude(part.Column(j)));
            scales[j] = double.IsNormal(1 / largest) ? 1 / largest : 1;
            Array.ForEach(parts, part => Vectors.Scale(scales[j], part.Column(j)));
        }

        complex = ComplexLeastSquares.Factor(new ComplexMatrix(parts[0], parts[1]), rankTolerance, workspace);
    }

    public SplitBasis Sources { get; }

    public int Rank => real?.Rank ?? complex!.Rank;

    /// <inheritdoc cref="ScaledSystem.ConditionNumber"/>
    public double ConditionNumber => real?.ConditionNumber ?? Math.Min(complex!.ConditionNumber, double.MaxValue);

    public Matrix Solve(Matrix data)
    {
        if (real is not null)
        {
            return new Matrix(real.Solve(data.Column(0)), Sources.Count, 1);
        }

        Matrix strengths = Split.Vector(Sources.Count, 2);
        complex!.Solve(new(data.Column(0), data.Column(1)), new(strengths.Column(0), strengths.Column(1)));
        ColumnScaling.Unscale(scales, strengths.Column(0));
        ColumnScaling.Unscale(scales, strengths.Column(1));
        return strengths;
    }

    /// <summary>
    /// Whether waves in a bounded region have nearly no unique solution. It makes up a solution, disturbs its boundary data slightly
    /// and fits them: a resonance magnifies the disturbance inside, or else is cut off by the rank tolerance and goes missing.
    /// </summary>
    public bool Resonates(BoundaryOperator[] rows, BoundaryOperator inside, Workspace workspace)
    {
        const double Disturbance = 1e-7, Suspect = 1e-3;
        static Matrix Irregular(int length) =>
            new([.. Enumerable.Range(0, 2 * length).Select(i => Math.Sin((double)i * i))], length, 2);
        Matrix made = Irregular(Sources.Count), data = Split.Vector(rows[0].Points.Count, 2), error = Split.Vector(inside.Points.Count, 2);
        ColumnScaling.Unscale(scales, made.Column(0));
        ColumnScaling.Unscale(scales, made.Column(1));
        Sources.Accumulate(rows, made, data, workspace);
        double size = Split.Largest(data);
        Split.Add(Disturbance * size, Irregular(data.Rows), data);
        Split.Add(-1, Solve(data), made);
        Sources.Accumulate([inside], made, error, workspace);
        return Split.Largest(error) > Suspect * size;
    }
}
