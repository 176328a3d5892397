using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Problems.WaterWaves;

/// <summary>Where the water is cut off, and how finely its boundary is divided.</summary>
/// <param name="ElementSize">The longest element.</param>
/// <param name="Points">The number of elements, in place of their size.</param>
/// <param name="HalfLength">The open ends are at x = ± this.</param>
internal sealed record MeshSettings(double? ElementSize = null, int? Points = null, double? HalfLength = null)
{
    public const int PerLength = 40, FewestPerWave = 10, MostUnasked = 3000, PerBarrier = 24, PerBody = 48;

    /// <param name="problem">The problem.</param>
    /// <param name="fewest">The fewest elements on a stretch.</param>
    /// <param name="sharesPoints">Whether the stretches share <see cref="Points"/> exactly; otherwise each rounds its share up.</param>
    /// <param name="workspace">Must be able to hold a complex matrix of the mesh.</param>
    /// <exception cref="ProblemException">The ends cut a structure, or the elements are too long for the wave.</exception>
    public WaveMesh Lay(WaveProblem problem, int fewest, bool sharesPoints, Workspace workspace)
    {
        var channel = problem.Channel;
        var (left, right) = HalfLength is { } half ? (-half, half) : (channel.View.Left, channel.View.Right);
        if (Math.Min(channel.From - left, right - channel.To) <= 100 * channel.Tolerance)
        {
            throw new ProblemException(
                $"the open ends at x = ±{Prose.Number(right)} are not clear of the structures and slopes, which reach from "
                + $"{Prose.Number(channel.From)} to {Prose.Number(channel.To)}",
                "Raise `half_length`, or leave it out.")
            {
                Subject = "half_length",
                DecidedBy = ["half_length", .. Channel.Keys],
            };
        }

        Stretch[] stretches = channel.Between(left, right);
        double[] lengths = Array.ConvertAll(stretches, stretch => stretch.Length);
        double total = lengths.Sum(), size = ElementSize ?? total / Points ?? UsualSize(problem, total);
        if (size > problem.Wavelength / FewestPerWave * (1 + 1e-9))
        {
            throw new ProblemException(
                $"elements of {Prose.Number(size)} are too long for a wavelength of {Prose.Number(problem.Wavelength)}",
                $"Keep `element_size` below {Prose.Number(problem.Wavelength / FewestPerWave)}, or use more than "
                + $"{Prose.Number(Math.Floor(total / problem.Wavelength * FewestPerWave))} `points`.")
            { Subject = Points is null ? "element_size" : "points" };
        }

        int[]? shares = sharesPoints && Points >= stretches.Length ? Polyline.Share(Points.Value, lengths) : null;
        double[] counts = [.. stretches.Select((stretch, i) => Math.Max(
            WaveMesh.FewestOn(stretch, fewest),
            stretch.OwnPoints is null && shares is not null ? shares[i] : Math.Ceiling(lengths[i] / SizeOn(stretch, size) - 1e-6)))];
        long all = (long)Math.Min(counts.Sum(), int.MaxValue);
        workspace.Require(all, 2 * all);
        return new WaveMesh(stretches.Zip(counts, (stretch, count) => (stretch, (int)count)));
    }

    private static double UsualSize(WaveProblem problem, double total) => Math.Max(
        Math.Min(Math.Min(problem.Channel.LeftDepth, problem.Channel.RightDepth), problem.Wavelength) / PerLength,
        Math.Min(total / MostUnasked, problem.Wavelength / FewestPerWave));

    // Unless a size was asked for, a small structure gets elements to suit itself.
    private double SizeOn(Stretch stretch, double size) => stretch.WholeLength / stretch.OwnPoints
        ?? (ElementSize is null && Points is null
            ? Math.Min(size, stretch.WholeLength / (stretch.Part == Part.Barrier ? PerBarrier : PerBody))
            : size);
}
