using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>How an iteration ended.</summary>
internal enum Ending
{
    Converged,

    /// <summary>The iterations ran out while the changes were still shrinking.</summary>
    Unfinished,

    Diverged,
}

/// <summary>Solves u = u₀ + K f(u) at the centres, by putting each u into f for the next.</summary>
/// <param name="start">u₀, the solution without a source.</param>
/// <param name="source">f.</param>
/// <param name="response">K: the solution for a source, with zero boundary data.</param>
/// <param name="settings">The tolerance and the most iterations.</param>
/// <param name="cancellation">Stops it.</param>
internal sealed class Picard(
    Matrix start, Func<Matrix, Matrix> source, Func<Matrix, Matrix> response, ReciprocitySettings settings, CancellationToken cancellation)
{
    private const double BlownUp = 1e12, CriticalTolerance = 1e-5;

    /// <summary>Iterates with the source multiplied by a factor, and gives the last source with the number of solves.</summary>
    public (Matrix Source, int Iterations, Ending Ending) Iterate(double factor = 1)
    {
        Matrix u = Split.Copy(start), applied = Split.Vector(u.Rows, u.Columns);
        double least = double.PositiveInfinity;
        for (int iteration = 1; ; iteration++)
        {
            // K acts on the change in f. Its rounding, which large coefficients magnify, then shrinks with the change.
            cancellation.ThrowIfCancellationRequested();
            Matrix next = Split.Vector(u.Rows, u.Columns);
            Split.Add(factor, source(u), next);
            Matrix difference = Split.Copy(next);
            Split.Add(-1, applied, difference);
            Matrix step = response(difference);
            Split.Add(1, step, u);
            double change = Split.Largest(step);
            (applied, least) = (next, Math.Min(least, change));
            if (double.IsFinite(change) && change <= settings.Tolerance * Split.Largest(u))
            {
                return (applied, iteration, Ending.Converged);
            }

            if (!(change < BlownUp * least) || iteration == settings.MaxIterations)
            {
                return (applied, iteration, double.IsFinite(change) && change == least ? Ending.Unfinished : Ending.Diverged);
            }
        }
    }

    /// <summary>The factor of the source beyond which the iteration diverges, by bisection; null if none from 1e-9 to 1e9.</summary>
    public double? CriticalFactor()
    {
        // Just below a fold the changes shrink too slowly to meet the tolerance, but they do shrink.
        bool Holds(double factor) => Iterate(factor).Ending != Ending.Diverged;
        double low = 0, high = double.PositiveInfinity;
        for (double factor = 1; high - low > CriticalTolerance * low;)
        {
            if (factor is < 1e-9 or > 1e9)
            {
                return null;
            }

            (low, high) = Holds(factor) ? (factor, high) : (low, factor);
            factor = double.IsFinite(high) ? (low + high) / 2 : 2 * low;
        }

        return (low + high) / 2;
    }
}
