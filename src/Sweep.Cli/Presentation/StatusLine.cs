using System.Text.Json.Nodes;
using Sweep.Modeling;

namespace Sweep.Cli.Presentation;

/// <summary>Standard error, with a last line that is redrawn in place on a terminal. Logs go above it.</summary>
internal static class StatusLine
{
    private const string Erase = "\r\e[K";
    private static readonly Lock Gate = new();
    private static string current = "";

    /// <summary>Whether every line is a JSON object.</summary>
    public static bool AsJson { get; set; }

    public static bool IsLive => !AsJson && !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

    /// <summary>Writes one line, without any password in it.</summary>
    /// <param name="level">debug, information, warning or error.</param>
    /// <param name="message">The text.</param>
    /// <param name="fields">Further fields, for JSON.</param>
    /// <param name="stamped">Whether plain text starts with the time, as in a log.</param>
    public static void Say(string level, string message, IEnumerable<KeyValuePair<string, JsonNode?>>? fields = null, bool stamped = false)
    {
        message = Secrets.Hide(Prose.Printable(message));
        if (!AsJson)
        {
            string time = stamped ? FormattableString.Invariant($"{DateTime.Now:HH:mm:ss} ") : "";
            WriteAbove($"{time}{(level is "warning" or "error" ? level + ": " : "")}{message}");
            return;
        }

        var line = new JsonObject { ["time"] = DateTime.UtcNow, ["level"] = level, ["message"] = message };
        foreach (var (name, value) in fields ?? [])
        {
            line.TryAdd(name, value);
        }

        WriteAbove(line.ToJsonString());
    }

    /// <summary>Replaces the last line; empty text removes it.</summary>
    public static void Show(string text)
    {
        lock (Gate)
        {
            int width = Console.WindowWidth > 1 ? Console.WindowWidth - 1 : 79;
            current = text.Length > width ? text[..width] : text;
            Console.Error.Write(Erase + current);
        }
    }

    private static void WriteAbove(string line)
    {
        lock (Gate)
        {
            Console.Error.Write(current == "" ? line + Environment.NewLine : Erase + line + Environment.NewLine + current);
        }
    }
}
