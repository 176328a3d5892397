using System.Security.Cryptography.X509Certificates;

namespace Sweep.Messaging;

/// <summary>Trouble with the broker. The message names the cause and the mend, and never the password.</summary>
internal sealed class BrokerException(string message) : Exception(message);

/// <summary>Where a RabbitMQ broker is and how to log in. It is no record, so that nothing prints the password by accident.</summary>
internal sealed class BrokerAddress
{
    private const string Example = "amqp://user:password@host:5672/vhost";

    public required string Host { get; init; }

    public required ushort Port { get; init; }

    public required string VirtualHost { get; init; }

    public required bool UsesTls { get; init; }

    public required string User { get; init; }

    public required string Password { get; init; }

    /// <summary>The authorities to trust in place of the system's; null for those.</summary>
    public X509Certificate2Collection? Authorities { get; init; }

    /// <param name="url">The URL.</param>
    /// <param name="password">Stands in for any password in the URL.</param>
    /// <param name="authorities">See <see cref="Authorities"/>.</param>
    /// <exception cref="FormatException">The text is not an AMQP URL. The message does not repeat it.</exception>
    public static BrokerAddress Parse(string url, string? password = null, X509Certificate2Collection? authorities = null)
    {
        // An unescaped '/', '#' or '?' in a password ends the host early, and would make a piece of the password
        // look like a host or a path.
        if (!Uri.TryCreate(url.Trim(), UriKind.Absolute, out var uri) || uri.Scheme is not ("amqp" or "amqps") || uri.Host.Length == 0
            || uri.Query.Length + uri.Fragment.Length > 0 || uri.AbsolutePath.Contains('@', StringComparison.Ordinal)
            || uri.Segments.Length > 2)
        {
            throw new FormatException(
                $"the broker's URL is not of the form {Example} (or amqps://). "
                + "In a password or virtual host, write @ : / ? # % as %40 %3A %2F %3F %23 %25.");
        }

        string[] login = uri.UserInfo.Split(':', 2);
        return new BrokerAddress
        {
            Host = uri.IdnHost,
            Port = (ushort)(uri.Port > 0 ? uri.Port : uri.Scheme == "amqps" ? 5671 : 5672),
            VirtualHost = uri.AbsolutePath.Length > 1 ? Uri.UnescapeDataString(uri.AbsolutePath[1..]) : "/",
            UsesTls = uri.Scheme == "amqps",
            User = login[0].Length > 0 ? Uri.UnescapeDataString(login[0]) : "guest",
            Password = password ?? (login.Length > 1 ? Uri.UnescapeDataString(login[1]) : "guest"),
            Authorities = authorities,
        };
    }

    /// <summary>The URL without the password.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{(UsesTls ? "amqps" : "amqp")}://{User}@{Host}:{Port}/{(VirtualHost == "/" ? "" : VirtualHost)}");
}
