using Spectre.Console;
using Sweep.Cli.Presentation;
using Sweep.Modeling;
using Table = Sweep.Modeling.Tables.Table;

namespace Sweep.Cli.Commands;

internal sealed class ShowCommand : SweepCommand
{
    /// <summary>Rows are aligned in pages of about this many, each under its own heading, so that memory stays flat.</summary>
    private const int PageRows = 10_000;

    private readonly RowOptions rows = new(usualLimit: 40);

    public ShowCommand()
        : base("show", "Prints stored rows as a table, to six digits.") => Add(rows.All);

    protected override async Task<int> RunAsync(Call call)
    {
        using var query = await rows.OpenAsync(call);
        var page = new List<Table>();
        long shown = 0;
        await foreach (var table in query.ReadAsync())
        {
            if (page.Sum(part => part.RowCount) >= PageRows && table.RowCount > 0)
            {
                Terminal.Rows(Table.Concat(page), Terminal.Width);
                page.Clear();
            }

            page.Add(table);
            shown += table.RowCount;
        }

        Terminal.Rows(Table.Concat([Table.OfNulls(query.Columns, 0), .. page]), Terminal.Width);
        if (shown == 0)
        {
            Terminal.Line("  (no rows)", Color.Grey);
        }
        else if (await query.CountAsync() - shown is > 0 and var left)
        {
            Terminal.Line($"  ({Prose.Count(left, "more row")}; --limit 0 shows all)", Color.Grey);
        }

        return ExitCode.AllWell;
    }
}
