using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>
/// A particular solution of ∂u/∂t = DΔu + f on one slab. With f = Σ c(t)·φ and Δφ = λφ, it is Σ g(t)·φ, where g′ - λDg = c.
/// Any g will do, so each is the smallest polynomial, which has no steep start.
/// </summary>
internal sealed class SourceResponse
{
    /// <summary>The coefficients are divided by different λ, so they must not be large and cancel.</summary>
    public const double RankTolerance = 1e-9;

    private const int Times = 48, Terms = 40;

    private readonly ChebyshevSeries[] amplitudes;

    /// <param name="basis">The slab's functions.</param>
    /// <param name="fit">The factored fit of the φ to values at the points.</param>
    /// <param name="points">Points that fill the region.</param>
    /// <param name="source">f at the points, times the slab's length, at a fraction of the slab.</param>
    /// <param name="workspace">Scratch memory.</param>
    public SourceResponse(SlabBasis basis, SlabSystem fit, PointSet points, Func<double, double[]> source, Workspace workspace)
    {
        double[] nodes = ChebyshevSeries.GaussNodes(Times);
        double[][] parts = Array.ConvertAll(nodes, node =>
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            return fit.Solve([source(node)]);
        });
        for (int time = Times / 8; time < Times; time += Times / 4)
        {
            double[] given = source(nodes[time]);
            double size = Vectors.LargestMagnitude(given), misfit = fit.RmsMisfit([Level.Values(0, points, given)], parts[time], workspace);
            Misfit = size > 0 ? Math.Max(Misfit, misfit / size) : Misfit;
        }

        amplitudes = new ChebyshevSeries[basis.Waves.Count];
        foreach (var family in Enumerable.Range(0, amplitudes.Length).GroupBy(column => basis.Waves.Eigenvalues[column]))
        {
            using var scope = workspace.Scope();
            var equation = new ScaledSystem(Equation(nodes, family.Key * basis.Spread, workspace), 1e-12, workspace);
            foreach (int column in family)
            {
                amplitudes[column] = new(equation.Solve(Array.ConvertAll(parts, part => part[column])));
            }
        }
    }

    /// <summary>The root-mean-square misfit of f, as a part of its largest value.</summary>
    public double Misfit { get; }

    /// <summary>The coefficients of the φ at a fraction of the slab.</summary>
    public double[] At(double fraction) => Array.ConvertAll(amplitudes, amplitude => amplitude.At(fraction).Value);

    private static Matrix Equation(double[] nodes, double rate, Workspace workspace)
    {
        Matrix matrix = workspace.NewUninitializedMatrix(Times, Terms);
        for (int term = 0; term < Terms; term++)
        {
            var polynomial = new ChebyshevSeries([.. new double[term], 1]);
            for (int time = 0; time < Times; time++)
            {
                var (value, slope) = polynomial.At(nodes[time]);
                matrix[time, term] = slope - rate * value;
            }
        }

        return matrix;
    }
}
