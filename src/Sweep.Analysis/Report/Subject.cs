using Sweep.Analysis.Summary;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Analysis.Report;

/// <summary>What the charts are about: the columns worth showing, the rows to show of them, and one job to show in full.</summary>
internal sealed class Subject
{
    private const int MostOutputs = 4, MostCandidates = 24;
    private const double RoundOff = 1e-10;

    private Subject(Study study, RunSummary summary, RowSample sample, IEnumerable<string> candidates)
    {
        (Study, Summary, Plan, Thinned) = (study, summary, new AnalysisPlan(study), sample.Note);
        Rows = sample.Rows;
        string?[] status = Rows[ResultColumns.Status.Name].Texts;
        Solved = Rows.Where(row => JobStatus.IsSolved(status[row]));
        Parameters = [.. study.Design.Varying.Except(study.Design.Unkeyed).Where(name => Levels(name).Length > 1)];
        Outputs = [.. candidates.Where(Varies).Take(MostOutputs)];

        // With no error to rank by, the last job of a refinement is as a rule the finest.
        var best = summary.RankedBy is null && Plan.Convergence.Count > 0 ? null : summary.Best;
        Featured = best is { RowCount: > 0 } ? (long)best.Jobs[0]
            : Solved.RowCount > 0 ? (long)Solved.Jobs[^1]
            : Rows.RowCount > 0 ? (long)Rows.Jobs[0] : 0;
    }

    public Study Study { get; }

    public RunSummary Summary { get; }

    public AnalysisPlan Plan { get; }

    /// <summary>How <see cref="Rows"/> were thinned; null if they are all.</summary>
    public string? Thinned { get; }

    public Table Rows { get; }

    /// <summary>Those of <see cref="Rows"/> that have outputs.</summary>
    public Table Solved { get; }

    /// <summary>The parameters that vary in <see cref="Rows"/>.</summary>
    public IReadOnlyList<string> Parameters { get; }

    /// <summary>The outputs to chart, the most telling first.</summary>
    public IReadOnlyList<string> Outputs { get; }

    /// <summary>The job whose domain and fields are drawn.</summary>
    public long Featured { get; }

    public static async Task<Subject> OfAsync(Study study, StoredResults results, RunSummary summary)
    {
        var (plan, model) = (new AnalysisPlan(study), study.Model);
        string[] named =
        [
            .. model.Derived.Columns.Select(column => column.Name),
            .. study.Expectations.SelectMany(expectation => expectation.Check.Names),
        ];

        // A method's other outputs are charted only if the study names none: many are zero but for round-off.
        var others = model.MethodOutputs.Where(output => named.Length == 0 && output.Type == ColumnType.Real && !output.IsError
            && !plan.IsMethodKey(output.Name));
        string?[] wanted =
        [
            .. plan.Tuning.Select(each => each.Output), .. plan.Convergence.Select(each => each.Output), .. plan.Sensitivity,
            .. named.Take(MostOutputs - 1), summary.RankedBy, .. named, plan.Answer, "condition_number",
            .. others.Select(output => output.Name),
        ];
        var numeric = model.OutputColumns.Where(column => column.Type != ColumnType.Text).Select(column => column.Name);
        string[] candidates = [.. wanted.OfType<string>().Intersect(numeric).Take(MostCandidates)];
        string[] columns =
        [
            .. candidates.Concat(study.Design.Varying).Concat(plan.Convergence.Select(each => each.Parameter))
                .Concat([ResultColumns.Status.Name, ResultColumns.Seconds.Name]).Concat(new[] { model.MethodParameter }.OfType<string>())
                .Distinct(),
        ];
        return new Subject(study, summary, await RowSample.OfAsync(study.Design, results, summary.Rows, columns), candidates);
    }

    /// <summary>A parameter's values: numbers rising, and words in the order met.</summary>
    public Modeling.Value[] Levels(string parameter)
    {
        var column = Rows[parameter];
        return column.IsText ? [.. column.Texts.OfType<string>().Distinct().Select(word => new Modeling.Value(word))]
            : [.. column.Numbers.Where(double.IsFinite).Distinct().Order().Select(number => new Modeling.Value(number))];
    }

    public Table PointOf(long job) => Study.Design.PointsOf([job]);

    /// <summary>"points = 64, kernel = rational".</summary>
    public string Describe(long job) => Setting.Describe(Setting.Of(PointOf(job), 0, Parameters));

    /// <summary>"Job 7: points = 64."</summary>
    public string Caption(long job) => Parameters.Count == 0 ? $"Job {job}." : $"Job {job}: {Describe(job)}.";

    /// <summary>A chart of the last digits of a constant would look like a trend.</summary>
    private bool Varies(string output) => Solved[output].Numbers.Where(double.IsFinite).ToList() is [_, ..] values
        && values.Max() - values.Min() > RoundOff * values.Max(Math.Abs);
}
