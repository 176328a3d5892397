using System.CommandLine;
using Sweep.Results;

namespace Sweep.Cli.Commands;

/// <summary>The options that say what becomes of the rows that a study has already.</summary>
internal sealed class StartOptions
{
    private readonly Option<bool> retryFailed = new("--retry-failed") { Description = "Solve again each row that is not ok." };
    private readonly Option<bool> fresh = new("--fresh") { Description = "Set the old results aside, and solve everything." };

    public IEnumerable<Option> All => [retryFailed, fresh];

    public StartMode Read(Call call) =>
        call.Get(fresh) ? StartMode.Fresh : call.Get(retryFailed) ? StartMode.RetryFailed : StartMode.Resume;
}
