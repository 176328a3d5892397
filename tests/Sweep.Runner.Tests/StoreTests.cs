using CsCheck;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Results.Files;

namespace Sweep.Runner.Tests;

public sealed class StoreTests : IDisposable
{
    private const string Study = "{parameters: {x: [1, 2, 3]}, method: probe}";
    private readonly Bench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public async Task PartsInAnyOrderWithRepeats_MergeToEachJobOnce()
    {
        // Enough rows that the merge must write some before it has read all.
        const int Jobs = 150_000;
        var study = Bench.Read($"{{parameters: {{x: {{from: 1, to: {Jobs}, step: 1}}}}, outputs: {{f: 2*x}}}}");
        var layout = new StoreLayout(new Footer("s", study.Id, Jobs, ""), study.Model.Schema, study.Model.SeriesSchemas, study.Keys.Of);
        var random = new Random(7);
        using var held = await ResultStore.ClaimAsync(bench.Folder);
        var store = await ResultStore.OpenAsync(held, layout, StartMode.Resume, Assert.Fail);
        int[][] parts = [.. Enumerable.Range(0, Jobs).OrderBy(job => job + random.Next(20_000)).Chunk(9_000)];
        random.Shuffle(parts);
        foreach (int[] part in parts.Concat(parts[..3]))
        {
            var rows = Table.OfNulls(study.Model.AnswerSchema, part.Length);
            Array.ConvertAll(part, job => (double)job).CopyTo(rows.Jobs, 0);
            await store.AppendAsync(new ResultSet(study.Complete(rows)));
        }

        await store.MergeAsync();

        var merged = await bench.RowsAsync();
        Assert.True(Enumerable.Range(1, Jobs).Select(x => (double)x).SequenceEqual(merged["x"].Numbers));
        Assert.Equal(Jobs, merged["job_key"].Texts.Distinct().Count());
        Assert.False(Directory.Exists(bench.Folder.Parts));
    }

    [Fact]
    public async Task TruncatedFile_IsSetAsideAndSolvedAgain()
    {
        await bench.RunAsync(Study);
        await File.WriteAllBytesAsync(bench.Folder.Results, (await File.ReadAllBytesAsync(bench.Folder.Results))[..^20]);

        AssertSame([1, 2, 3], await bench.RunAsync(Study));
        Assert.Contains("set aside", Assert.Single(bench.Warnings), StringComparison.Ordinal);
        Assert.Equal(9, (await bench.SeriesAsync("ramp")).RowCount);
        Assert.Single(Directory.GetFiles(bench.Folder.Damaged, "results.parquet.damaged", SearchOption.AllDirectories));
    }

    [Fact]
    public async Task AnyFlippedBit_IsFoundOrChangesNothing()
    {
        await bench.RunAsync(Study);
        byte[] sound = await File.ReadAllBytesAsync(bench.Folder.Results);
        async Task<string> ReadAllAsync() => $"{(await StoredResults.OpenAsync(bench.Folder)).Footer} " + string.Concat(
            (await bench.RowsAsync()).Columns.Select(column => $"{column.Info} {column[0]} {column[1]} {column[2]}"));
        string expected = await ReadAllAsync();

        for (int at = 0; at < sound.Length; at++)
        {
            await File.WriteAllBytesAsync(
                bench.Folder.Results, [.. sound[..at], (byte)(sound[at] ^ (1 << (at % 8))), .. sound[(at + 1)..]]);
            var fault = await Record.ExceptionAsync(async () => Assert.Equal(expected, await ReadAllAsync()));
            Assert.True(fault is null or DamagedFileException, $"Byte {at}: {fault}");
        }
    }

