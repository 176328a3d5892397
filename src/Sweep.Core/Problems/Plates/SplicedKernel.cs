using System.Buffers;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Plates;

/// <summary>A sum of kernels whose singularities cancel, and which is therefore taken from its series near the centre.</summary>
/// <param name="edge">The distance up to which the series serves.</param>
/// <param name="series">The series.</param>
/// <param name="terms">The sum: a multiple of one part of each kernel.</param>
internal sealed class SplicedKernel(double edge, PowerLogKernel series, params (double Factor, RadialKernel Kernel, int Part)[] terms)
    : RadialKernel
{
    public override void Ladder(ReadOnlySpan<double> r, Matrix ladder)
    {
        double[] entries = ArrayPool<double>.Shared.Rent(2 * r.Length * ladder.Columns);
        Matrix LadderOf(RadialKernel kernel, ReadOnlySpan<double> distances)
        {
            var table = new Matrix(entries, 0, distances.Length, kernel.Parts * ladder.Columns, distances.Length);
            kernel.Ladder(distances, table);
            return table;
        }

        ladder.Clear();
        foreach (var (factor, kernel, part) in Vectors.LargestMagnitude(r) < edge ? [] : terms)
        {
            Matrix table = LadderOf(kernel, r);
            for (int j = 0; j < ladder.Columns; j++)
            {
                Vectors.Axpy(factor, table.Column(j * kernel.Parts + part), ladder.Column(j));
            }
        }

        // Neighbouring points are at like distances, so the near ones come in few runs.
        for (int start = 0, end; start < r.Length; start = end + 1)
        {
            for (end = start; end < r.Length && r[end] < edge;)
            {
                end++;
            }

            if (end > start)
            {
                series.Ladder(r[start..end], ladder.Block(start, 0, end - start, ladder.Columns));
            }
        }

        ArrayPool<double>.Shared.Return(entries);
    }
}
