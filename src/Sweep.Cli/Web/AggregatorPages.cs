using System.Net;
using Sweep.Aggregator;

namespace Sweep.Cli.Web;

/// <summary>What <c>sweep aggregator</c> serves, from before it has reached its broker.</summary>
internal sealed class AggregatorPages
{
    private const string Html = "text/html; charset=utf-8";

    /// <summary>Null until the aggregator has started.</summary>
    public ResultsAggregator? Aggregator { get; set; }

    /// <summary>Null while the aggregator's own pulses come back from the broker.</summary>
    private string? Trouble => Aggregator is null ? "starting: not yet connected to the broker"
        : Aggregator.Roster.IsHearing ? null
        : "the connection to the broker is lost; trying again";

    public Reply At(string path) => path switch
    {
        "/" => new(HttpStatusCode.OK, LivePage.Write(Aggregator, Trouble), Html),
        "/live.js" => new(HttpStatusCode.OK, LivePage.Script, "text/javascript"),
        "/healthz" => Trouble is { } trouble ? new(HttpStatusCode.ServiceUnavailable, trouble + "\n") : new(HttpStatusCode.OK, "ok\n"),
        "/metrics" => new(
            HttpStatusCode.OK, Metrics.Write(Trouble is null, Aggregator?.Studies ?? [], Aggregator?.Roster.Living() ?? []),
            Metrics.ContentType),
        _ when FileAt(path) is { } file =>
            new(HttpStatusCode.OK, "", Path.GetExtension(file) == ".html" ? Html : "application/vnd.apache.parquet") { File = file },
        _ => new(HttpStatusCode.NotFound, "There is no such page. See /, /healthz and /metrics.\n"),
    };

    /// <summary>The path is only compared with those that the page links to; no part of it ever reaches the file system.</summary>
    private string? FileAt(string path) => (
        from study in Aggregator?.Studies ?? []
        let prefix = $"/studies/{Path.GetFileName(study.Folder)}/"
        where path.StartsWith(prefix, StringComparison.Ordinal)
        from file in LivePage.FilesOf(study)
        where prefix + file == path
        select Path.Combine(study.Folder, file)).FirstOrDefault();
}
