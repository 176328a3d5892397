using System.Globalization;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Results.Files;

namespace Sweep.Runner.Tests;

/// <summary>Random edits, interruptions and damage end with the rows of a clean run. <c>HISTORIES</c> asks for more.</summary>
public sealed class StoreHistoryTests
{
    private const int Steps = 8;

    private static readonly string[] OwnFiles = ["notes.txt", "cases.csv", "series/notes.txt", "parts/mine.parquet", "retired/mine/a.txt"];

    [Fact]
    public Task AnyHistory_EndsWithTheRowsOfACleanRun() => Parallel.ForAsync(
        0, int.Parse(Environment.GetEnvironmentVariable("HISTORIES") ?? "40", CultureInfo.InvariantCulture),
        new ParallelOptions { MaxDegreeOfParallelism = 4 },
        async (seed, _) =>
        {
            using var history = new History(seed);
            try
            {
                await history.PlayAsync();
            }
            catch (Exception fault)
            {
                throw new InvalidOperationException($"Seed {seed}:\n{string.Join('\n', history.Events)}", fault);
            }
        });

    /// <summary>A form of the study. The probe answers x² + offset, with the series (t, x·t).</summary>
    private sealed record Form(int[] Values, int Offset, int Factor)
    {
        public string Text =>
            $"{{parameters: {{x: [{string.Join(", ", Values)}]}}, method: {{name: probe, offset: {Offset}}}, "
            + $"outputs: {{f: {Factor}*square}}}}";
    }

    private sealed class History(int seed) : IDisposable
    {
        private readonly Random random = new(seed);
        private readonly Bench bench = new();
        private readonly Dictionary<string, Form> forms = [];

        /// <summary>What each file held earlier, to put back as a stale backup would.</summary>
        private readonly Dictionary<string, byte[]> earlier = [];

        /// <summary>The points that a finished run has stored, and that nothing has given a reason to solve again.</summary>
        private readonly HashSet<(double X, int Offset)> kept = [];

        private Form form = new([1, 2, 3], 0, 1);
        private bool isDamaged;

        public List<string> Events { get; } = [];

