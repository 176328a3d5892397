using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>Gathers, during a run of diffusion, the reasons to doubt its answer.</summary>
internal sealed class DiffusionDoubts
{
    // Backward, a basis whose shortest wave is longer than the region recovers hardly any shape.
    private const double FewestWaves = Math.PI;

    // A real misfit is smooth, so a fit takes up more of it than of noise.
    private const double Margin = 10;

    private SlabRecord? worst;
    private State? noise;
    private bool swings;
    private double amplified, shortestWave, low = double.PositiveInfinity, high = double.NegativeInfinity;

    /// <summary>The range of u that has been met, or its size if it is uniform. A misfit is small or large beside this.</summary>
    public double Size => Math.Max(high - low, 1e-6 * Math.Max(-low, high));

    public double SourceMisfit { get; set; }

    /// <summary>What the fit at the latest of the problem's times says of itself.</summary>
    public string? AtLastTime { get; set; }

    public IEnumerable<string> Warnings
    {
        get
        {
            if (AtLastTime is not null)
            {
                yield return $"{AtLastTime}: raise `order` and `wave_count`, or try another method";
            }
            else if (worst is not null && worst.RmsResidual > Fit.PoorMisfit * Size)
            {
                yield return $"the slab that ends at t = {Prose.Number(worst.End)} misses its data by "
                    + $"{Percent.Of(worst.RmsResidual / Size)} (rms), as after a sudden change, and later times inherit a part of that: "
                    + "compare with a higher `order`";
            }

            if (swings)
            {
                yield return "the fit swings between its time levels: raise `time_points`, or lower `first_slab` or `wave_step`";
            }

            if (SourceMisfit > Fit.PoorMisfit / 10)
            {
                yield return $"`source` is met only to {Percent.Of(SourceMisfit)} (rms): raise `order` and `wave_count`";
            }

            if (amplified > Fit.PoorMisfit * Size)
            {
                yield return $"running backward may amplify the misfit to {Percent.Of(amplified / Size)} of u: "
                    + "raise `rank_tolerance` to smooth it";
            }

            if (shortestWave > 0)
            {
                yield return $"so long a run backward cannot recover waves shorter than {Prose.Number(shortestWave)}";
            }
        }
    }

    public void Meet(double[] values) =>
        (low, high) = values.Length == 0 ? (low, high) : (Math.Min(low, values.Min()), Math.Max(high, values.Max()));

    /// <summary>Meets the data of a slab, other than those on derivatives alone.</summary>
    public void Meet(IEnumerable<Level> levels) =>
        Meet([.. levels.SelectMany(level => level.Data.Where((_, row) => level.Operator.Value[row] != 0))]);

    /// <summary>Takes in a slab, with its misfit at times between the levels.</summary>
    public void Add(SlabRecord slab, double betweenLevels)
    {
        worst = slab.RmsResidual > (worst?.RmsResidual ?? 0) ? slab : worst;
        swings |= betweenLevels > Math.Max(5 * slab.RmsResidual, Fit.PoorMisfit / 10 * Size);
    }

    /// <summary>Follows noise of the misfit's size through a slab of a run backward, with the noise of the earlier slabs.</summary>
    public void Amplify(SlabSystem system, IReadOnlyList<Level> levels, double misfit, PointSet atEnd, Workspace workspace)
    {
        double[] start = noise?.Values(levels[0].Operator.Points, workspace) ?? new double[levels[0].Data.Length];
        for (int i = 0; i < start.Length; i++)
        {
            start[i] += misfit * Math.Sqrt(2) * Math.Sin((double)i * i);
        }

        noise = system.Basis.At(1, system.Solve([start, .. levels.Skip(1).Select(level => new double[level.Data.Length])]));
        amplified = Margin * Vectors.LargestMagnitude(noise.Values(atEnd, workspace));
        double fastest = Math.Sqrt(system.Basis.Waves.Eigenvalues.Max());
        if (fastest * system.Basis.Waves.Poles[0].Radius < FewestWaves)
        {
            shortestWave = Math.Max(shortestWave, Math.Tau / fastest);
        }
    }
}
