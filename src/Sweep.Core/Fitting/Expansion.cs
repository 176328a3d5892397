using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Fitting;

/// <summary>A sum of basis functions with known coefficients.</summary>
internal sealed class Expansion(IReadOnlyList<Basis> bases, double[] coefficients)
{
    // Few enough points that a table of the basis at them stays small, and a cancelled job stops soon.
    private const int Chunk = 512;

    public ReadOnlySpan<double> Coefficients => coefficients;

    /// <summary>The coefficients of one of the bases.</summary>
    public ArraySegment<double> CoefficientsOf(Basis basis) =>
        new(coefficients, bases.TakeWhile(other => other != basis).Sum(other => other.Count), basis.Count);

    /// <summary>
    /// Writes the sum into the first column and, if there are more, its derivatives along the axes into the others.
    /// </summary>
    public void Evaluate(PointSet points, Matrix values, Workspace workspace)
    {
        values.Clear();
        for (int start = 0; start < points.Count; start += Chunk)
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            PointSet chunk = points.Slice(start, Math.Min(Chunk, points.Count - start));
            Matrix block = values.Block(start, 0, chunk.Count, values.Columns);
            int first = 0;
            foreach (var basis in bases)
            {
                basis.Accumulate(chunk, coefficients.AsSpan(first, basis.Count), block, workspace);
                first += basis.Count;
            }
        }
    }
}
