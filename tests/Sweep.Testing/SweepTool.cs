using System.Runtime.InteropServices;

namespace Sweep.Testing;

/// <summary>Starts the built <c>sweep</c> executable.</summary>
public static class SweepTool
{
    public static ChildProcess Start(Launch launch, params string[] arguments) =>
        new(Repository.Tool, arguments, Isolated(launch));

    /// <summary>Runs it on a pseudo-terminal, made by util-linux's <c>script</c>. Both streams arrive as output.</summary>
    public static ChildProcess StartOnTerminal(Launch launch, params string[] arguments)
    {
        var words = arguments.Prepend(Repository.Tool)
            .Select(word => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'");
        return new ChildProcess(
            "script",
            ["--quiet", "--return", "--command", "exec " + string.Join(' ', words), "/dev/null"],
            Isolated(launch).With("TERM", "xterm").With("SHELL", "/bin/sh"));
    }

    /// <summary>Runs it to its end and requires an exit code. What is returned still has the output.</summary>
    public static async Task<ChildProcess> RunAsync(Launch launch, int exitCode, params string[] arguments)
    {
        await using var sweep = Start(launch, arguments);
        await sweep.ExpectExitAsync(exitCode);
        return sweep;
    }

    /// <summary>Hides the developer's own settings, above all a real broker, unless the launch sets them itself.</summary>
    public static Launch Isolated(Launch launch) => launch.WithoutInherited("SWEEP_")
        .With("DOTNET_ROOT", Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..")));
}
