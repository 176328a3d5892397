using MassTransit;
using RabbitMQ.Client;
using Serilog;

namespace Sweep.Messaging;

/// <summary>
/// A queue being consumed. After a lost connection MassTransit now and then sends again but never receives again, which leaves a role
/// that seems alive and is deaf. So a channel that stays closed while the broker answers is replaced, on a bus of its own.
/// </summary>
internal sealed class Endpoint(string queue, Action<IReceiveEndpointConfigurator> configure) : IAsyncDisposable
{
    private static readonly TimeSpan OpeningTime = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan ClosingTime = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan Look = TimeSpan.FromSeconds(5);

    private readonly CancellationTokenSource closing = new();
    private volatile IChannel? channel;
    private HostReceiveEndpointHandle? handle;
    private IBusControl? ownBus;

    public Task OpenAsync(IBusControl bus, CancellationToken cancel)
    {
        handle = bus.ConnectReceiveEndpoint(queue, endpoint =>
        {
            (endpoint as IRabbitMqReceiveEndpointConfigurator)?.ConfigureChannel(
                pipe => pipe.UseExecute(opened => channel = opened.Channel));
            configure(endpoint);
        });
        return handle.Ready.WaitAsync(OpeningTime, cancel);
    }

    public void Watch(BrokerAddress broker, Func<IBusControl> createBus, ILogger log) => _ = WatchAsync(broker, createBus, log);

    /// <summary>Takes no more messages, and gives those in hand a few seconds to finish.</summary>
    public async ValueTask DisposeAsync()
    {
        await closing.CancelAsync();
        await CloseAsync();
    }

    private Task CloseAsync() => SweepBus.StopWithinAsync(ownBus?.StopAsync() ?? handle?.StopAsync() ?? Task.CompletedTask, ClosingTime);

    private async Task WatchAsync(BrokerAddress broker, Func<IBusControl> createBus, ILogger log)
    {
        IChannel? suspect = null;
        while (!closing.IsCancellationRequested)
        {
            try
            {
                await Task.Delay(Look, closing.Token);

                // MassTransit gets the time between two looks to mend it.
                var dead = channel is { IsClosed: true } last && await BrokerAdmin.ProbeAsync(broker, closing.Token) is null ? last : null;
                if (dead is not null && dead == suspect && dead == channel)
                {
                    log.Information("The broker is back, and the queue {Queue:l} is opened anew", queue);
                    await CloseAsync();
                    closing.Token.ThrowIfCancellationRequested();
                    ownBus = createBus();
                    await ownBus.StartAsync(closing.Token);
                    await OpenAsync(ownBus, closing.Token);
                }

                suspect = dead;
            }
            catch (Exception error)
            {
                log.Debug(error, "The queue {Queue:l} was not opened anew", queue);
            }
        }
    }
}
