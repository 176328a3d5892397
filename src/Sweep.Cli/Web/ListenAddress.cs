using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using Sweep.Modeling;

namespace Sweep.Cli.Web;

/// <summary>Reads <c>--listen</c>.</summary>
internal static partial class ListenAddress
{
    public static IPEndPoint Usual => new(IPAddress.Loopback, 8080);

    /// <summary>Takes <c>PORT</c>, <c>HOST:PORT</c> or <c>http://HOST:PORT</c>. A port alone is on loopback.</summary>
    /// <exception cref="UsageException">The text is none of these.</exception>
    public static IPEndPoint Parse(string text) => Form().Match(text) is { Success: true } match
        && ushort.TryParse(match.Groups["port"].ValueSpan, CultureInfo.InvariantCulture, out ushort port)
            ? new IPEndPoint(Resolve(match.Groups["host"].Value), port)
            : throw new UsageException(
                $"--listen cannot be {Prose.Quote(text)}. Write PORT, HOST:PORT or http://HOST:PORT, with a port from 0 to 65535.");

    private static IPAddress Resolve(string host)
    {
        try
        {
            return host is "" or "localhost" ? IPAddress.Loopback
                : IPAddress.TryParse(host, out var address) ? address
                : Dns.GetHostAddresses(host).OrderBy(found => found.AddressFamily).First();
        }
        catch (Exception error) when (error is SocketException or ArgumentException or InvalidOperationException)
        {
            throw new UsageException($"--listen names the unknown host {Prose.Quote(host)}. Give an address of this machine, or 0.0.0.0.");
        }
    }

    [GeneratedRegex(@"^((http://)?(?<host>[\w.-]+|\[[0-9a-f:.]+\]):)?(?<port>[0-9]+)/?$", RegexOptions.IgnoreCase)]
    private static partial Regex Form();
}
