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
            for (int i = 0; i < rows.Data.Length; i++)
            {
                products += rows.Operator.Value[i] * rows.Data[i];
                squares += rows.Operator.Value[i] * rows.Operator.Value[i];
            }
        }

        if (squares == 0)
        {
            return size;
        }

        foreach (var rows in boundaries)
        {
            for (int i = 0; i < rows.Data.Length; i++)
            {
                spread = Math.Max(spread, 2 * Math.Abs(rows.Data[i] - rows.Operator.Value[i] * products / squares));
            }
        }

        return spread > Constant * size ? Math.Min(size, spread) : size;
    }
}
