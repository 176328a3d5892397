using Sweep.Modeling;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Models;

namespace Sweep.Core.Solvers;

/// <summary>What a study would store for one job.</summary>
public sealed class Solution
{
    internal Solution(PreparedMethod prepared, Job job)
    {
        Outputs = prepared.Outputs.ToDictionary(
            output => output.Name, output => job.Outputs.GetValueOrDefault(output.Name, new Value(double.NaN)));
        Series = prepared.Series.Where(series => job.Series.ContainsKey(series.Name)).ToDictionary(
            series => series.Name,
            IReadOnlyDictionary<string, double[]> (series) => series.Columns.Zip(job.Series[series.Name]).ToDictionary());
        Warnings = job.Warnings;
    }

    /// <summary>The method's columns, by name. A missing value is NaN.</summary>
    public IReadOnlyDictionary<string, Value> Outputs { get; }

    /// <summary>The columns of each history or field.</summary>
    public IReadOnlyDictionary<string, IReadOnlyDictionary<string, double[]>> Series { get; }

    /// <summary>The method's doubts about the answer.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
