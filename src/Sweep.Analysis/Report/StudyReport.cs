using Sweep.Analysis.Summary;
using Sweep.Modeling;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Analysis.Report;

/// <summary>Writes <c>report.html</c>: the findings, the charts that suit the study, its failures, its cost and its text.</summary>
internal static class StudyReport
{
    private const int MostSeries = 8, MostTableRows = 50;

    public static async Task WriteAsync(Study study, StoredResults results, RunSummary summary, Action<string>? warn = null)
    {
        var subject = await Subject.OfAsync(study, results, summary);
        var (page, outputs, domain) = (new ReportPage(study.Name), new OutputCharts(subject), new DomainChart(subject));
        AddFindings(page, study, summary);

        // Where a setting is tuned, that is the study's question, and its convergence is a side matter.
        IEnumerable<Figure> convergence = FindingCharts.Convergence(summary.Findings), plain = outputs.Outputs();
        page.Charts("Results",
        [
            .. outputs.ErrorAgainstCost(), .. FindingCharts.Sensitivity(summary.Findings),
            .. subject.Plan.Tuning.Count > 0 ? plain.Concat(convergence) : convergence.Concat(plain),
        ]);
        page.Paragraph(subject.Thinned, "quiet");
        AddBestRows(page, subject);
        page.Charts("Geometry", [domain.Whole()]);

        var (series, figures) = (new SeriesCharts(subject, results, domain), new List<Figure>());
        foreach (string name in study.Model.SeriesSchemas.Keys.Take(MostSeries))
        {
            figures.AddRange(await series.OfAsync(name));
        }

        page.Charts("Histories and fields", figures);
        page.Paragraph(study.Model.SeriesSchemas.Count > MostSeries ? $"Only the first {MostSeries} series are charted." : null, "quiet");
        AddTrouble(page, summary);
        page.Heading("Cost");
        page.Paragraph($"{Prose.Count(summary.Rows, "job")} took {Seconds(summary.SolverSeconds)} of solving, "
            + $"{Seconds(summary.SolverSeconds / Math.Max(1, summary.Rows))} each on average.");
        page.Charts(null, outputs.Cost());
        page.Heading("The study");
        page.Listing(study.Source.Text);
        page.Paragraph($"Made by Sweep {Footer.SweepVersion}.", "quiet");

        await ReportFile.WriteAsync(results.Folder, page.WriteAsync, warn ?? (_ => { }));
    }

    private static string Seconds(double seconds) =>
        seconds >= 1 ? Duration.Format(TimeSpan.FromSeconds(seconds))
        : seconds >= 1e-3 ? $"{Figures.Text(seconds * 1e3)} ms" : $"{Figures.Text(seconds * 1e6)} µs";

    private static void AddFindings(ReportPage page, Study study, RunSummary summary)
    {
        page.Paragraph(study.Description, "lead");
        page.Paragraph(study.Reference, "quiet");
        page.Heading("Findings");
        page.Paragraph(
            summary.Rows < study.Design.Count
                ? FormattableString.Invariant($"Unfinished: {summary.Rows:N0} of {Prose.Count(study.Design.Count, "job")} are stored.")
                : null,
            "trouble");
        var counts = summary.StatusCounts.Where(count => count.Value > 0 || count.Key == JobStatus.Ok)
            .Select(count => FormattableString.Invariant($"{count.Value:N0} {count.Key}"));
        var expectations = summary.Expectations;
        page.List(summary.Findings.Headlines.Take(MostTableRows));
        page.Paragraph(
            $"{Prose.Count(summary.Rows, "job")}: {string.Join(", ", counts)}."
            + (expectations.Count > 0 ? $" Expectations: {expectations.Count(tally => tally.Passed)} of {expectations.Count} passed." : ""),
            summary.AllWell ? "" : "trouble");
    }

    private static void AddBestRows(ReportPage page, Subject subject)
    {
        if (subject.Summary.Best is not { RowCount: > 0 } best)
        {
            return;
        }

        var columns = subject.Parameters.Prepend(ResultColumns.Job.Name).Concat(subject.Outputs)
            .Concat(subject.Study.Model.OutputColumns.Select(column => column.Name)).Distinct().Take(MostTableRows)
            .Select(name => best[name]).ToList();
        static string Cell(Column column, int row) => column.IsNull(row) ? ""
            : column.Info.Type == ColumnType.Boolean ? (column.Numbers[row] != 0 ? "true" : "false")
            : column[row].Word ?? Prose.Number(column.Numbers[row]);
        page.Heading(subject.Summary.RankedBy is { } error ? $"Best rows, by {error}" : "First rows");
        page.Table(
            columns.Select(column => column.Name),
            Enumerable.Range(0, best.RowCount).Select(row => columns.Select(column => Cell(column, row))));
    }

    private static void AddTrouble(ReportPage page, RunSummary summary)
    {
        if (summary.Failures.All is [_, ..] causes)
        {
            page.Heading("Failures and warnings");
            page.Table(["Jobs", "Status", "First job", "Its message"], causes.Take(MostTableRows).Select(cause => new[]
            {
                Prose.Number(cause.Count), cause.Status == JobStatus.Ok ? "warning" : cause.Status, $"{cause.FirstJob}", cause.Message,
            }));
            page.Paragraph(causes.Count > MostTableRows ? "The message column of the results has the other causes." : null, "quiet");
        }

        if (summary.Expectations.Where(tally => !tally.Passed).Take(MostTableRows).ToList() is [_, ..] failed)
        {
            page.Heading("Failed expectations");
            page.Table(
                ["Line", "Expectation", "Verdict"],
                failed.Select(tally => new[] { $"{tally.Expectation.Line}", tally.Expectation.Text, tally.Verdict }));
        }
    }
}
