using Sweep.Core.Fitting;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Spacetime;

/// <summary>The settings that diffusion and seepage share. Null leaves one to its rule, which differs between the two.</summary>
internal sealed record SpacetimeSettings
{
    public const int UsualOrder = 12;
    public const string MethodName = "spacetime-trefftz";

    public const string Paper =
        "Ku, Liu, Xiao, Yeih and Fan, A spacetime meshless method for modeling subsurface flow with a transient moving boundary";

    // I overflows past 709.
    private const double LargestArgument = 600;

    private static readonly Key<int> OrderKey = new("order", Form.Count(1, 30), "The highest harmonic q.") { Default = UsualOrder };
    private static readonly Key<int> WaveCountKey = new("wave_count", Form.Count(1, 21), "How many wave numbers k there are.");
    private static readonly Key<double> WaveStepKey = new("wave_step", Form.Positive, "The smallest k; the others are its multiples.");
    private static readonly Key<int> PointsKey = new("points", Form.Count(1), "Nodes at each time level.");
    private static readonly Key<int> TimePointsKey = new("time_points", Form.Count(2, 200), "Time levels in each slab.");

    private static readonly Key<double> FirstSlabKey =
        new("first_slab", Form.Positive, "The length of the first slab of time. If it is given, no slab is halved to less.");

    private static readonly Key<double> RankToleranceKey =
        new(FitKeys.RankTolerance.Name, Form.Between(1e-15, 1e-2), FitKeys.RankTolerance.Meaning) { Aliases = ["cutoff"] };

    public int? Order { get; init; }

    public int? WaveCount { get; init; }

    public double? WaveStep { get; init; }

    public int? Points { get; init; }

    public int? TimePoints { get; init; }

    public double? FirstSlab { get; init; }

    public double? RankTolerance { get; init; }

    /// <summary>The keys to list in a method, given its rule for each.</summary>
    public static Key[] Keys(string waveCount, string waveStep, string points, string timePoints, string firstSlab, string rankTolerance)
    {
        static Key Ruled<T>(Key<T> key, string rule) =>
            new Key<T>(key.Name, (Form<T>)key.UntypedForm, key.Meaning) { Aliases = key.Aliases, DefaultRule = rule };
        return
        [
            OrderKey, Ruled(WaveCountKey, waveCount), Ruled(WaveStepKey, waveStep), Ruled(PointsKey, points),
            Ruled(TimePointsKey, timePoints), Ruled(FirstSlabKey, firstSlab), Ruled(RankToleranceKey, rankTolerance),
        ];
    }

    public static SpacetimeSettings Read(Section section) => new()
    {
        Order = section.Find(OrderKey),
        WaveCount = section.Find(WaveCountKey),
        WaveStep = section.Find(WaveStepKey),
        Points = section.Find(PointsKey),
        TimePoints = section.Find(TimePointsKey),
        FirstSlab = section.Find(FirstSlabKey),
        RankTolerance = section.Find(RankToleranceKey),
    };

    /// <summary>Refuses a fit with fewer equations than unknowns, or one that does not fit in memory.</summary>
    public static void RequireRows(long rows, long unknowns, Workspace workspace)
    {
        if (rows < unknowns)
        {
            throw new ProblemException(
                $"{rows} equations cannot fix {unknowns} unknowns", "Raise `points` or `time_points`, or lower `order` or `wave_count`.")
            {
                Subject = "points",
            };
        }

        Collocation.Require(rows, unknowns, workspace);
    }

    /// <summary>The functions of a slab.</summary>
    /// <param name="poles">The region's pole, and then those of the holes.</param>
    /// <param name="waveCount">How many k there are.</param>
    /// <param name="spread">D times the slab's length.</param>
    /// <param name="widest">Unless the step is given, it is at most this over the region's radius.</param>
    /// <param name="steepest">And the largest k is at most this over √spread, so that the levels resolve every exponential.</param>
    public SlabBasis Basis(IReadOnlyList<Pole> poles, int waveCount, double spread, double widest, double steepest)
    {
        double radius = poles[0].Radius, step = WaveStep ?? Math.Min(widest / radius, steepest / (waveCount * Math.Sqrt(Math.Abs(spread))));
        return step * waveCount * radius <= LargestArgument ? new(new(poles, waveCount, step), spread) : throw new ProblemException(
            $"a `wave_step` of {Prose.Number(step)} is too large for a region of radius {Prose.Number(radius)}",
            $"Use about {Prose.Number(widest / radius)}, or leave it out.")
        {
            Subject = WaveStepKey.Name,
        };
    }
}
