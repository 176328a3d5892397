using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Serilog;
using Serilog.Core;
using Serilog.Events;
using Sweep.Cli.Presentation;

namespace Sweep.Cli.Hosting;

/// <summary>Serilog, writing to standard error.</summary>
internal static class Logs
{
    /// <param name="level">The least level of Sweep's own events.</param>
    public static Logger Create(LogEventLevel level) => new LoggerConfiguration()
        .MinimumLevel.Is(level)
        .MinimumLevel.Override("MassTransit", level == LogEventLevel.Debug ? LogEventLevel.Information : LogEventLevel.Warning)
        .Filter.With(level == LogEventLevel.Debug ? [] : [new RetryFilter()])
        .WriteTo.Sink(new LineSink())
        .CreateLogger();

    /// <summary>MassTransit logs every failed send and connection. Sweep tries again, so an outage gets one line a minute.</summary>
    private sealed class RetryFilter : ILogEventFilter
    {
        private long nextAllowed;

        public bool IsEnabled(LogEvent logEvent)
        {
            string text = logEvent.MessageTemplate.Text;
            if (!text.StartsWith("Connection Failed", StringComparison.Ordinal))
            {
                return !text.StartsWith("S-FAULT", StringComparison.Ordinal);
            }

            long now = Environment.TickCount64, next = nextAllowed;
            return now >= next && Interlocked.CompareExchange(ref nextAllowed, now + 60_000, next) == next;
        }
    }

    /// <summary>One line for each event: an exception gives its message, not its stack.</summary>
    private sealed class LineSink : ILogEventSink
    {
        public void Emit(LogEvent logEvent)
        {
            string level = logEvent.Level >= LogEventLevel.Error ? "error" : logEvent.Level.ToString().ToLowerInvariant();
            string cause = logEvent.Exception is { } error ? $" ({error.GetBaseException().Message})" : "";
            var fields = logEvent.Properties.Select(
                field => KeyValuePair.Create(JsonNamingPolicy.SnakeCaseLower.ConvertName(field.Key), ToJson(field.Value)));
            StatusLine.Say(level, logEvent.RenderMessage(CultureInfo.InvariantCulture) + cause, fields, stamped: true);
        }

        private static JsonNode? ToJson(LogEventPropertyValue value) => value is ScalarValue scalar
            ? scalar.Value switch
            {
                null => null,
                int number => number,
                long number => number,
                var other => Secrets.Hide(Convert.ToString(other, CultureInfo.InvariantCulture) ?? ""),
            }
            : Secrets.Hide(value.ToString());
    }
}
