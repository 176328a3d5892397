using System.Net.Security;
using System.Security.Authentication;
using MassTransit;

namespace Sweep.Messaging;

/// <summary>How a bus reaches RabbitMQ: its login, its TLS and its exchanges.</summary>
internal static class RabbitBus
{
    public static IBusControl Create(BrokerAddress broker) => Bus.Factory.CreateUsingRabbitMq(rabbit => Configure(rabbit, broker));

    private static void Configure(IRabbitMqBusFactoryConfigurator rabbit, BrokerAddress broker)
    {
        rabbit.Host(broker.Host, broker.Port, broker.VirtualHost, "sweep", host =>
        {
            host.Username(broker.User);
            host.Password(broker.Password);
            host.PublisherConfirmation = true;
            host.Heartbeat(TimeSpan.FromSeconds(10));
            host.MaxMessageSize(128 << 20);
            if (broker.UsesTls)
            {
                host.UseSsl(tls =>
                {
                    // MassTransit's defaults allow chain errors, that is, any self-signed certificate.
                    tls.EnforcePolicyErrors(SslPolicyErrors.RemoteCertificateChainErrors | SslPolicyErrors.RemoteCertificateNameMismatch
                        | SslPolicyErrors.RemoteCertificateNotAvailable);
                    (tls.ServerName, tls.Protocol) = (broker.Host, SslProtocols.None);
                    tls.CertificateValidationCallback = BrokerTrust.For(broker.Authorities);
                });
            }
        });

        // The coordinator declares the queue too, so that batches wait there for the first worker. BindQueue binds only the
        // exchange that it names, so batches must be published to that one.
        rabbit.Message<JobBatch>(message => message.SetEntityName(SweepBus.JobQueue));
        rabbit.Publish<JobBatch>(
            topology => topology.BindQueue(SweepBus.JobQueue, SweepBus.JobQueue, queue => queue.SetQuorumQueue()));
        KeepExchange<JobBatch>(rabbit);
        KeepExchange<RollCall>(rabbit);
        KeepExchange<WorkerPulse>(rabbit);
        KeepExchange<AggregatorPulse>(rabbit);
        KeepExchange<RunsEnded>(rabbit);
        KeepExchange<Submission>(rabbit);
        KeepExchange<Receipt>(rabbit);
        KeepExchange<Cancellation>(rabbit);
    }

    /// <summary>MassTransit takes an internal type for a temporary one, whose exchange would vanish with its last listener.</summary>
    private static void KeepExchange<T>(IRabbitMqBusFactoryConfigurator rabbit)
        where T : class => rabbit.Publish<T>(exchange => (exchange.Durable, exchange.AutoDelete) = (true, false));
}
