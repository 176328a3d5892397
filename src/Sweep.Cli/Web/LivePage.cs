using System.Net;
using Sweep.Aggregator;
using Sweep.Cli.Presentation;
using Sweep.Messaging;
using Sweep.Modeling;
using Sweep.Results;

namespace Sweep.Cli.Web;

/// <summary>The aggregator's read-only page. It is written whole on each request, and a few lines of script fetch it again.</summary>
internal static class LivePage
{
    private const int WorkersShown = 200, FailuresShown = 20;

    private const string Head = """
        <!doctype html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy"
          content="default-src 'none'; style-src 'unsafe-inline'; script-src 'self'; connect-src 'self'; img-src data:">
        <link rel="icon" href="data:,">
        <title>Sweep</title>
        <style>
          body { font: 15px/1.5 system-ui, sans-serif; color: #222; max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
          h1 { font-size: 1.5rem; } h2 { font-size: 1.1rem; margin-top: 2rem; }
          table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
          th, td { text-align: left; vertical-align: top; padding: .35rem .8rem .35rem 0; border-bottom: 1px solid #ddd; }
          td { overflow-wrap: anywhere; } a { color: #0072b2; } progress { accent-color: #0072b2; }
          .trouble { color: #b34700; } .quiet { color: #666; }
        </style>
        <script src="live.js" defer></script>
        <h1>Sweep</h1>
        <p id="lost" class="trouble" hidden>The aggregator does not answer. This is its last word.</p>
        """;

    public const string Script = """
        async function refresh() {
          let lost = false;
          try {
            const page = new DOMParser().parseFromString(await (await fetch(".")).text(), "text/html");
            // A selection that is being copied would be lost.
            if (getSelection().isCollapsed) document.querySelector("main").replaceChildren(...page.querySelector("main").children);
          } catch {
            lost = true;
          }
          document.getElementById("lost").hidden = !lost;
          setTimeout(refresh, 2000);
        }
        setTimeout(refresh, 2000);
        """;

    public static string Write(ResultsAggregator? aggregator, string? trouble)
    {
        var studies = aggregator?.Studies ?? [];
        var workers = (aggregator?.Roster.Living() ?? []).Select(heard => heard.Pulse)
            .OrderBy(pulse => pulse.Name, StringComparer.Ordinal).ToList();
        var failures = studies
            .SelectMany(study => (aggregator?.Find(study.Name)?.RecentFailures ?? []).Select(failure => (study.Name, Job: failure)))
            .OrderByDescending(failure => failure.Job.At).Take(FailuresShown).Select(failure => Cells(failure.Name, failure.Job));
        var runningFirst = studies.OrderBy(study => study.IsOver).Select(Cells);
        int unlisted = workers.Count - WorkersShown;
        return $"""
            {Head}
            <main>
            {(trouble is null ? "" : $"<p class=trouble>{Text(trouble)}</p>")}
            <h2>Studies</h2>
            {Table(["Study", "Progress", "Failed", "Rate", "Time left", "Files"], runningFirst, "None has been submitted.")}
            <h2>Workers: {Prose.Count(workers.Sum(pulse => pulse.Slots), "slot")}</h2>
            {Table(["Worker", "Busy", "Working on"], workers.Take(WorkersShown).Select(Cells), "None is on the broker.")}
            {(unlisted > 0 ? $"<p class=quiet>And {unlisted} more; <code>sweep status --json</code> lists all.</p>" : "")}
            <h2>Recent failures</h2>
            {Table(["Time, UTC", "Study", "Job", "Status", "Message"], failures, "None since this aggregator started.")}
            </main>
            """;
    }

    /// <summary>The files of a study that may be fetched, relative to its folder.</summary>
    public static IEnumerable<string> FilesOf(StudyProgress study)
    {
        var folder = new ResultsFolder(study.Folder);
        return new[] { folder.Report, folder.Results }.Where(File.Exists).Concat(ResultsFolder.FilesIn(folder.Series))
            .Select(path => Path.GetRelativePath(folder.Root, path).Replace('\\', '/'));
    }

    private static string Text(string? text) => WebUtility.HtmlEncode(text ?? "");

    /// <summary>The cells are markup already.</summary>
    private static string Table(string[] headings, IEnumerable<string[]> rows, string whenEmpty) => rows.ToList() is [_, ..] listed
        ? $"<table><tr><th>{string.Join("<th>", headings)}"
            + string.Concat(listed.Select(row => $"\n<tr><td>{string.Join("<td>", row)}")) + "</table>"
        : $"<p class=quiet>{whenEmpty}</p>";

    private static string[] Cells(StudyProgress study)
    {
        string Link(string file) =>
            $"<a href=\"studies/{Uri.EscapeDataString(Path.GetFileName(study.Folder))}/{Text(file)}\">{Text(file)}</a>";
        var notes = (study.Verdict is { AllWell: false } verdict ? verdict.Findings : []).Prepend(study.Note).OfType<string>();
        return
        [
            Text(study.Name) + string.Concat(notes.Select(note => $"<div class=trouble>{Text(note)}</div>")),
            FormattableString.Invariant(
                $"<progress value={study.Done} max={study.Jobs}></progress><br>{study.Done:N0} of {study.Jobs:N0}, {study.StateName}"),
            FormattableString.Invariant($"{study.Failed:N0}"),
            study.TimeLeft is null ? "" : ProgressView.Rate(study.Rate),
            study.TimeLeft is { } left ? ProgressView.Left(left) : "",
            string.Join("<br>", FilesOf(study).Select(Link)),
        ];
    }

    private static string[] Cells(WorkerPulse worker) =>
    [
        Text(worker.Name),
        $"{worker.Held.Length} of {worker.Slots}",
        Text(string.Join(", ", worker.Held.Select(held => held.Run.Study).Distinct())),
    ];

    private static string[] Cells(string study, FailedJob failure) =>
        [FormattableString.Invariant($"{failure.At:HH:mm:ss}"), Text(study), $"{failure.Job}", Text(failure.Status), Text(failure.Message)];
}
