using Sweep.Core.Geometry;
using Sweep.Core.Problems.Diffusion;

namespace Sweep.Core.Methods.LocalizedTrefftz;

/// <summary>Central differences of given functions at some points. Immutable.</summary>
internal sealed class Differences
{
    private static readonly Point[] Shifts = [new(0, 0), new(1, 0), new(-1, 0), new(0, 1), new(0, -1), new(1, 1), new(-1, -1)];

    private readonly int count;
    private readonly double step;
    private readonly Anisotropy anisotropy;

    public Differences(PointSet points, DiffusionProblem problem)
    {
        // A power of two is added without rounding, however far the region lies from the origin.
        (count, step, anisotropy) = (points.Count, Math.ScaleB(1, Math.ILogB(2e-4 * problem.Size)), problem.Medium.Anisotropy);
        Samples = PointSet.Of([.. Shifts.Take(anisotropy.Xy == 0 ? 5 : 7)
            .SelectMany(shift => Enumerable.Range(0, count).Select(i => points[i] + step * shift))]);
    }

    /// <summary>Where a function must be known: the points themselves, and then each moved a step in several ways.</summary>
    public PointSet Samples { get; }

    public Point Gradient(double[] samples, int i) =>
        new Point(samples[count + i] - samples[2 * count + i], samples[3 * count + i] - samples[4 * count + i]) / (2 * step);

    /// <summary>∇·(A∇f), which is the Laplacian in the <see cref="Chart"/>.</summary>
    public double Laplacian(double[] samples, int i)
    {
        double Second(int way) => (samples[(2 * way + 1) * count + i] - samples[i] + (samples[(2 * way + 2) * count + i] - samples[i]))
            / (step * step);
        var (xx, xy, yy) = anisotropy;
        return (xx - xy) * Second(0) + (yy - xy) * Second(1) + (xy == 0 ? 0 : xy * Second(2));
    }
}
