using System.Text.RegularExpressions;

namespace Sweep.Cli;

/// <summary>Keeps passwords out of messages that repeat the command line, as when a broker's URL is given in the wrong place.</summary>
internal static partial class Secrets
{
    public static string Hide(string message) => Login().Replace(message, "$1:***@");

    [GeneratedRegex(@"(amqps?:/+[^:\s]*):\S*@", RegexOptions.IgnoreCase)]
    private static partial Regex Login();
}
