using Sweep.Modeling;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Studies.Designs;

namespace Sweep.Analysis.Report;

/// <summary>The rows that are charted: all of a small study, and a bounded number of a large one.</summary>
/// <param name="Rows">In design order.</param>
/// <param name="Note">How they were thinned; null if they were not.</param>
internal sealed record RowSample(Table Rows, string? Note)
{
    private const int MostOfGrid = 15_000, MostScattered = 3_000;

    public static async Task<RowSample> OfAsync(Design design, StoredResults results, long stored, IReadOnlyCollection<string> columns)
    {
        int most = design.Kind == DesignKind.Grid ? MostOfGrid : MostScattered;
        var (thin, how) = stored <= most ? (rows => rows, null)
            : design.Kind == DesignKind.Grid ? CoarserGrid(design, (double)most / stored)
            : Scattered((double)most / stored);
        var kept = new List<Table>();
        int room = 2 * most;
        await foreach (var rows in results.ReadAsync(columns))
        {
            var chosen = thin(rows);
            kept.Add(chosen.Where(row => row < room));
            if (chosen.RowCount > room)
            {
                how = $"{how ?? "all"}, as far as job {(long)chosen.Jobs[room] - 1}";
                break;
            }

            room -= chosen.RowCount;
        }

        var all = kept.Count > 0 ? Table.Concat(kept) : Table.OfNulls(results.Schema, 0);
        return new RowSample(all, how is null ? null : FormattableString.Invariant(
            $"The charts of rows are thinned to {all.RowCount:N0} of {stored:N0}: {how}. The counts and findings are not."));
    }

    /// <summary>Drops whole levels, of the longest axes first, so that what is left is still a grid.</summary>
    private static (Func<Table, Table> Thin, string? How) CoarserGrid(Design design, double share)
    {
        var listed = design.Listed;
        int[] counts = [.. listed.Select(parameter => (int)Math.Min(parameter.Axis.Count, 1 << 20))];
        while (listed.Index().Aggregate(1.0, (part, each) => part * counts[each.Index] / each.Item.Axis.Count) > share && counts.Max() > 1)
        {
            int longest = Array.IndexOf(counts, counts.Max());
            counts[longest] -= Math.Max(1, counts[longest] / 20);
        }

        var thinned = listed.Zip(counts).Where(pair => pair.Second < pair.First.Axis.Count).Select(pair => (
            pair.First.Name,
            pair.First.Axis.Count,
            Kept: Thinning.Indices(pair.First.Axis.Count, pair.Second).Select(index => pair.First.Axis[index]).ToHashSet())).ToList();
        Table Thin(Table rows)
        {
            foreach (var (name, _, kept) in thinned)
            {
                var column = rows[name];
                rows = rows.Where(row => kept.Contains(column[row]));
            }

            return rows;
        }

        return (Thin, string.Join(" and ", thinned.Select(axis =>
            $"{axis.Kept.Count} evenly spaced of the {Prose.Count(axis.Count, "value")} of {axis.Name}")));
    }

    /// <summary>Steps of the golden ratio do not fall into the rhythm of a design, as equal steps would.</summary>
    private static (Func<Table, Table> Thin, string? How) Scattered(double share)
    {
        Table Thin(Table rows)
        {
            double[] jobs = rows.Jobs;
            return rows.Where(row => unchecked((ulong)jobs[row] * 0x9E3779B97F4A7C15) < share * ulong.MaxValue);
        }

        return (Thin, "jobs from all over the design");
    }
}
