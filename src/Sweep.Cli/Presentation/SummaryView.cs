using Spectre.Console;
using Sweep.Analysis.Summary;
using Sweep.Messaging;
using Sweep.Modeling;
using Sweep.Modeling.Tables;
using Sweep.Studies;

namespace Sweep.Cli.Presentation;

/// <summary>The summary that closes a run.</summary>
internal static class SummaryView
{
    private const int CausesShown = 5;
    private const int WidestTable = 120;

    /// <summary>Names the columns of a cases file that decide nothing, lest the user think that they do.</summary>
    public static void ListCarried(Study study)
    {
        if (study.Model.Carried is [_, ..] carried)
        {
            Terminal.Line($"Carried from the cases file, and not used in solving: {Prose.List(carried.Select(column => column.Name))}");
        }
    }

    public static void Print(Study study, RunSummary summary, StudyProgress progress, TimeSpan elapsed, int slots)
    {
        var counts = summary.StatusCounts.Where(count => count.Value > 0 || count.Key == JobStatus.Ok)
            .Select(count => FormattableString.Invariant($"{count.Value:N0} {count.Key}"));
        Terminal.Heading($"{study.Name}: {Prose.Count(summary.Rows, "job")} in {Duration.Format(elapsed)}: {string.Join(", ", counts)}");
        if (progress.Reused > 0)
        {
            Terminal.Line(FormattableString.Invariant($"{progress.Reused:N0} reused, {progress.Done - progress.Reused:N0} solved now."));
        }

        if (summary.Rows < study.Design.Count)
        {
            double each = summary.SolverSeconds / summary.Rows, rest = Math.Min(each * (study.Design.Count - summary.Rows) / slots, 1e11);
            Terminal.Line(
                $"Estimate for all {Prose.Count(study.Design.Count, "job")}: "
                + $"about {Duration.Format(TimeSpan.FromSeconds(rest))} more of solving on "
                + $"{Prose.Count(slots, "slot")}, if the rest cost the same {Duration.Format(TimeSpan.FromSeconds(each))} each. "
                + "Run without --limit for them.");
        }

        PrintBest(study, summary);
        FindingsView.PrintHeadlines(summary.Findings);
        PrintCauses(summary.Failures.All);
        PrintExpectations(summary.Expectations);
    }

    public static string Describe(FailureGroup cause) =>
        $"{Prose.Count(cause.Count, "job")} {(cause.Status == JobStatus.Ok ? "with a warning" : cause.Status)}, "
        + $"first job {cause.FirstJob}: {cause.Message}";

    private static void PrintBest(Study study, RunSummary summary)
    {
        if (summary.Best is not { RowCount: > 0 } best)
        {
            return;
        }

        // The user's own columns come before the method's, since the line may not hold them all.
        var asked = study.Analysis.Convergence.Select(request => request.Output)
            .Concat(study.Model.Derived.Columns.Select(column => column.Name))
            .Concat(study.Expectations.SelectMany(expectation => expectation.Check.Names));
        string[] ranking = summary.RankedBy is { } error ? [error] : [];
        string[] names = [ResultColumns.Job.Name, .. study.Design.Varying, .. ranking, .. asked];
        var columns = names.Concat(study.Model.MethodOutputs.Select(output => output.Name)).Distinct().Select(name => best[name]);
        Terminal.Line();
        Terminal.Line(summary.RankedBy is null ? "First rows:" : $"Best rows, by {summary.RankedBy}:");
        Terminal.Rows(new Modeling.Tables.Table([.. columns], best.RowCount), Math.Min(Terminal.Width, WidestTable));
    }

    private static void PrintCauses(IReadOnlyList<FailureGroup> causes)
    {
        if (causes.Count > 0)
        {
            Terminal.Line();
        }

        foreach (var cause in causes.Take(CausesShown))
        {
            Terminal.Line(Describe(cause), cause.Status == JobStatus.Ok ? Color.Yellow : Color.Red);
        }

        if (causes.Count > CausesShown)
        {
            Terminal.Line($"... and {Prose.Count(causes.Count - CausesShown, "other cause")}; see the `message` column.");
        }
    }

    private static void PrintExpectations(IReadOnlyList<ExpectationTally> tallies)
    {
        if (tallies.Count == 0)
        {
            return;
        }

        Terminal.Line();
        int passed = tallies.Count(tally => tally.Passed);
        Terminal.Line($"Expectations: {passed} of {tallies.Count} passed", passed == tallies.Count ? Color.Green : Color.Red);
        foreach (var tally in tallies.Where(tally => !tally.Passed))
        {
            Terminal.Line($"  FAILED, line {tally.Expectation.Line}: {tally.Expectation.Text}", Color.Red);
            Terminal.Line($"    {tally.Verdict}");
        }
    }
}
