using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Analysis.Summary;

/// <summary>What a user wants to know first of a study's results. It is gathered in one pass, in flat memory.</summary>
internal sealed class RunSummary
{
    private const int RowsShown = 5;

    private RunSummary(Study study)
    {
        Expectations = [.. study.Expectations.Select(expectation => new ExpectationTally(expectation))];
        string[] errors = [.. study.Model.MethodOutputs.Where(output => output.IsError).Select(output => output.Name)];
        RankedBy = errors.Contains("max_error") ? "max_error" : errors.Contains("residual") ? "residual" : errors.FirstOrDefault();
    }

    public Dictionary<string, long> StatusCounts { get; } = JobStatus.All.ToDictionary(status => status, _ => 0L);

    public long Rows => StatusCounts.Values.Sum();

    /// <summary>The sum of the jobs' own times.</summary>
    public double SolverSeconds { get; private set; }

    public IReadOnlyList<ExpectationTally> Expectations { get; private set; }

    public FailureGroups Failures { get; } = new();

    /// <summary>
    /// The error that <see cref="Best"/> is ranked by; null if the study has none, and those are then just the first rows.
    /// </summary>
    public string? RankedBy { get; }

    /// <summary>A few <c>ok</c> rows; null if there are no rows at all.</summary>
    public Table? Best { get; private set; }

    public Findings Findings { get; private set; } = Findings.None;

    public bool AllWell => StatusCounts[JobStatus.Ok] == Rows && Expectations.All(tally => tally.Passed);

    public static async Task<RunSummary> OfAsync(Study study, StoredResults results)
    {
        var (summary, findings) = (new RunSummary(study), new FindingsTally(study));
        var named = study.Expectations.SelectMany(expectation => expectation.Check.Names.Concat(expectation.Where?.Names ?? []));
        string[] bulky = [ResultColumns.JobKey.Name, ResultColumns.Worker.Name];
        await foreach (var rows in results.ReadAsync([.. results.Schema.Select(column => column.Name).Except(bulky.Except(named))]))
        {
            summary.Add(rows);
            findings.Add(rows);
        }

        summary.Findings = findings.Finish();

        // The rows that an expectation is about may be among those not yet solved.
        summary.Expectations = [.. summary.Expectations.Where(tally => tally.Matched > 0 || summary.Rows == study.Design.Count)];
        return summary;
    }

    private void Add(Table rows)
    {
        string?[] status = rows[ResultColumns.Status.Name].Texts;
        double[] seconds = rows[ResultColumns.Seconds.Name].Numbers;
        for (int start = 0, end = 0; start < status.Length; start = end)
        {
            for (; end < status.Length && status[end] == status[start]; end++)
            {
                SolverSeconds += double.IsFinite(seconds[end]) ? seconds[end] : 0;
            }

            StatusCounts[status[start]!] += end - start;
        }

        Failures.Add(rows);
        foreach (var tally in Expectations)
        {
            tally.Add(rows);
        }

        var best = Leading(rows, Enumerable.Range(0, rows.RowCount).Where(row => status[row] == JobStatus.Ok));
        var both = Best is null ? best : Table.Concat([Best, best]);
        Best = Leading(both, Enumerable.Range(0, both.RowCount));
    }

    private Table Leading(Table rows, IEnumerable<int> candidates)
    {
        double[]? error = RankedBy is null ? null : rows[RankedBy].Numbers;
        var ranked = error is null ? candidates : candidates.OrderBy(row => double.IsNaN(error[row]) ? double.MaxValue : error[row]);
        return rows.Take([.. ranked.Take(RowsShown)]);
    }
}
