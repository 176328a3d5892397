using Serilog;
using Sweep.Analysis.Report;
using Sweep.Analysis.Summary;
using Sweep.Cli.Presentation;
using Sweep.Messaging;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Cli.Hosting;

/// <summary>What is done with a study once its results are whole, wherever it ran.</summary>
internal static class Conclusions
{
    private const int LinesOfAKind = 5;
    private const int LongestLine = 400;

    public static async Task<RunSummary> SummarizeAsync(Study study, ResultsFolder folder) =>
        await RunSummary.OfAsync(study, await StoredResults.OpenAsync(folder));

    /// <summary>
    /// Writes the report, and returns whether it could. The results are whole by now, so no fault here may fail the study, unless it
    /// shows that the disk does not keep what it is given.
    /// </summary>
    public static async Task<bool> TryReportAsync(Study study, ResultsFolder folder, RunSummary summary, ILogger log)
    {
        try
        {
            await StudyReport.WriteAsync(
                study, await StoredResults.OpenAsync(folder), summary, warning => log.Warning("{Warning:l}", warning));
            return true;
        }
        catch (Exception fault) when (fault is not (SyncException or DamagedFileException))
        {
            log.Warning(
                "The results are safe, but {Report:l} could not be written: {Cause:l} `sweep report` tries again",
                folder.Report, fault.Message);
            return false;
        }
    }

    /// <summary>The summary, cut to what may travel in every pulse.</summary>
    public static Verdict VerdictOf(RunSummary summary)
    {
        var lines = summary.Failures.All.Take(LinesOfAKind).Select(SummaryView.Describe).ToList();
        if (summary.Expectations.Count > 0)
        {
            lines.Add($"Expectations: {summary.Expectations.Count(tally => tally.Passed)} of {summary.Expectations.Count} passed");
            lines.AddRange(summary.Expectations.Where(tally => !tally.Passed).Take(LinesOfAKind)
                .Select(tally => $"  FAILED, line {tally.Expectation.Line}: {tally.Expectation.Text}: {tally.Verdict}"));
        }

        return new Verdict(summary.AllWell, [.. lines.Select(line => string.Concat(line.EnumerateRunes().Take(LongestLine)))]);
    }
}
