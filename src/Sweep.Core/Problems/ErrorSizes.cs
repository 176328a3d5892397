using Sweep.Numerics;

namespace Sweep.Core.Problems;

/// <summary>Measures a table of errors, with a row for each point and a column for each component.</summary>
internal static class ErrorSizes
{
    /// <summary>The largest and the root-mean-square length of its rows. It spoils the table.</summary>
    public static (double Max, double Rms) Of(Matrix errors, bool removeMean)
    {
        Span<double> lengths = errors.Column(0);
        for (int component = 0; component < errors.Columns; component++)
        {
            Span<double> column = errors.Column(component);
            if (removeMean)
            {
                RemoveMean(column);
            }

            for (int i = 0; component > 0 && i < column.Length; i++)
            {
                lengths[i] = double.Hypot(lengths[i], column[i]);
            }
        }

        return (Vectors.LargestMagnitude(lengths), Vectors.Norm(lengths) / Math.Sqrt(lengths.Length));
    }

    private static void RemoveMean(Span<double> values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        foreach (ref double value in values)
        {
            value -= sum / values.Length;
        }
    }
}
