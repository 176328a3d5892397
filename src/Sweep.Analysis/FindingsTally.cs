using Sweep.Analysis.Convergence;
using Sweep.Analysis.Sensitivity;
using Sweep.Analysis.Tuning;
using Sweep.Modeling;
using Sweep.Modeling.Tables;
using Sweep.Studies;

namespace Sweep.Analysis;

/// <summary>Gathers the findings in one pass over the rows, in design order and in bounded memory.</summary>
internal sealed class FindingsTally
{
    private readonly Study study;
    private readonly AnalysisPlan plan;
    private readonly SeriesCollector[] convergence, tuning;
    private readonly SensitivityTally[] sensitivity;
    private long rowsSeen;

    public FindingsTally(Study study)
    {
        (this.study, plan) = (study, new AnalysisPlan(study));
        SeriesCollector Collect(string parameter, string output) => new(parameter, output, plan.HeldAlong(parameter));
        convergence = [.. plan.Convergence.Select(request => Collect(request.Parameter, request.Output))];
        tuning = [.. plan.Tuning.Select(request => Collect(request.Parameter, request.Output))];
        sensitivity = [.. plan.Sensitivity.Select(output => SensitivityTally.For(study.Design, output))];
    }

    public IReadOnlyCollection<string> Columns =>
    [
        .. convergence.Concat(tuning).SelectMany(series => new[] { series.Parameter, series.Output }).Concat(plan.Sensitivity)
            .Concat([ResultColumns.Status.Name, ResultColumns.Seconds.Name, .. study.Design.Varying]).Distinct(),
    ];

    public void Add(Table rows)
    {
        rowsSeen += rows.RowCount;
        foreach (var collector in convergence.Concat(tuning))
        {
            collector.Add(rows, Usable(rows, collector.Output));
        }

        foreach (var tally in sensitivity)
        {
            tally.Add(rows, Usable(rows, tally.Output));
        }
    }

    public Findings Finish()
    {
        var notes = convergence.Concat(tuning).SelectMany(each => each.Notes())
            .Concat(sensitivity.SelectMany(each => each.Notes())).ToList();
        if (rowsSeen < study.Design.Count && convergence.Length + tuning.Length + sensitivity.Length > 0)
        {
            notes.Insert(0, $"The study is unfinished: the findings rest on {rowsSeen} of {Prose.Count(study.Design.Count, "job")}.");
        }

        return new Findings(
            [.. convergence.SelectMany((collector, index) => collector.Series.Select(series => Converge(index, series)))],
            [.. sensitivity.SelectMany(tally => tally.Finish())],
            [.. tuning.SelectMany(each => each.Series.Select(series => Tuner.Tune(each.Parameter, each.Output, series)))
                .OfType<TuningResult>()],
            [.. notes.Distinct()]);
    }

    /// <summary>An output, with NaN where its job failed or it is not finite.</summary>
    private static double[] Usable(Table rows, string output)
    {
        string?[] status = rows[ResultColumns.Status.Name].Texts;
        double[] values = [.. rows[output].Numbers];
        for (int row = 0; row < values.Length; row++)
        {
            values[row] = double.IsFinite(values[row]) && JobStatus.IsSolved(status[row]) ? values[row] : double.NaN;
        }

        return values;
    }

    private ConvergenceSeries Converge(int index, CollectedSeries series)
    {
        var request = plan.Convergence[index];
        try
        {
            request = request is { Exact: null, Tolerance: null } ? request : study.Analysis.AtJob(series.FirstJob).Convergence[index];
        }
        catch (ProblemException)
        {
            request = request with { Exact = null, Tolerance = null };
        }

        request = request with { Exact = request.Exact ?? (plan.IsError(request.Output) ? 0 : null) };
        return ConvergenceAnalysis.Of(request, series.Levels) with { Series = series.Settings };
    }
}