    [Fact]
    public async Task ReadersDuringEdits_SeeOneStudyWithEveryRowThatItReuses()
    {
        int[][] orders = [[1, 2, 3, 4], [4, 3, 2, 1], [2, 1, 4, 3]];
        string TextOf(int[] values) => $"{{parameters: {{x: [{string.Join(", ", values)}]}}, method: probe}}";
        var byId = orders.ToDictionary(values => Bench.Read(TextOf(values)).Id);
        await bench.RunAsync(TextOf(orders[0]));

        // Each step is drawn out, so that reads fall between any two.
        DurableFile.BeforeChange.Value = () => Thread.Sleep(5);
        var editing = Task.Run(async () =>
        {
            for (int edit = 1; edit < 10; edit++)
            {
                Assert.Empty(await bench.RunAsync(TextOf(orders[edit % 3])));
            }
        });
        while (!editing.IsCompleted)
        {
            var (stored, ramp) = await StoredResults.SnapshotAsync(bench.Folder, async each => (each, await each.SeriesFilesAsync("ramp")));
            using (stored)
            {
                await Task.Delay(3);
                double[] xs = [.. byId[stored.Footer.StudyId]];
                Assert.Equal(xs.Select(x => x * x), Table.Concat(await stored.ReadAsync().ToListAsync())["square"].Numbers);
                var values = Table.Concat(await OrderedMerge.ReadAsync(ramp).ToListAsync())["value"].Numbers;
                Assert.Equal(xs.SelectMany(x => new[] { 0, x, 2 * x }), values);
            }
        }

        await editing;
    }

    [Fact]
    public async Task EditStoppedAtAnyStep_LeavesReadersOneWholeStudy_AndSaysIfItRetiredRows()
    {
        const string FromCases = "{design: {kind: cases, file: c.csv}, method: probe}", Before = "x\n1\n2\n3", After = "x\n3\n1";
        bool wasStopped = true;
        for (int stopAt = 0; wasStopped; stopAt++)
        {
            using var stopped = new Bench();
            DurableFile.BeforeChange.Value = null;
            await stopped.RunAsync(FromCases, cases: Before);
            int changes = 0;
            DurableFile.BeforeChange.Value = () => _ = Interlocked.Increment(ref changes) > stopAt ? throw new IOException("stopped") : 0;
            await Record.ExceptionAsync(() => stopped.RunAsync(FromCases, cases: After));
            wasStopped = changes > stopAt;

            using var stored = await StoredResults.SnapshotAsync(stopped.Folder, Task.FromResult);
            bool isEdited = await stored.CasesAsync() == After;
            double[] xs = isEdited ? [3, 1] : [1, 2, 3];
            Assert.Equal(xs.Select(x => x * x), Table.Concat(await stored.ReadAsync().ToListAsync())["square"].Numbers);
            var ramp = await OrderedMerge.ReadAsync(await stored.SeriesFilesAsync("ramp")).ToListAsync();
            Assert.Equal(xs.SelectMany(x => new[] { 0, x, 2 * x }), Table.Concat(ramp)["value"].Numbers);
            Assert.Equal(isEdited, stopped.Warnings.Any(warning => warning.Contains("1 row is not of the study")));
        }
    }

    [Fact]
    public async Task RetirementCutShort_IsFinishedByTheNextRun()
    {
        await bench.RunAsync(Study);
        string staging = Directory.CreateDirectory(Path.Combine(bench.Folder.Private, "retiring")).FullName;
        File.Move(bench.Folder.Results, Path.Combine(staging, "results.parquet"));

        Assert.Empty(await bench.RunAsync(Study));
        AssertSame([0, 1, 2, 0, 2, 4, 0, 3, 6], (await bench.SeriesAsync("ramp"))["value"].Numbers);
    }

    [Fact]
    public async Task SecondWriter_IsRefusedByName()
    {
        using var first = await ResultStore.ClaimAsync(bench.Folder);

        var refusal = await Assert.ThrowsAsync<StoreException>(() => ResultStore.ClaimAsync(bench.Folder));
        Assert.Contains($"process {Environment.ProcessId}", refusal.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void AnyName_GivesOneFolderInsideTheRootAndOfItsOwn() =>
        Gen.Select(Gen.String[Gen.Char["ab./\\ :\0é"], 0, 100], Gen.String[Gen.Char["ab./"], 0, 3]).Seeded("0000000000a1").Sample(
            (name, other) =>
            {
                string folder = ResultsFolder.NameFor(name);
                Assert.Equal("/root", Path.GetDirectoryName(Path.GetFullPath(Path.Combine("/root", folder))));
                Assert.Equal(name == other, folder == ResultsFolder.NameFor(other));
            },
            iter: 2000);
}
