using System.CommandLine;
using Serilog;
using Serilog.Events;
using Sweep.Cli.Hosting;
using Sweep.Cli.Presentation;
using Sweep.Messaging;
using Sweep.Modeling;
using Sweep.Results;
using Sweep.Studies;

namespace Sweep.Cli.Commands;

/// <summary>One call of a command.</summary>
/// <param name="Parsed">The command line.</param>
/// <param name="Log">The log.</param>
/// <param name="Interrupt">Set by Ctrl-C or SIGTERM, for commands that stop in good order.</param>
internal sealed record Call(ParseResult Parsed, ILogger Log, CancellationToken Interrupt)
{
    public T? Get<T>(Option<T> option) => Parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => Parsed.GetValue(argument)!;
}

/// <summary>What all commands share: the log, Ctrl-C, and turning trouble into a message and an exit code.</summary>
internal abstract class SweepCommand : Command
{
    protected SweepCommand(string name, string description)
        : base(name, description) => SetAction((parsed, _) => InvokeAsync(parsed));

    /// <summary>Whether the command watches <see cref="Call.Interrupt"/>. Otherwise Ctrl-C just ends the process.</summary>
    protected virtual bool StopsInOrder => false;

    protected virtual LogEventLevel LogLevel => LogEventLevel.Warning;

    /// <summary>The exit code for an exception, once it has been reported.</summary>
    protected static int Report(Exception error)
    {
        if (error is OperationCanceledException)
        {
            return ExitCode.Interrupted;
        }

        bool isUsers = error is StudyException or UsageException or WrongFolderException or ProblemException;
        bool isKnown = isUsers || error is BrokerException or StoreException || StoreException.IsDiskTrouble(error);
        string message = isKnown ? error.Message
            : Environment.GetEnvironmentVariable("SWEEP_TRACE") is not null ? error.ToString()
            : $"a fault in Sweep itself: {error.GetType().Name}: {error.Message} Set SWEEP_TRACE=1 for the details to report.";
        foreach (string line in message.Split('\n'))
        {
            StatusLine.WriteAbove($"error: {Secrets.Hide(Prose.Printable(line))}");
        }

        return isUsers ? ExitCode.BadUsage : ExitCode.Trouble;
    }

    protected void Add(params IEnumerable<Symbol> symbols)
    {
        foreach (var symbol in symbols)
        {
            if (symbol is Option option)
            {
                Options.Add(option);
            }
            else
            {
                Arguments.Add((Argument)symbol);
            }
        }
    }

    protected abstract Task<int> RunAsync(Call call);

    private async Task<int> InvokeAsync(ParseResult parsed)
    {
        using var interruption = StopsInOrder ? new Interruption() : null;
        await using var log = Logs.Create(LogLevel);
        try
        {
            return await RunAsync(new Call(parsed, log, interruption?.Token ?? CancellationToken.None));
        }
        catch (Exception error)
        {
            return Report(error);
        }
    }
}
