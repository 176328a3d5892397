namespace Sweep.EndToEnd.Tests.Faults;

/// <summary>A small tmpfs, mounted on a folder until disposal.</summary>
internal sealed class SmallDisk(string folder) : IAsyncDisposable
{
    private static readonly Lazy<bool> Permitted = new(() => Task.Run(async () =>
    {
        using var trial = new TemporaryFolder();
        await using var disk = await MountAsync(trial.Root);
        return disk is not null;
    }).GetAwaiter().GetResult());

    public static string SkipReason =>
        OperatingSystem.IsLinux() && Permitted.Value ? SharedBroker.SkipReason : "This user may not mount a tmpfs.";

    private string Ballast => Path.Combine(folder, "ballast");

    /// <summary>Null if mounting is not permitted.</summary>
    public static async Task<SmallDisk> MountAsync(string folder) =>
        await CallAsync("mount", "-t", "tmpfs", "-o", "size=16m", "tmpfs", Directory.CreateDirectory(folder).FullName) == 0
            ? new SmallDisk(folder)
            : null;

    /// <summary>Writes until the disk refuses.</summary>
    public Task FillAsync() => CallAsync("dd", "if=/dev/zero", $"of={Ballast}", "bs=4096", "count=8192");

    public void Free() => File.Delete(Ballast);

    public async ValueTask DisposeAsync() => await CallAsync("umount", "--lazy", folder);

    private static async Task<int> CallAsync(string program, params string[] arguments)
    {
        await using var process = new ChildProcess(program, arguments, new Launch(Path.GetTempPath()));
        return await process.WaitForExitAsync();
    }
}

public sealed class SmallDiskFactAttribute : FactAttribute
{
    public SmallDiskFactAttribute() => Skip = SmallDisk.SkipReason;
}
