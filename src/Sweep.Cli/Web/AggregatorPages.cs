using System.Net;
using Sweep.Aggregator;

namespace Sweep.Cli.Web;

/// <summary>What <c>sweep aggregator</c> serves, from before it has reached its broker.</summary>
internal sealed class AggregatorPages
{
    /// <summary>Null until the aggregator has started.</summary>
    public ResultsAggregator? Aggregator { get; set; }

    /// <summary>Null while the aggregator's own pulses come back from the broker.</summary>
    private string? Trouble => Aggregator is null ? "starting: not yet connected to the broker"
        : Aggregator.Roster.IsHearing ? null
        : "the connection to the broker is lost; trying again";

    public Reply At(string path) => path switch
    {
        "/healthz" => Trouble is { } trouble ? new(HttpStatusCode.ServiceUnavailable, trouble + "\n") : new(HttpStatusCode.OK, "ok\n"),
        "/metrics" => new(
            HttpStatusCode.OK, Metrics.Write(Trouble is null, Aggregator?.Studies ?? [], Aggregator?.Roster.Living() ?? []),
            Metrics.ContentType),
        _ => new(HttpStatusCode.NotFound, "There is no such page. See /healthz and /metrics.\n"),
    };
}
