using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json.Nodes;

namespace Sweep.EndToEnd.Tests.Cluster;

[Collection(ClusterBroker.Operations)]
public sealed class AccessTests(ClusterBroker broker) : ClusterTest(broker)
{
    [BrokerFact]
    public async Task EachObstacle_IsNamed_WithoutThePassword()
    {
        using var closed = new ReservedPort();
        async Task ExpectAsync(string cause, params string[] command)
        {
            var sweep = await RunAsync(3, [.. command, "--patience", "0"]);
            sweep.ExpectError(cause);
            Assert.DoesNotContain(ClusterBroker.PasswordMark, sweep.Output + sweep.Error, StringComparison.Ordinal);
        }

        await Task.WhenAll(
            ExpectAsync("no aggregator", "submit", Folder.Write("study.yaml", SampleStudies.Squares), "--broker", Url),
            ExpectAsync("no aggregator", "status", "--broker", Url),
            ExpectAsync("refused the user name or password", "worker", "--broker", Url.Replace("@", "x@", StringComparison.Ordinal)));
        await Task.WhenAll(
            ExpectAsync("no virtual host", "cancel", "study", "--broker", Url + "-missing"),
            ExpectAsync("is unreachable", "worker", "--broker", At("amqp", closed.Number)),
            ExpectAsync("TLS certificate", "worker", "--broker", At("amqps", Broker.TlsPort)));
    }

    [BrokerFact]
    public async Task StudyOverTls_LogsJson_AndLeavesThePasswordNowhere()
    {
        using var secrets = new TemporaryFolder();
        string secure = At("amqps", Broker.TlsPort);
        string[] common = ["--ca-file", Broker.AuthorityFile, "--log-format", "json", "--verbose"];
        string[] fromFile = ["--password-file", secrets.Write("password", ClusterBroker.Password + "\n")];
        var worker = Start(["worker", "--broker", "amqps://sweep" + secure[secure.IndexOf('@')..], .. fromFile, .. common]);
        var aggregator = await ReadyAsync(Start(["aggregator", "--broker", secure, "--root", "results", "--listen", "0", .. common]));

        var submit = await RunAsync(
            1, ["submit", Folder.Write("study.yaml", SampleStudies.Logarithms), "--broker", secure, "--wait", .. common]);
        await Task.WhenAll(StopAsync(worker), StopAsync(aggregator));

        Stored().ExpectComplete(3);
        ChildProcess[] roles = [worker, aggregator, submit];
        var events = roles.SelectMany(role => role.Error.Split('\n', StringSplitOptions.RemoveEmptyEntries))
            .Select(line => JsonNode.Parse(line)!).ToList();
        Assert.All(events, line => Assert.All(["time", "level", "message"], (string field) => Assert.NotNull(line[field])));
        Assert.Contains(events, line => (string?)line["study"] == "study" && (int?)line["job"] == 0
            && (string?)line["worker"] == Stored().Column<string>("worker")[0]);
        var written = Directory.GetFiles(Folder.Root, "*", SearchOption.AllDirectories).Select(File.ReadAllText)
            .Concat(roles.Select(role => role.Output + role.Error))
            .Concat(DuckDb.Column<string>($"select stored::varchar from {Stored().Rows} as stored"));
        Assert.All(written, text => Assert.DoesNotContain(ClusterBroker.PasswordMark, text, StringComparison.Ordinal));
    }

    [BrokerFact]
    public async Task CertificateForAnotherName_IsRefused()
    {
        using var certificate = Broker.Authority.Issue(rightName: false);
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        var worker = WorkerAt(listener);

        Assert.False(await IsSpokenToAsync(listener, certificate));
        await worker.ExpectExitAsync(3);
        worker.ExpectError("TLS certificate");
    }

    /// <summary>The login probe reaches the real broker, and only the bus's own connection meets the test's certificate.</summary>
    [BrokerTheory]
    [InlineData(true, true)]
    [InlineData(true, false)]
    [InlineData(false, true)]
    public async Task Bus_ChecksTheCertificateItself(bool rightAuthority, bool rightName)
    {
        using var stranger = new TestAuthority();
        using var certificate = (rightAuthority ? Broker.Authority : stranger).Issue(rightName);
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        WorkerAt(listener);
        using var probe = await AcceptAsync(listener);
        using var real = new TcpClient();
        await real.ConnectAsync(IPAddress.Loopback, Broker.TlsPort);
        _ = Task.WhenAny(probe.GetStream().CopyToAsync(real.GetStream()), real.GetStream().CopyToAsync(probe.GetStream()));

        Assert.Equal(rightAuthority && rightName, await IsSpokenToAsync(listener, certificate));
    }

    private static Task<TcpClient> AcceptAsync(TcpListener listener) => listener.AcceptTcpClientAsync().WaitAsync(TimeSpan.FromMinutes(1));

    /// <summary>Whether the next client sends anything once it has seen the certificate.</summary>
    private static async Task<bool> IsSpokenToAsync(TcpListener listener, X509Certificate2 certificate)
    {
        using var client = await AcceptAsync(listener);
        await using var stream = new SslStream(client.GetStream());
        try
        {
            var context = SslStreamCertificateContext.Create(certificate, null, offline: true);
            await stream.AuthenticateAsServerAsync(new SslServerAuthenticationOptions { ServerCertificateContext = context });
            return await stream.ReadAsync(new byte[1]) > 0;
        }
        catch (Exception error) when (error is IOException or AuthenticationException)
        {
            return false;
        }
    }

    private ChildProcess WorkerAt(TcpListener listener)
    {
        listener.Start();
        return Start("worker", "--broker", At("amqps", ((IPEndPoint)listener.LocalEndpoint).Port), "--ca-file", Broker.AuthorityFile);
    }

    private string At(string scheme, int port) =>
        scheme + Url["amqp".Length..].Replace($":{Broker.Port}/", $":{port}/", StringComparison.Ordinal);
}
