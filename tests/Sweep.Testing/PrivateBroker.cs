using System.Net.NetworkInformation;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace Sweep.Testing;

/// <summary>
/// A RabbitMQ of our own, on free loopback ports and in a temporary folder, with its own Erlang port mapper (epmd).
/// It shares nothing with a broker that the machine may run.
/// </summary>
public sealed class PrivateBroker : IAsyncDisposable
{
    /// <summary>The package's own script. The one on the path switches to the system's user and data.</summary>
    private const string Server = "/usr/lib/rabbitmq/bin/rabbitmq-server";

    private const string Hashing = "rabbit_password_hashing_sha256";

    private readonly TemporaryFolder folder = new();
    private readonly ReservedPort amqp = new(), distribution = new(), mapping = new();
    private readonly string password = RandomNumberGenerator.GetHexString(24);
    private readonly int virtualHosts;
    private ChildProcess? mapper, server;
    private int taken;

    private PrivateBroker(int virtualHosts) => this.virtualHosts = virtualHosts;

    public static bool IsInstalled => File.Exists(Server);

    /// <summary>The AMQP port.</summary>
    public int Port => amqp.Number;

    /// <summary>Every port that the broker and its port mapper listen on.</summary>
    public IReadOnlyList<int> Ports => [amqp.Number, distribution.Number, mapping.Number];

    /// <summary>The broker's log since it last started.</summary>
    public string Log => server?.Output ?? "";

    /// <param name="virtualHosts">How often <see cref="TakeVirtualHost"/> may be called. Each adds to the start-up time.</param>
    /// <param name="configuration">Further lines of <c>rabbitmq.conf</c>, such as <c>consumer_timeout = 5000</c>.</param>
    public static async Task<PrivateBroker> StartAsync(int virtualHosts = 1, params string[] configuration)
    {
        if (!IsInstalled)
        {
            throw new CheckFailedException($"RabbitMQ is not installed: there is no {Server}. tests/run installs it.");
        }

        var broker = new PrivateBroker(virtualHosts);
        try
        {
            broker.Configure(configuration);
            await broker.StartMapperAsync();
            await broker.RestartAsync();
            return broker;
        }
        catch
        {
            await broker.DisposeAsync();
            throw;
        }
    }

    /// <summary>The URL of a virtual host that nobody has used, with a user who can see no other.</summary>
    public string TakeVirtualHost() => Interlocked.Increment(ref taken) is var number && number <= virtualHosts
        ? $"amqp://{NameOf(number)}:{password}@127.0.0.1:{Port}/{NameOf(number)}"
        : throw new CheckFailedException($"All {virtualHosts} virtual hosts are taken. Start the broker with more.");

    /// <summary>Ends the broker as <c>kill -9</c> does, and keeps its data.</summary>
    public async Task KillAsync() => await (server?.DisposeAsync() ?? ValueTask.CompletedTask);

    /// <summary>Kills the broker if it runs, and starts it on the same data and ports.</summary>
    public async Task RestartAsync()
    {
        await KillAsync();
        server = new ChildProcess(Server, [], Surroundings());
        await server.WaitForLineAsync("Server startup complete", TimeSpan.FromMinutes(4));
    }

    public async ValueTask DisposeAsync()
    {
        await KillAsync();
        await (mapper?.DisposeAsync() ?? ValueTask.CompletedTask);
        amqp.Dispose();
        distribution.Dispose();
        mapping.Dispose();
        folder.Dispose();
    }

    private static string NameOf(int number) => $"test{number}";

    private void Configure(string[] configuration)
    {
        // Definitions load with the broker, whereas each call of rabbitmqctl starts an Erlang machine.
        // A password is stored as salt + SHA-256(salt + password).
        byte[] salt = RandomNumberGenerator.GetBytes(4);
        string hash = Convert.ToBase64String([.. salt, .. SHA256.HashData([.. salt, .. Encoding.UTF8.GetBytes(password)])]);
        string[] names = [.. Enumerable.Range(1, virtualHosts).Select(NameOf)];
        string definitions = JsonSerializer.Serialize(new
        {
            vhosts = names.Select(name => new { name }),
            users = names.Select(name => new { name, password_hash = hash, hashing_algorithm = Hashing, tags = "" }),
            permissions = names.Select(name => new { user = name, vhost = name, configure = ".*", write = ".*", read = ".*" }),
        });
        string[] lines =
        [
            $"listeners.tcp.1 = 127.0.0.1:{Port}",
            "distribution.listener.interface = 127.0.0.1",
            $"load_definitions = {folder.Write("definitions.json", definitions)}",
            .. configuration,
        ];
        folder.Write("rabbitmq.conf", string.Join('\n', lines) + '\n');
        folder.Write("plugins", "[].\n");

        // How often a channel looks for a consumer timeout; a minute by default. rabbitmq.conf has no such setting.
        folder.Write("advanced.config", "[{rabbit, [{channel_tick_interval, 1000}]}].\n");
    }

    /// <summary>Left to Erlang, epmd would become a daemon that outlives the broker, under an id that we do not know.</summary>
    private Task StartMapperAsync()
    {
        mapper = new ChildProcess("epmd", [], Surroundings());
        return mapper.WaitUntilAsync(
            () => IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Any(end => end.Port == mapping.Number),
            "a listening port");
    }

    private Launch Surroundings() => new Launch(folder.Root).WithoutInherited("RABBITMQ_").WithoutInherited("ERL_")
        .With("HOME", folder.Root)
        .With("RABBITMQ_CONFIG_FILE", folder["rabbitmq.conf"])
        .With("RABBITMQ_CONF_ENV_FILE", folder["rabbitmq-env.conf"])
        .With("RABBITMQ_ADVANCED_CONFIG_FILE", folder["advanced.config"])
        .With("RABBITMQ_ENABLED_PLUGINS_FILE", folder["plugins"])
        .With("RABBITMQ_MNESIA_BASE", folder["data"])
        .With("RABBITMQ_LOG_BASE", folder["log"])
        .With("RABBITMQ_LOGS", "-")
        .With("RABBITMQ_NODENAME", $"sweep{Port}@localhost")
        .With("RABBITMQ_DIST_PORT", $"{distribution.Number}")
        .With("ERL_EPMD_ADDRESS", "127.0.0.1")
        .With("ERL_EPMD_PORT", $"{mapping.Number}")
        // Loopback also for the short-lived nodes of the start-up, and no schedulers that spin while they wait.
        .With("ERL_AFLAGS", "-kernel inet_dist_use_interface {127,0,0,1} +sbwt none +sbwtdcpu none +sbwtdio none");
}
