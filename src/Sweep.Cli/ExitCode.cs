namespace Sweep.Cli;

/// <summary>The exit codes. With several studies, the highest counts.</summary>
internal static class ExitCode
{
    public const int AllWell = 0;

    /// <summary>Finished, but a job or an expectation failed.</summary>
    public const int Failures = 1;

    public const int BadUsage = 2;

    /// <summary>Broker or disk trouble.</summary>
    public const int Trouble = 3;

    public const int Interrupted = 130;
}

/// <summary>A command line that cannot be carried out. The message names the cause and the mend.</summary>
internal sealed class UsageException(string message) : Exception(message);