        public async Task PlayAsync()
        {
            await RunAsync(StartMode.Resume, stopAt: int.MaxValue);
            foreach (string path in OwnFiles.Select(name => Path.Combine(bench.Folder.Root, name)))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path));
                await File.WriteAllTextAsync(path, "mine");
            }

            for (int step = 0; step < Steps; step++)
            {
                form = random.Next(5) switch
                {
                    0 or 1 => form with { Values = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => random.Next(1, 8))] },
                    2 => form with { Offset = random.Next(2) },
                    3 => form with { Factor = random.Next(1, 4) },
                    _ => form,
                };
                if (seed % 3 > 0 && random.Next(3) == 0)
                {
                    Damage();
                }

                var mode = random.Next(12) is var choice and < 4 ? (StartMode)choice : StartMode.Resume;
                await RunAsync(mode, stopAt: random.Next(2) == 0 ? random.Next(22) : int.MaxValue);
            }

            await RunAsync(StartMode.Resume, stopAt: int.MaxValue);
            using var clean = new Bench();
            await clean.RunAsync(form.Text);
            Assert.Equal(Cells(await clean.RowsAsync()), Cells(await bench.RowsAsync()));
            Assert.Equal(Cells(await clean.SeriesAsync("ramp")), Cells(await bench.SeriesAsync("ramp")));
            Assert.Equal(form.Text, await File.ReadAllTextAsync(bench.Folder.Study));
            Assert.All(OwnFiles, name => Assert.Equal("mine", File.ReadAllText(Path.Combine(bench.Folder.Root, name))));
        }

        public void Dispose() => bench.Dispose();

        private static IEnumerable<string> Cells(Table table) => table.Columns.Where(column => column.Name is not ("seconds" or "worker"))
            .Select(column => $"{column.Info}: {string.Join(' ', Enumerable.Range(0, column.Length).Select(row => column[row]))}");

        private IEnumerable<string> StoredFiles() => Directory.GetFiles(bench.Folder.Root, "*", SearchOption.AllDirectories)
            .Where(path => !OwnFiles.Contains(Path.GetRelativePath(bench.Folder.Root, path)))
            .Where(path => !path.StartsWith(bench.Folder.Damaged, StringComparison.Ordinal)).Order(StringComparer.Ordinal);

        /// <summary>From one change to the folder onwards, every change fails, as if the process had died there.</summary>
        private async Task RunAsync(StartMode mode, int stopAt)
        {
            Events.Add($"{mode}{(stopAt < int.MaxValue ? $", stopped at change {stopAt}" : "")}: {form.Text}");
            forms[Bench.Read(form.Text).Id] = form;
            kept.RemoveWhere(_ => mode is StartMode.Fresh or StartMode.FreshPoints);
            int changes = 0;
            DurableFile.BeforeChange.Value = () => _ = Interlocked.Increment(ref changes) > stopAt ? throw new IOException("stopped") : 0;
            try
            {
                double[] solved = await bench.RunAsync(form.Text, mode);
                Assert.DoesNotContain(solved, x => kept.Contains((x, form.Offset)));
                kept.UnionWith(isDamaged ? [] : form.Values.Select(x => ((double)x, form.Offset)));
                Assert.Equal(form.Values.Length, await CheckStoredAsync());
            }
            catch (Exception fault) when (changes > stopAt && fault is StoreException or IOException)
            {
                // A reader is never misled, and only damage may have it refused.
                var refusal = await Record.ExceptionAsync(CheckStoredAsync);
                Assert.True(refusal is null || (isDamaged && refusal is StoreException), refusal?.ToString());
            }

            foreach (string path in StoredFiles().Where(path => !earlier.ContainsKey(path) || random.Next(4) == 0))
            {
                earlier[path] = await File.ReadAllBytesAsync(path);
            }
        }

        /// <summary>Checks the rows and the series against the closed form, and returns the number of rows.</summary>
        private async Task<int> CheckStoredAsync()
        {
            using var stored = await StoredResults.SnapshotAsync(bench.Folder, Task.FromResult);
            var (values, offset, factor) = forms[stored.Footer.StudyId];
            async Task<double[]> ReadAsync(IAsyncEnumerable<Table> tables, string column) =>
                await tables.SelectMany(table => table[column].Numbers).ToArrayAsync();

            double[] xs = [.. (await ReadAsync(stored.ReadAsync(), "job")).Select(job => values[(int)job])];
            Assert.Equal(xs.Select(x => factor * (x * x + offset)), await ReadAsync(stored.ReadAsync(), "f"));
            var ramp = OrderedMerge.ReadAsync(await stored.SeriesFilesAsync("ramp"));
            Assert.Equal(xs.SelectMany(x => new[] { 0, x, 2 * x }), await ReadAsync(ramp, "value"));
            return xs.Length;
        }

        private void Damage()
        {
            string[] files = [.. StoredFiles()];
            string path = files[random.Next(files.Length)];
            byte[] bytes = File.ReadAllBytes(path);
            int at = random.Next(bytes.Length), kind = random.Next(5);
            (string what, byte[] left) = kind switch
            {
                0 when at < bytes.Length =>
                    ("flip a bit of", [.. bytes[..at], (byte)(bytes[at] ^ (1 << random.Next(8))), .. bytes[(at + 1)..]]),
                1 => ("zero a block of", [.. bytes.Select((value, index) => index >= at && index < at + 64 ? (byte)0 : value)]),
                2 => ("truncate", bytes[..at]),
                3 => ("put back an earlier", earlier.GetValueOrDefault(path, bytes)),
                _ => ("delete", null),
            };
            Events.Add($"{what} {Path.GetRelativePath(bench.Folder.Root, path)} at {at} of {bytes.Length}");
            File.Delete(path);
            if (left is not null)
            {
                File.WriteAllBytes(path, left);
            }

            isDamaged = true;
            kept.Clear();
        }
    }
}
