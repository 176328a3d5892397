using Serilog;
using Serilog.Core;
using Serilog.Events;
using Sweep.Cli.Presentation;
using Sweep.Modeling;

namespace Sweep.Cli.Hosting;

/// <summary>Serilog, writing to standard error.</summary>
internal static class Logs
{
    /// <param name="level">The least level of Sweep's own events.</param>
    public static Logger Create(LogEventLevel level) => new LoggerConfiguration()
        .MinimumLevel.Is(level)
        .MinimumLevel.Override("MassTransit", level == LogEventLevel.Debug ? LogEventLevel.Information : LogEventLevel.Warning)
        .WriteTo.Sink(new TextSink())
        .CreateLogger();

    /// <summary>One line for each event: an exception gives its message, not its stack.</summary>
    private sealed class TextSink : ILogEventSink
    {
        public void Emit(LogEvent logEvent)
        {
            string label = logEvent.Level switch { >= LogEventLevel.Error => "error: ", LogEventLevel.Warning => "warning: ", _ => "" };
            string cause = logEvent.Exception is { } error ? $" ({error.GetBaseException().Message})" : "";
            string text = Prose.Printable(logEvent.RenderMessage(System.Globalization.CultureInfo.InvariantCulture) + cause);
            StatusLine.WriteAbove(FormattableString.Invariant($"{logEvent.Timestamp:HH:mm:ss} {label}{Secrets.Hide(text)}"));
        }
    }
}
