using System.CommandLine;
using Sweep.Analysis.Rows;

namespace Sweep.Cli.Commands;

/// <summary>The arguments that choose stored rows and columns.</summary>
/// <param name="usualLimit">The most rows when none is asked for; 0 for all.</param>
internal sealed class RowOptions(long usualLimit)
{
    private readonly FolderArgument folder = new();

    private readonly Option<string> where = new("--where")
    {
        Description = "A condition on the columns: 'points > 32'.",
        HelpName = "FORMULA",
    };

    private readonly Option<string[]> sort = new("--sort")
    {
        Description = "Columns to sort by: points,max_error:desc.",
        HelpName = "NAMES",
    };

    private readonly Option<string[]> columns = new("--columns") { Description = "Columns to give: points,max_error.", HelpName = "NAMES" };

    private readonly Option<long?> limit = new("--limit")
    {
        Description = $"The most rows, or 0 for all. Default: {usualLimit}.",
        HelpName = "N",
    };

    private readonly Option<string> series = new("--series")
    {
        Description = "A series in place of the jobs' rows. The other options may name its job's columns too.",
        HelpName = "NAME",
    };

    public IEnumerable<Symbol> All => [folder, where, sort, columns, limit, series];

    public async Task<RowQuery> OpenAsync(Call call)
    {
        long most = call.Get(limit) is < 0
            ? throw new UsageException("--limit takes a whole number; 0 gives all rows.")
            : call.Get(limit) ?? usualLimit;
        var source = await RowSource.OpenAsync(call.Get(folder), call.Get(series));
        var query = new RowQuery(
            source, call.Get(where), string.Join(',', call.Get(sort) ?? []), string.Join(',', call.Get(columns) ?? []),
            most == 0 ? null : most);
        await FolderArgument.WarnIfUnfinishedAsync(source.Stored);
        return query;
    }
}
