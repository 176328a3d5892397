using System.Text.Json;

namespace Sweep.EndToEnd.Tests.Cluster;

/// <summary>A private broker with the shipped configuration and login script, a TLS listener, and a virtual host for each test.</summary>
public sealed class ClusterBroker : IAsyncLifetime, IDisposable
{
    /// <summary>The two collections run side by side, each with a broker of its own.</summary>
    public const string Studies = "Cluster: studies", Operations = "Cluster: operations";

    /// <summary>In every password, and unchanged by any escaping, so that a leak shows in whatever form.</summary>
    public const string PasswordMark = "Zq7xKw";

    public const string Password = $"{PasswordMark} @:/?#%41$HOME'\"\\`&é";

    private const int VirtualHosts = 16;

    private readonly TemporaryFolder folder = new();
    private readonly ReservedPort tls = new();
    private PrivateBroker? broker;
    private int taken;

    public int Port => broker!.Port;

    public int TlsPort => tls.Number;

    public string AuthorityFile => folder["authority.pem"];

    internal TestAuthority Authority { get; } = new();

    /// <summary>The URL of an unused virtual host. Its name needs escaping, as the password does.</summary>
    public string TakeVirtualHost() => Interlocked.Increment(ref taken) is var number && number <= VirtualHosts
        ? $"amqp://sweep:{Uri.EscapeDataString(Password)}@127.0.0.1:{Port}/{Uri.EscapeDataString(NameOf(number))}"
        : throw new CheckFailedException($"All {VirtualHosts} virtual hosts are taken. Raise {nameof(VirtualHosts)}.");

    public async Task InitializeAsync()
    {
        if (SharedBroker.SkipReason is not null)
        {
            return;
        }

        string[] names = [.. Enumerable.Range(1, VirtualHosts).Select(NameOf)];
        folder.Write("definitions/2-tests.json", JsonSerializer.Serialize(new
        {
            vhosts = names.Select(name => new { name }),
            permissions = names.Select(name => new { user = "sweep", vhost = name, configure = ".*", write = ".*", read = ".*" }),
        }));
        string shipped = Path.Combine(Repository.Root, "deploy", "rabbitmq");
        var launch = new Launch(shipped).With("SWEEP_PASSWORD_FILE", folder.Write("password", Password))
            .With("SWEEP_DEFINITIONS", folder["definitions/1-shipped.json"]);
        await using var script = new ChildProcess("sh", ["with-login.sh", "true"], launch);
        await script.ExpectExitAsync(0);

        using var certificate = Authority.Issue(rightName: true);
        folder.Write("authority.pem", Authority.Pem);
        broker = await PrivateBroker.StartAsync(
            virtualHosts: 0,
            File.ReadAllText(Path.Combine(shipped, "rabbitmq.conf"))
                .Replace("/tmp/sweep-definitions.json", folder["definitions"], StringComparison.Ordinal),
            $"listeners.ssl.1 = 127.0.0.1:{TlsPort}",
            $"ssl_options.certfile = {folder.Write("broker.pem", certificate.ExportCertificatePem())}",
            $"ssl_options.keyfile = {folder.Write("broker.key", Authority.KeyPem)}");
    }

    public async Task DisposeAsync() => await (broker?.DisposeAsync() ?? ValueTask.CompletedTask);

    public void Dispose()
    {
        Authority.Dispose();
        tls.Dispose();
        folder.Dispose();
    }

    private static string NameOf(int number) => $"lab/{number}";
}

[CollectionDefinition(ClusterBroker.Studies)]
public sealed class ClusterStudies : ICollectionFixture<ClusterBroker>;

[CollectionDefinition(ClusterBroker.Operations)]
public sealed class ClusterOperations : ICollectionFixture<ClusterBroker>, ICollectionFixture<Pages.Browser>;
