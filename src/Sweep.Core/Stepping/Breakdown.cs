using Sweep.Modeling;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Stepping;

/// <summary>When and why a motion left what its method can describe. The run keeps what came before.</summary>
internal sealed record Breakdown(double Time, string Reason)
{
    public static readonly Output Column =
        new("breakdown_time", "When the run had to stop; null if it reached `end_time`.") { Optional = true };

    /// <summary>What to tell the user, given the time of the last sound step.</summary>
    public string Warning(double reached) =>
        $"breakdown at t = {Prose.Number(Time)}: {Reason}, so the results end at t = {Prose.Number(reached)}";
}
