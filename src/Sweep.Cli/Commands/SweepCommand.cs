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
/// <param name="Interruption">Null unless the command stops in good order.</param>
internal sealed record Call(ParseResult Parsed, ILogger Log, Interruption? Interruption)
{
    /// <summary>Set by Ctrl-C or SIGTERM.</summary>
    public CancellationToken Interrupt => Interruption?.Token ?? CancellationToken.None;

    /// <summary>The exit code of a service that has stopped in good order: being told to by its supervisor is no failure.</summary>
    public int ServiceExitCode => Interruption is { ByKeyboard: true } ? ExitCode.Interrupted : ExitCode.AllWell;

    /// <summary>A length of time, or null if the option is left out.</summary>
    public TimeSpan? Time(Option<string> option) => Get(option) switch
    {
        null => null,
        "0" or "0s" => TimeSpan.Zero,
        var text => Duration.Parse(text),
    };

    public T? Get<T>(Option<T> option) => Parsed.GetValue(option);

    public T Get<T>(Argument<T> argument) => Parsed.GetValue(argument)!;
}

/// <summary>What all commands share: the log, Ctrl-C, and turning trouble into a message and an exit code.</summary>
internal abstract class SweepCommand : Command
{
    private readonly Option<LogFormat> logFormat = new("--log-format")
    {
        Description = "How to write standard error.",
        HelpName = "text|json",
    };

    private readonly Option<bool> verbose = new("--verbose") { Description = "Log every batch." };

    protected SweepCommand(string name, string description)
        : base(name, description) => SetAction((parsed, _) => InvokeAsync(parsed));

    private enum LogFormat
    {
        Text,
        Json,
    }

    /// <summary>The options of a command that keeps a log.</summary>
    protected IEnumerable<Option> LogOptions => [logFormat, verbose];

    /// <summary>Whether the command watches <see cref="Call.Interrupt"/>. Otherwise Ctrl-C just ends the process.</summary>
    protected virtual bool StopsInOrder => false;

    /// <summary>Whether it runs until it is stopped, so that SIGTERM is no failure even while it starts.</summary>
    protected virtual bool IsService => false;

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
            StatusLine.Say("error", line);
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
        StatusLine.AsJson = parsed.GetValue(logFormat) == LogFormat.Json;
        await using var log = Logs.Create(parsed.GetValue(verbose) ? LogEventLevel.Debug : LogLevel);
        var call = new Call(parsed, log, interruption);
        try
        {
            return await RunAsync(call);
        }
        catch (OperationCanceledException) when (IsService && call.Interrupt.IsCancellationRequested)
        {
            return call.ServiceExitCode;
        }
        catch (Exception error)
        {
            return Report(error);
        }
    }
}
