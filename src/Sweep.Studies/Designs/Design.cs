using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs;

/// <summary>
/// The points of a study: the cross product of its factors, the last varying fastest. No point is stored; any is worked out from its
/// job number, which is what lets the coordinator and the aggregator run in flat memory.
/// </summary>
internal sealed class Design(ParameterSet parameters, IReadOnlyList<Factor> factors)
{
    public ParameterSet Parameters { get; } = parameters;

    public long Count { get; } = (long)Size(factors);

    /// <summary>The parameters that the design varies: neither constant nor derived.</summary>
    public IReadOnlyList<string> Varying =>
        [.. Parameters.All.Where(definition => definition is not (DerivedParameter or ListedParameter { Axis.Count: 1 })).Select(varied => varied.Name)];

    /// <summary>Text that is equal for two designs only if each job has the same point in both.</summary>
    public string Identity => string.Join('\n', factors.Select(factor => factor.Identity)
        .Concat(Parameters.Derived.Select(derived => $"{derived.Name}={derived.Formula}")));

    /// <summary>The size of a cross product, as a double so that it cannot overflow.</summary>
    public static double Size(IEnumerable<Factor> factors) => factors.Aggregate(1.0, (size, factor) => size * factor.Levels);

    /// <summary>The points of some jobs: one column for each parameter, in the order written.</summary>
    public Table PointsOf(ReadOnlySpan<double> jobs)
    {
        var points = Table.OfNulls(Parameters.All.Select(definition => definition.Parameter.Column), jobs.Length);
        long[] rest = new long[jobs.Length], levels = new long[jobs.Length];
        for (int row = 0; row < jobs.Length; row++)
        {
            rest[row] = (long)jobs[row];
        }

        foreach (var factor in factors.Reverse())
        {
            long count = factor.Levels;
            for (int row = 0; row < jobs.Length; row++)
            {
                (rest[row], levels[row]) = Math.DivRem(rest[row], count);
            }

            factor.Fill(levels, points);
        }

        foreach (var derived in Parameters.Derived)
        {
            derived.Formula.Fill(points, points[derived.Name]);
        }

        return points;
    }

    /// <summary>Up to <paramref name="most"/> points from all over the design, the first included.</summary>
    public Table Sample(int most)
    {
        // Steps of the golden ratio do not fall into the rhythm of a grid, as equal steps would.
        double JobAt(int index) => Count <= most ? index : Math.Floor(index * 0.6180339887498949 % 1 * Count);
        return PointsOf([.. Enumerable.Range(0, (int)Math.Min(most, Count)).Select(JobAt)]);
    }
}
