using MassTransit;
using Serilog;
using Serilog.Extensions.Logging;

namespace Sweep.Messaging;

/// <summary>
/// The one way to the bus. The roles above it cannot tell the in-memory transport from RabbitMQ.
/// Batches and answers go through durable quorum queues, persistent and confirmed; broadcasts are transient.
/// </summary>
internal sealed class SweepBus : IAsyncDisposable
{
    public const string JobQueue = "sweep-jobs";

    /// <summary>Answers stay unacknowledged until they are on disk, so this many can share one part file.</summary>
    public const int AnswerPrefetch = 512;

    private const string AnswerQueuePrefix = "sweep-results-";
    private static readonly TimeSpan StopTime = TimeSpan.FromSeconds(2);
    private static readonly TimeSpan BroadcastLife = TimeSpan.FromSeconds(10);

    private readonly IBusControl bus;
    private readonly ILogger log;

    private SweepBus(IBusControl bus, BrokerAddress? broker, ILogger log) => (this.bus, Broker, this.log) = (bus, broker, log);

    /// <summary>How this process names itself to the others, and in the <c>worker</c> column.</summary>
    public static string ProcessName { get; } = FormattableString.Invariant($"{Environment.MachineName}:{Environment.ProcessId}");

    /// <summary>Null for the in-memory transport.</summary>
    public BrokerAddress? Broker { get; }

    /// <summary>Whether text can be an aggregator's address. It names a queue, and arrives in messages.</summary>
    public static bool IsAddress(string? text) => text is { Length: > 0 and <= 64 } && text.All(char.IsAsciiHexDigitLower);

    /// <param name="broker">The broker; null for the in-memory transport.</param>
    /// <param name="patience">How long to keep trying a broker that does not answer.</param>
    /// <param name="log">Takes MassTransit's log too.</param>
    /// <param name="cancel">Stops the attempt.</param>
    /// <exception cref="BrokerException">The broker cannot be reached, or refuses the login.</exception>
    public static async Task<SweepBus> StartAsync(BrokerAddress? broker, TimeSpan patience, ILogger log, CancellationToken cancel)
    {
        var waited = System.Diagnostics.Stopwatch.StartNew();
        for (int attempt = 0; broker is not null && await BrokerAdmin.ProbeAsync(broker, cancel) is var (trouble, mayPass); attempt++)
        {
            if (!mayPass || waited.Elapsed >= patience)
            {
                throw new BrokerException(trouble);
            }

            if (attempt % 30 == 0)
            {
                log.Warning("{Trouble:l} Trying again.", trouble);
            }

            await Task.Delay(TimeSpan.FromSeconds(1), cancel);
        }

        // The factory, unlike the container registration, starts no usage telemetry and needs no host: a short study starts sooner.
        LogContext.ConfigureCurrentLogContext(new SerilogLoggerFactory(log));
        var bus = broker is null ? Bus.Factory.CreateUsingInMemory(_ => { }) : RabbitBus.Create(broker);
        try
        {
            await bus.StartAsync(cancel);
            return new SweepBus(bus, broker, log);
        }
        catch (Exception error) when (broker is not null)
        {
            cancel.ThrowIfCancellationRequested();
            throw new BrokerException(
                $"the broker at {broker} took the login, but the next connection failed: {error.GetBaseException().Message.TrimEnd('.')}. "
                + "See the broker's log.");
        }
    }

    public Task<Endpoint> ConsumeBatchesAsync(IConsumer<JobBatch> consumer, int slots, CancellationToken cancel) => ConnectAsync(
        JobQueue,
        slots,
        endpoint => endpoint.Instance(consumer),
        rabbit =>
        {
            rabbit.ConfigureConsumeTopology = false;
            rabbit.SetQuorumQueue();
        },
        cancel);

    /// <summary>The queue outlives the aggregator, so answers wait for its return; after a month unused it is deleted.</summary>
    public Task<Endpoint> ConsumeAnswersAsync(IConsumer<BatchAnswer> consumer, string address, CancellationToken cancel) => ConnectAsync(
        AnswerQueuePrefix + address,
        AnswerPrefetch,
        endpoint =>
        {
            endpoint.ConfigureConsumeTopology = false;
            endpoint.Instance(consumer);
        },
        rabbit =>
        {
            rabbit.SetQuorumQueue();
            rabbit.SetQueueArgument("x-expires", (long)TimeSpan.FromDays(30).TotalMilliseconds);
        },
        cancel);

