using System.CommandLine;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Sweep.Messaging;
using Sweep.Modeling;
using Sweep.Studies.Text;

namespace Sweep.Cli.Commands;

/// <summary>The options that name a broker and say how to reach it.</summary>
/// <param name="usualPatience">How long this command waits for a broker that is not up yet.</param>
internal sealed class BrokerOptions(TimeSpan usualPatience)
{
    /// <summary>Long enough for a broker that is being started beside us, and short enough for a wrong address to show.</summary>
    public static readonly TimeSpan StartingTime = TimeSpan.FromSeconds(20);

    private const string BrokerVariable = "SWEEP_BROKER", PasswordVariable = "SWEEP_PASSWORD_FILE", AuthorityVariable = "SWEEP_CA_FILE";

    private readonly Option<string> broker = new("--broker")
    {
        Description = $"RabbitMQ, as amqp://user:password@host:port/vhost or amqps://... Default: ${BrokerVariable}.",
        HelpName = "URL",
    };

    private readonly Option<string> passwordFile = new("--password-file")
    {
        Description = $"A file that holds the broker's password, as it is typed. Default: ${PasswordVariable}.",
        HelpName = "FILE",
    };

    private readonly Option<string> authorityFile = new("--ca-file")
    {
        Description = $"For amqps://, the PEM certificates to trust in place of the system's. Default: ${AuthorityVariable}.",
        HelpName = "FILE",
    };

    private readonly Option<string> patience = new("--patience")
    {
        Description = $"How long to wait at the start for a broker or aggregator that is not up. Default: {usualPatience.TotalSeconds}s.",
        HelpName = "TIME",
    };

    public IEnumerable<Option> All => [broker, passwordFile, authorityFile, patience];

    public TimeSpan Patience(Call call) => call.Time(patience) ?? usualPatience;

    /// <summary>The broker, or null if none is named.</summary>
    public BrokerAddress? Find(Call call)
    {
        string? Setting(Option<string> option, string variable) =>
            (call.Get(option) ?? Environment.GetEnvironmentVariable(variable)) is { } text && !string.IsNullOrWhiteSpace(text)
                ? text
                : null;

        if (Setting(broker, BrokerVariable) is not { } url)
        {
            return null;
        }

        string? password = Setting(passwordFile, PasswordVariable) is not { } path ? null
            : new TextFile(1 << 20, "Put the password alone in it.")
                .Read(path, (cause, mend) => throw new UsageException($"{path}: {cause}. {mend}"))!.TrimEnd('\r', '\n');
        try
        {
            var authorities = Setting(authorityFile, AuthorityVariable) is { } pem ? Authorities(pem) : null;
            var address = BrokerAddress.Parse(url, password, authorities);
            return address.UsesTls || call.Get(authorityFile) is null ? address
                : throw new UsageException("--ca-file is given, but amqp:// is not encrypted. Write amqps://.");
        }
        catch (FormatException error)
        {
            throw new UsageException(error.Message);
        }
    }

    public Task<SweepBus> ConnectAsync(Call call) => SweepBus.StartAsync(
        Find(call) ?? throw new UsageException($"no broker is named. Give --broker URL, or set {BrokerVariable}."),
        Patience(call),
        call.Log,
        call.Interrupt);

    private static X509Certificate2Collection Authorities(string path)
    {
        var authorities = new X509Certificate2Collection();
        try
        {
            authorities.ImportFromPemFile(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or CryptographicException)
        {
            throw new UsageException($"{path} cannot be read as certificates: {Prose.Printable(error.Message)}");
        }

        return authorities.Count > 0
            ? authorities
            : throw new UsageException($"{path} holds no certificate. Give the authority's PEM file.");
    }
}
