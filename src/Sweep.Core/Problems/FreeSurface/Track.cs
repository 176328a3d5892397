using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems.FreeSurface;

/// <summary>One source, sampled at rising times.</summary>
internal sealed record Track(double[] Times, Point3[] Places, double[] Strengths)
{
    public double LeastDepth { get; } = -Places.Max(place => place.Z);

    /// <summary>The highest speed along the surface.</summary>
    public double Speed { get; } = Enumerable.Range(1, Times.Length - 1)
        .Max(i => ((Places[i] - Places[i - 1]) with { Z = 0 }).Length / (Times[i] - Times[i - 1]));

    /// <exception cref="ProblemException">At one of the times a source is undefined, or not submerged.</exception>
    public static Track[] Of(FreeSurfaceProblem problem, double[] times, CancellationToken cancellation) =>
    [
        .. problem.Sources.Select((source, index) =>
        {
            cancellation.ThrowIfCancellationRequested();
            var track = new Track(times, [.. times.Select(source.Position)], [.. times.Select(source.Strength)]);
            track.Validate(index + 1);
            return track;
        }),
    ];

    /// <summary>Whether another source is this one's mirror image in a plane of constant y.</summary>
    public bool Mirrors(Track other, double planeY) => Enumerable.Range(0, Times.Length).All(i =>
        (other.Places[i] - Places[i] with { Y = 2 * planeY - Places[i].Y }).Length <= 1e-9 * LeastDepth
        && Math.Abs(other.Strengths[i] - Strengths[i]) <= 1e-12 * Math.Abs(Strengths[i]));

    private void Validate(int number)
    {
        foreach (var (time, place, strength) in Times.Zip(Places, Strengths))
        {
            var (cause, mend) = !double.IsFinite(place.Length + strength) ? ("is undefined", "Guard its formulas with if(condition, a, b).")
                : place.Z >= 0 ? ("is at or above the surface", "Keep its z below 0.") : (null, "");
            if (cause is not null)
            {
                throw new ProblemException($"source {number} {cause} at t = {Prose.Number(time)}", mend)
                {
                    Subject = "sources",
                    DecidedBy = ["sources", "end_time"],
                };
            }
        }
    }
}
