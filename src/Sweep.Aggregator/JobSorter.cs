using Microsoft.Win32.SafeHandles;
using Sweep.Messaging;
using Sweep.Modeling.Tables;
using Sweep.Results.Files;

namespace Sweep.Aggregator;

/// <summary>An external merge sort by <c>job</c>: sorted runs go to a scratch file in small blocks, and are merged from there.</summary>
internal static class JobSorter
{
    /// <summary>The merge holds a block of each run, which is 1/128 of the rows.</summary>
    private const int CellsPerRun = 1 << 20, CellsPerBlock = 1 << 13;

    /// <param name="tables">Rows in any order, with all those of a job in one table.</param>
    /// <param name="scratch">The folder for the file.</param>
    public static async IAsyncEnumerable<Table> SortAsync(IAsyncEnumerable<Table> tables, string scratch)
    {
        string path = Path.Combine(scratch, $"{Guid.NewGuid():N}.sort");
        using var file = File.OpenHandle(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Read, FileOptions.DeleteOnClose);
        var (blocks, run) = (new List<Block>(), new List<Table>());
        void WriteRun()
        {
            var sorted = run.Count == 0 ? null : Table.Concat(run).SortedByJob();
            var schema = sorted?.Schema ?? [];
            foreach (var rows in sorted?.CutBetweenJobs(CellsPerBlock) ?? [])
            {
                byte[] bytes = TableCodec.Encode(new ResultSet(rows));
                long offset = blocks is [.., var last] ? last.Offset + last.Length : 0;
                RandomAccess.Write(file, bytes, offset);
                blocks.Add(new Block(file, schema, offset, bytes.Length, Checksum.Of(bytes), (long)rows.Jobs[0], (long)rows.Jobs[^1]));
            }

            run.Clear();
        }

        await foreach (var table in tables)
        {
            run.Add(table);
            if (run.Sum(held => held.Cells) >= CellsPerRun)
            {
                WriteRun();
            }
        }

        WriteRun();
        await foreach (var table in OrderedMerge.ReadAsync(blocks))
        {
            yield return table;
        }
    }

    private sealed record Block(
        SafeFileHandle File, IReadOnlyList<ColumnInfo> Schema, long Offset, int Length, string Written, long FirstJob, long LastJob)
        : IRowBlock
    {
        public Task<Table> ReadAsync(IReadOnlyCollection<string>? columns = null)
        {
            byte[] bytes = GC.AllocateUninitializedArray<byte>(Length);
            return RandomAccess.Read(File, bytes, Offset) == Length && Checksum.Of(bytes) == Written
                ? Task.FromResult(TableCodec.Decode(bytes, Schema).Rows)
                : throw new IOException("a temporary file did not read back as it was written");
        }
    }
}
