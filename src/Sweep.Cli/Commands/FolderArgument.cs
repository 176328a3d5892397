using System.CommandLine;
using Sweep.Cli.Presentation;
using Sweep.Modeling;
using Sweep.Results;

namespace Sweep.Cli.Commands;

/// <summary>The argument of the commands that read results.</summary>
internal sealed class FolderArgument : Argument<string>
{
    public FolderArgument()
        : base("DIR") => Description = "A results folder, finished or not, or its results.parquet.";

    /// <summary>Says so if some jobs have no row.</summary>
    public static async Task WarnIfUnfinishedAsync(StoredResults results)
    {
        if (await results.CountAsync() is var stored && stored < results.Footer.Jobs)
        {
            string jobs = Prose.Count(results.Footer.Jobs, "job");
            StatusLine.Say("warning", $"the study is unfinished: it has rows for {Prose.Number(stored)} of {jobs}.");
        }
    }
}
