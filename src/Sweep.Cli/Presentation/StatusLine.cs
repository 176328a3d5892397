namespace Sweep.Cli.Presentation;

/// <summary>Standard error, with a last line that is redrawn in place on a terminal. Logs go above it.</summary>
internal static class StatusLine
{
    private const string Erase = "\r\e[K";
    private static readonly Lock Gate = new();
    private static string current = "";

    public static bool IsLive { get; } = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";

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

    public static void WriteAbove(string line)
    {
        lock (Gate)
        {
            Console.Error.Write(current == "" ? line + Environment.NewLine : Erase + line + Environment.NewLine + current);
        }
    }
}
