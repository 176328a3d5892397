using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Sweep.Numerics.Tests;

public class FallbackTests
{
    [Theory]
    [InlineData("DOTNET_EnableHWIntrinsic", 1)]
    [InlineData("DOTNET_EnableAVX", 2)]
    public async Task InstructionsOff_OracleTestsStillPass(string setting, int lanes)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH")
            ?? Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "dotnet");
        var start = new ProcessStartInfo(host, [typeof(FallbackTests).Assembly.Location])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { [setting] = "0" },
        };
        using var child = Process.Start(start);
        string[] output = await Task.WhenAll(child.StandardOutput.ReadToEndAsync(), child.StandardError.ReadToEndAsync());
        await child.WaitForExitAsync();

        Assert.True(child.ExitCode == 0, output[1]);
        Assert.Equal($"{Math.Min(lanes, Lanes.Widest)}", output[0]);
    }
}
