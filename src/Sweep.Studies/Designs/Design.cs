using Sweep.Modeling.Models;
using Sweep.Modeling.Tables;
using Sweep.Studies.Designs.Sampling;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs;

/// <summary>
/// The points of a study: the cross product of its factors, the last varying fastest, less those that <c>where</c> drops. No point is
/// stored; any is worked out from its job number, which is what lets the coordinator and the aggregator run in flat memory.
/// </summary>
internal sealed class Design(DesignKind kind, ParameterSet parameters, IReadOnlyList<Factor> factors, Selection? selection = null)
{
    public DesignKind Kind { get; } = kind;

    public ParameterSet Parameters { get; } = parameters;

    public long Count { get; } = selection?.Count ?? (long)Size(factors);

    /// <summary>The lists, ranges and constants, in the order written.</summary>
    public IReadOnlyList<ListedParameter> Listed => [.. Parameters.All.OfType<ListedParameter>()];

    /// <summary>The sampled parameters and the number of samples; null unless the design samples.</summary>
    public SampleFactor? Sampling => factors is [.., SampleFactor last] ? last : null;

    /// <summary>The parameters that <c>where</c> names.</summary>
    public IReadOnlyList<string> Conditioned { get; init; } = [];

    /// <summary>The spare columns of a cases file, with a row for each case. They reach the results and nothing else.</summary>
    public Table Spare { get; init; } = new([], 0);

    /// <summary>The parameters that stay out of <c>job_key</c>: columns of a cases file that do not reach the method.</summary>
    public IReadOnlyList<string> Unkeyed { get; init; } = [];

    /// <summary>The parameters that the design varies: neither constant nor derived.</summary>
    public IReadOnlyList<string> Varying =>
    [
        .. Parameters.All.Where(definition => definition is not (DerivedParameter or ListedParameter { Axis.Count: 1 }))
            .Select(varied => varied.Name),
    ];

    /// <summary>Pieces of a text that is equal for two designs only if each job has the same point in both.</summary>
    public IEnumerable<string> Identity => StudyIdentity.Join("\n",
    [
        .. factors.Select(factor => factor.Identity),
        .. Parameters.Derived.Select(derived => new[] { $"{derived.Name}={derived.Formula}" }),
        .. Spare.Columns.Select(column => StudyIdentity.List(Enumerable.Range(0, column.Length).Select(row => column[row]))),
        .. selection is null ? [] : new[] { new[] { $"where {selection.Condition}" } },
    ]);

    /// <summary>The size of a cross product, as a double so that it cannot overflow.</summary>
    public static double Size(IEnumerable<Factor> factors) => factors.Aggregate(1.0, (size, factor) => size * factor.Levels);

    /// <summary>The points of some jobs: one column for each parameter, in the order written.</summary>
    public Table PointsOf(ReadOnlySpan<double> jobs)
    {
        var points = Table.OfNulls(Parameters.All.Select(definition => definition.Parameter.Column), jobs.Length);
        long[] rest = new long[jobs.Length], levels = new long[jobs.Length];
        for (int row = 0; row < jobs.Length; row++)
        {
            rest[row] = PointOf((long)jobs[row]);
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
            var column = points[derived.Name];
            derived.Formula.Fill(points, column);
            for (int row = 0; column.Info.Type == ColumnType.Integer && row < jobs.Length; row++)
            {
                // What a 64-bit column cannot hold is missing, and not some other number.
                column.Numbers[row] = Math.Abs(column.Numbers[row]) < long.MaxValue ? column.Numbers[row] : double.NaN;
            }
        }

        return points;
    }

    /// <summary>The spare columns under names that no other column has: <c>status</c> becomes <c>cases_status</c>.</summary>
    public IReadOnlyList<ColumnInfo> SpareBeside(IEnumerable<ColumnInfo> others)
    {
        var taken = others.Select(column => column.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        string Free(string name) => taken.Add(name) ? name : Free($"cases_{name}");
        return [.. Spare.Schema.Select(column => column with { Name = Free(column.Name) })];
    }

    /// <summary>The spare columns of some jobs' cases, under the names that <see cref="SpareBeside"/> gave.</summary>
    public IReadOnlyList<Column> SpareOf(double[] jobs, IReadOnlyList<ColumnInfo> named) => named.Count == 0 ? [] :
    [
        .. Spare.Take(Array.ConvertAll(jobs, job => (int)(PointOf((long)job) % Spare.RowCount))).Columns
            .Zip(named, (column, info) => column.IsText ? new Column(info, column.Texts) : new Column(info, column.Numbers)),
    ];

    /// <summary>A job's sample and its role there. The jobs of one sample are consecutive, with or without <c>where</c>.</summary>
    public SamplePlace PlaceOf(long job) =>
        (Sampling ?? throw new InvalidOperationException("The design has no samples.")).PlaceOf(PointOf(job));

    /// <summary>Up to <paramref name="most"/> points from all over the design, the first included.</summary>
    public Table Sample(int most)
    {
        // Steps of the golden ratio do not fall into the rhythm of a grid, as equal steps would.
        double JobAt(int index) => Count <= most ? index : Math.Floor(index * 0.6180339887498949 % 1 * Count);
        return PointsOf([.. Enumerable.Range(0, (int)Math.Min(most, Count)).Select(JobAt)]);
    }

    /// <summary>A job's place in the whole cross product, before <c>where</c>.</summary>
    public long PointOf(long job) => selection?.PointOf(job) ?? job;
}
