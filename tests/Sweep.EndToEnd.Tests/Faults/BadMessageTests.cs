using System.Text;
using System.Text.Json.Nodes;
using RabbitMQ.Client;
using Xunit.Abstractions;

namespace Sweep.EndToEnd.Tests.Faults;

public sealed class BadMessageTests(SharedBrokerFaultTest.Share share, ITestOutputHelper output) : SharedBrokerFaultTest(share, output)
{
    private const string JobQueue = "sweep-jobs";

    /// <summary>The bad messages are true ones, taken off the queues and spoiled.</summary>
    [BrokerFact]
    public async Task MalformedMessages_AreSetAsideAndHarmNothing()
    {
        await using var connection = await new ConnectionFactory { Uri = new Uri(Cluster.Broker) }.CreateConnectionAsync();
        await using var channel = await connection.CreateChannelAsync();
        var first = Cluster.StartRun(Study);
        await WaitForMessagesAsync(connection, JobQueue, 2, first);
        await KillAsync(first);

        string batch = await TakeAsync(channel, JobQueue);
        string[] batches =
        [
            "not JSON",
            Spoil(batch, message => message.Clear()),
            Spoil(batch, message => message["points"] = "AAAA"),
            Spoil(batch, message => message["model"] = "{"),
            Spoil(batch, message => message["run"]["aggregator"] = "../x"),
        ];
        await PublishAsync(channel, JobQueue, [.. batches, batch]);
        var worker = Cluster.StartWorker();

        string answerQueue = $"sweep-results-{JsonNode.Parse(batch)["message"]["run"]["aggregator"]}";
        string answer = await TakeAsync(channel, answerQueue);
        string[] answers =
        [
            "not JSON",
            Spoil(answer, message => message.Clear()),
            Spoil(answer, message => message["results"] = "AAAA"),
            Spoil(answer, message => message["results"] = Rename((string)message["results"], "wave", "../w")),
        ];
        await PublishAsync(channel, answerQueue, [.. answers, Spoil(answer, message => message["run"]["study"] = "../x")]);

        var second = Cluster.StartRun(Study);
        await WaitForMessagesAsync(connection, JobQueue + "_error", batches.Length, worker);
        await WaitForMessagesAsync(connection, answerQueue + "_error", answers.Length, second);
        await FinishAsync(second);
        Assert.Equal([Stored.Folder], Directory.GetFileSystemEntries(Cluster.Folder["results"]));
    }

    [BrokerFact]
    public async Task StudyNamedLikeAPath_IsStoredInsideTheRoot()
    {
        File.AppendAllText(Cluster.Folder["study.yaml"], "name: ../x\n");
        Cluster.Wake();
        Cluster.StartWorker();
        await StartAggregatorAsync();

        await Cluster.Submit(Study, "--wait").ExpectExitAsync(0);

        string results = Assert.Single(Directory.GetFiles(Cluster.Folder.Root, "results.parquet", SearchOption.AllDirectories));
        var stored = new StoredStudy(Path.GetDirectoryName(results));
        Assert.Equal(Cluster.Folder["results"], Path.GetDirectoryName(stored.Folder));
        Assert.False(Path.Exists(Cluster.Folder["x"]));
        stored.ExpectSameAs(await Cluster.RunQuietlyAsync(Study));
    }

    private static string Spoil(string envelope, Action<JsonObject> change)
    {
        var copy = JsonNode.Parse(envelope);
        change(copy["message"].AsObject());
        return copy.ToJsonString();
    }

    private static string Rename(string base64, string from, string to) => Convert.ToBase64String(
        Encoding.Latin1.GetBytes(Encoding.Latin1.GetString(Convert.FromBase64String(base64)).Replace(from, to, StringComparison.Ordinal)));

    private static async Task<string> TakeAsync(IChannel channel, string queue)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        BasicGetResult taken;
        while ((taken = await channel.BasicGetAsync(queue, autoAck: true)) is null)
        {
            await Task.Delay(100, patience.Token);
        }

        return Encoding.UTF8.GetString(taken.Body.Span);
    }

    private static async Task PublishAsync(IChannel channel, string queue, string[] bodies)
    {
        var properties = new BasicProperties { ContentType = "application/vnd.masstransit+json" };
        foreach (string body in bodies)
        {
            await channel.BasicPublishAsync("", queue, mandatory: false, properties, Encoding.UTF8.GetBytes(body));
        }
    }

    private static async Task WaitForMessagesAsync(IConnection connection, string queue, int count, ChildProcess sender)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        for (uint found = 0; found != count; await Task.Delay(200))
        {
            Assert.False(sender.HasExited || patience.IsCancellationRequested, $"{queue} has {found} messages, not {count}.");
            await using var channel = await connection.CreateChannelAsync();
            try
            {
                found = await channel.MessageCountAsync(queue);
            }
            catch (RabbitMQ.Client.Exceptions.OperationInterruptedException)
            {
                // The queue comes with its first message.
            }
        }
    }
}
