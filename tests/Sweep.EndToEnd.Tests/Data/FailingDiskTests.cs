namespace Sweep.EndToEnd.Tests.Data;

/// <summary>The real tool on a disk whose system calls fail.</summary>
public sealed class FailingDiskTests : ToolTest
{
    private const int Jobs = 20_000;

    private static readonly string[] Run = ["run", "study.yaml", "--no-report", "--allow-commands"];

    [CompilerFact]
    public async Task FailedSyncOfTheMergedFile_IsTroubleAndDeletesNoPart()
    {
        Folder.Write("study.yaml", Doubling(Jobs));
        await RunAsync(0, [.. Run, "--limit", "19000"]);
        byte[] merged = await File.ReadAllBytesAsync(Stored().ResultsFile);

        var failed = await SweepTool.RunAsync(await FailingAsync("fsync", ".tmp", merged.Length), 3, Run);

        failed.ExpectError("results.parquet could not be synced", "Disk quota exceeded");
        Assert.Equal(merged, await File.ReadAllBytesAsync(Stored().ResultsFile));
        Assert.Equal(1000, DuckDb.Count(Stored().Parts));
        (await RunAsync(0, Run)).ExpectOutput("20,000 reused");
        Stored().ExpectComplete(Jobs);
        Stored().ExpectAll("f = 2*a");
    }

    [CompilerFact]
    public async Task FailedSyncOfAFolder_IsTroubleToo()
    {
        Folder.Write("study.yaml", Doubling(3));

        (await SweepTool.RunAsync(await FailingAsync("fsync", "study/parts"), 3, Run)).ExpectError("could not be synced");
    }

    [CompilerFact]
    public async Task ReadError_IsTroubleAndSetsNothingAside()
    {
        Folder.Write("study.yaml", Doubling(3));
        await RunAsync(0, Run);

        (await SweepTool.RunAsync(await FailingAsync("pread", "results.parquet"), 3, Run)).ExpectError("Input/output error");

        Assert.False(Directory.Exists(Folder["results/study/damaged"]));
        (await RunAsync(0, Run)).ExpectOutput("3 reused");
    }

    [CompilerFact]
    public Task WithoutLocks_ASecondWriterIsRefused_AndOneThatDiedHereIsNot() => RunTwoWritersAsync("flock");

    [CompilerFact]
    public Task WithLocksThatAreGrantedToAll_TheSameHolds() => RunTwoWritersAsync("flock-granted");

    private static string Doubling(int jobs) =>
        $"{{parameters: {{a: {{uniform: [1, 2]}}}}, design: {{kind: random, samples: {jobs}}}, outputs: {{f: 2*a}}}}";

    private async Task RunTwoWritersAsync(string fault)
    {
        Folder.Write("study.yaml", """
            method: {name: command, run: [sh, -c, 'cd "$SWEEP_STUDY_DIR"; touch began; until [ -e go ]; do sleep 0.05; done']}
            """);
        var lockless = await FailingAsync(fault, "/");
        await using (var first = SweepTool.Start(lockless, Run))
        {
            await first.WaitUntilAsync(() => File.Exists(Folder["began"]), "its job");
            (await SweepTool.RunAsync(lockless, 3, Run)).ExpectError("is being written by", $"process {first.Id}");
            (await RunAsync(3, Run)).ExpectError("is being written by");
        }

        Folder.Write("go", "");
        await SweepTool.RunAsync(lockless, 0, Run);
        Stored().ExpectComplete(1);
    }

    private async Task<Launch> FailingAsync(string call, string path, long size = 0)
    {
        string source = Path.Combine(Repository.Root, "tests", "Sweep.EndToEnd.Tests", "Data", "failing_calls.c");
        await using var compiler = new ChildProcess("gcc", ["-shared", "-fPIC", "-o", "failing.so", source], Here);
        await compiler.ExpectExitAsync(0);
        return Here.With("LD_PRELOAD", Folder["failing.so"]).With("FAILING_CALL", call)
            .With("FAILING_PATH", path).With("FAILING_SIZE", $"{size}");
    }
}

public sealed class CompilerFactAttribute : FactAttribute
{
    public CompilerFactAttribute() => Skip = File.Exists("/usr/bin/gcc") || Environment.GetEnvironmentVariable("CI") is [_, ..]
        ? null
        : "gcc is not installed.";
}