    /// <summary>Hands each broadcast to the listener, for every <see cref="IConsumer{T}"/> that it implements.</summary>
    public Task<Endpoint> ListenAsync(IConsumer listener, CancellationToken cancel) => ConnectAsync(
        $"sweep-listener-{Guid.NewGuid():N}",
        prefetch: 64,
        endpoint => endpoint.Instance((object)listener),
        rabbit =>
        {
            (rabbit.Durable, rabbit.AutoDelete) = (false, true);
            rabbit.SetQueueArgument("x-message-ttl", (int)BroadcastLife.TotalMilliseconds);
        },
        cancel);

    /// <summary>Completes once the broker has confirmed the batch, however long that takes.</summary>
    public Task SendAsync(JobBatch batch, CancellationToken cancel) => PersistAsync(() => bus.Publish(batch, cancel), cancel);

    /// <summary>Completes once the broker has confirmed the answer, however long that takes.</summary>
    public Task SendAsync(BatchAnswer answer, CancellationToken cancel) => PersistAsync(
        async () =>
        {
            var queue = await bus.GetSendEndpoint(new Uri($"exchange:{AnswerQueuePrefix}{answer.Run.Aggregator}"));
            await queue.Send(answer, cancel);
        },
        cancel);

    /// <summary>Tries once, and waits briefly. False if the broker has not taken the message by then.</summary>
    public async Task<bool> BroadcastAsync<T>(T message, TimeSpan patience = default)
        where T : class
    {
        // The caller stops waiting before the attempt ends: a slow broker that is given up on each time would never get a pulse.
        async Task PublishAsync()
        {
            using var limit = new CancellationTokenSource(patience > BroadcastLife ? patience : BroadcastLife);
            await bus.Publish(message, context => context.Durable = false, limit.Token);
        }

        try
        {
            await PublishAsync().WaitAsync(patience > StopTime ? patience : StopTime);
            return true;
        }
        catch (Exception error)
        {
            log.Debug(error, "A broadcast is late or lost");
            return false;
        }
    }

    /// <summary>For an aggregator that has stored all that it asked for and will not return.</summary>
    public Task DeleteAnswerQueueAsync(string address) =>
        Broker is null ? Task.CompletedTask : BrokerAdmin.DeleteQueueAsync(Broker, AnswerQueuePrefix + address);

    public async ValueTask DisposeAsync() => await StopWithinAsync(bus.StopAsync(), StopTime);

    /// <summary>
    /// A broker that is away must not keep a process from leaving: what is unacknowledged goes back when the connection drops.
    /// </summary>
    internal static async Task StopWithinAsync(Task stopping, TimeSpan limit) =>
        await stopping.WaitAsync(limit).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task<Endpoint> ConnectAsync(
        string queue,
        int prefetch,
        Action<IReceiveEndpointConfigurator> configure,
        Action<IRabbitMqReceiveEndpointConfigurator> configureRabbit,
        CancellationToken cancel)
    {
        var consuming = new Endpoint(queue, endpoint =>
        {
            (endpoint.PrefetchCount, endpoint.ConcurrentMessageLimit, endpoint.PublishFaults) = (prefetch, prefetch, false);
            if (endpoint is IRabbitMqReceiveEndpointConfigurator rabbit)
            {
                configureRabbit(rabbit);
            }

            configure(endpoint);
        });
        try
        {
            await consuming.OpenAsync(bus, cancel);
            if (Broker is { } broker)
            {
                consuming.Watch(broker, () => RabbitBus.Create(broker), log);
            }

            return consuming;
        }
        catch (Exception error) when (!cancel.IsCancellationRequested)
        {
            throw new BrokerException(
                $"the broker at {Broker} would not open the queue {queue}: {error.GetBaseException().Message.TrimEnd('.')}. "
                + "The user needs configure, write and read permissions on its virtual host.");
        }
    }

    private async Task PersistAsync(Func<Task> send, CancellationToken cancel)
    {
        for (int attempt = 0; ; attempt++)
        {
            try
            {
                // A confirmation that was under way when a connection froze never comes; sending twice is harmless.
                await send().WaitAsync(TimeSpan.FromSeconds(60), cancel);
                return;
            }
            catch (Exception error) when (!cancel.IsCancellationRequested)
            {
                if (attempt % 60 == 0)
                {
                    log.Warning("The broker did not take a message ({Reason:l}); trying again", error.GetBaseException().Message);
                }

                await Task.Delay(TimeSpan.FromSeconds(1), cancel);
            }
        }
    }
}
