using System.CommandLine;
using Sweep.Results;

namespace Sweep.Cli.Commands;

/// <summary>The options that say what becomes of the rows that a study has already.</summary>
internal sealed class StartOptions
{
    private readonly Option<bool> retryFailed = new("--retry-failed") { Description = "Solve again each row that is not ok." };
    private readonly Option<bool> fresh = new("--fresh")
    {
        Description = "Set the old results aside, and solve everything. With --set, only that run's points.",
    };

    public IEnumerable<Option> All => [retryFailed, fresh];

    /// <summary>Trying a few points afresh with <c>--set</c> must not cost the rest of the study.</summary>
    public StartMode Read(Call call, StudyFiles files) =>
        call.Get(fresh) ? (files.AreOverridden(call) ? StartMode.FreshPoints : StartMode.Fresh)
        : call.Get(retryFailed) ? StartMode.RetryFailed
        : StartMode.Resume;
}
