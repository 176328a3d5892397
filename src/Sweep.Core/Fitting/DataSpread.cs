using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>The size of boundary data apart from their common level, which in kelvins or pascals would hide any misfit.</summary>
internal static class DataSpread
{
    // Data that vary by less than this part of their size are constant but for rounding.
    private const double Constant = 1e-9;

    /// <summary>Twice the most that the best constant u leaves of the data; their size if that is less, or if they are constant.</summary>
    public static double Of(IReadOnlyList<BoundaryRows> boundaries)
    {
        double size = boundaries.Max(rows => rows.Size), products = 0, squares = 0, spread = 0;
        foreach (var rows in boundaries)
        {
            products += Vectors.Dot(rows.Operator.Value, rows.Data);
            squares += Vectors.Dot(rows.Operator.Value, rows.Operator.Value);
        }

        if (squares == 0)
        {
            return size;
        }

        double level = products / squares;
        foreach (var rows in boundaries)
        {
            ReadOnlySpan<double> data = rows.Data, factors = rows.Operator.Value;
            for (int i = 0; i < data.Length; i++)
            {
                double left = 2 * Math.Abs(data[i] - factors[i] * level);
                spread = left > spread ? left : spread;
            }
        }

        return spread > Constant * size ? Math.Min(size, spread) : size;
    }
}
