using Sweep.Results;

namespace Sweep.Runner.Tests;

/// <summary>Claims of writers that this process cannot see. The lock is granted, as it is where locks hold on one machine only.</summary>
public sealed class WriterClaimTests : IDisposable
{
    /// <summary>Above the highest id that Linux gives a process.</summary>
    private const int NoProcess = 5_000_000;

    private readonly Bench bench = new();

    [Fact]
    public void WriterElsewhereWhoseHeartbeatIsHeard_KeepsTheFolder()
    {
        var other = Stake($"locked,{NoProcess},node7,1");
        using var stop = new ManualResetEventSlim();
        var heart = new Thread(() =>
        {
            while (!stop.Wait(WriterClaim.HeartbeatInterval))
            {
                other.Beat();
            }
        });
        heart.Start();

        var refusal = Record.Exception(() => FolderLock.Take(bench.Folder).Dispose());

        stop.Set();
        heart.Join();
        Assert.Contains("on node7", Assert.IsType<StoreException>(refusal).Message);
    }

    [Fact]
    public void SilentWriterThatHadTheLock_IsDropped()
    {
        var other = Stake($"locked,{NoProcess},node7,1");
        File.SetLastWriteTimeUtc(other.Path, DateTime.UtcNow.AddSeconds(-4));

        using var held = FolderLock.Take(bench.Folder);

        Assert.False(File.Exists(other.Path));
    }

    [Fact]
    public void WriterWithoutALockInAnotherContainer_IsNotTakenForEnded()
    {
        var other = Stake($"unlocked,{NoProcess},{Uri.EscapeDataString(Environment.MachineName)},1");

        Assert.Contains($"delete {other.Path}", Assert.Throws<StoreException>(() => FolderLock.Take(bench.Folder)).Message);
    }

    public void Dispose() => bench.Dispose();

    private WriterClaim Stake(string writer)
    {
        string path = Path.Combine(Directory.CreateDirectory(Path.Combine(bench.Folder.Private, "claims")).FullName, $"other,{writer}");
        File.Create(path).Dispose();
        return new WriterClaim(path, HasLock: true, NoProcess, "", "");
    }
}
