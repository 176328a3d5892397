using System.Security.Authentication;
using RabbitMQ.Client;
using RabbitMQ.Client.Exceptions;

namespace Sweep.Messaging;

/// <summary>The two things that MassTransit does not do: say plainly why a login fails, and delete a queue.</summary>
internal static class BrokerAdmin
{
    private static readonly TimeSpan LoginTime = TimeSpan.FromSeconds(8);

    /// <summary>Logs in and out. Returns null if all is well; otherwise the trouble, and whether waiting may cure it.</summary>
    public static async Task<(string Trouble, bool MayPass)?> ProbeAsync(BrokerAddress broker, CancellationToken cancel)
    {
        try
        {
            await using var connection = await ConnectAsync(broker, cancel);
            try
            {
                // The client does not wait for the broker to accept the virtual host; only a further round trip shows a refusal.
                await using var channel = await connection.CreateChannelAsync(cancellationToken: cancel).WaitAsync(LoginTime, cancel);
            }
            catch (Exception) when (connection.CloseReason is { } reason)
            {
                throw new OperationInterruptedException(reason);
            }

            await connection.CloseAsync(cancel);
            return null;
        }
        catch (Exception error)
        {
            // The client reports a cancellation as an unreachable broker.
            cancel.ThrowIfCancellationRequested();
            var causes = Causes(error).ToList();
            return causes.Exists(cause => cause is AuthenticationFailureException)
                ? ($"the broker at {broker} refused the user name or password. "
                    + "Check them; in a URL, write @ : / ? # % as %40 %3A %2F %3F %23 %25.", false)
                : causes.Exists(cause => cause is OperationInterruptedException { ShutdownReason.ReplyCode: 530 or 403 })
                ? ($"the broker at {broker} has no virtual host `{broker.VirtualHost}` that this user may use. "
                    + "Create it, or grant permissions.", false)
                : causes.Find(cause => cause is AuthenticationException) is { } tls
                ? ($"the TLS certificate of the broker at {broker} was not accepted: {tls.Message} "
                    + "Check the host name and --ca-file.", false)
                : ($"the broker at {broker} is unreachable: {causes[^1].Message.TrimEnd('.')}. "
                    + "Check the host and port, and that RabbitMQ runs.", true);
        }
    }

    /// <summary>Deletes a queue with the exchange that feeds it. A failure is no loss, since the queue expires by itself.</summary>
    public static async Task DeleteQueueAsync(BrokerAddress broker, string name)
    {
        try
        {
            await using var connection = await ConnectAsync(broker, CancellationToken.None);
            await using var channel = await connection.CreateChannelAsync();
            await channel.QueueDeleteAsync(name);
            await channel.ExchangeDeleteAsync(name);
        }
        catch (Exception error) when (error is RabbitMQClientException or IOException or OperationCanceledException or TimeoutException)
        {
        }
    }

    private static Task<IConnection> ConnectAsync(BrokerAddress broker, CancellationToken cancel) => new ConnectionFactory
    {
        HostName = broker.Host,
        Port = broker.Port,
        VirtualHost = broker.VirtualHost,
        UserName = broker.User,
        Password = broker.Password,
        AutomaticRecoveryEnabled = false,
        RequestedConnectionTimeout = LoginTime,
        Ssl = new SslOption(broker.Host, enabled: broker.UsesTls) { CertificateValidationCallback = BrokerTrust.For(broker.Authorities) },
    }.CreateConnectionAsync(cancel).WaitAsync(LoginTime, cancel);

    private static IEnumerable<Exception> Causes(Exception? error) => error is null ? [] : Causes(error.InnerException).Prepend(error);
}
