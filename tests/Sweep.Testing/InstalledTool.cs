namespace Sweep.Testing;

/// <summary>The tool as a user gets it: packed from the Release build, and installed outside the checkout.</summary>
public static class InstalledTool
{
    /// <summary>Returns the path of the <c>sweep</c> command.</summary>
    public static async Task<string> InstallAsync(TemporaryFolder folder)
    {
        await DotnetAsync(folder, "pack", Path.Combine(Repository.Root, "src", "Sweep.Cli"), "--no-build", "--output", "packages");
        await DotnetAsync(folder, "tool", "install", "Sweep.Cli", "--source", folder["packages"], "--tool-path", "tools");
        return folder["tools/sweep"];
    }

    private static async Task DotnetAsync(TemporaryFolder folder, params string[] arguments)
    {
        // A build node that outlived the command would hold its output open.
        var launch = new Launch(folder.Root).WithoutInherited("MSBuild").With("MSBUILDDISABLENODEREUSE", "1");
        await using var dotnet = new ChildProcess("dotnet", arguments, launch);
        await dotnet.ExpectExitAsync(0, TimeSpan.FromMinutes(5));
    }
}
