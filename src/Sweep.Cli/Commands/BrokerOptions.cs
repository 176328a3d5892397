using System.CommandLine;
using Sweep.Messaging;

namespace Sweep.Cli.Commands;

/// <summary>The options that name a broker.</summary>
internal sealed class BrokerOptions
{
    private const string Variable = "SWEEP_BROKER";

    private readonly Option<string> broker = new("--broker")
    {
        Description = $"RabbitMQ, as amqp://user:password@host:port/vhost or amqps://... Default: ${Variable}.",
        HelpName = "URL",
    };

    public IEnumerable<Option> All => [broker];

    /// <summary>The broker, or null if none is named.</summary>
    public BrokerAddress? Find(Call call)
    {
        string? url = call.Get(broker) ?? Environment.GetEnvironmentVariable(Variable);
        try
        {
            return string.IsNullOrWhiteSpace(url) ? null : BrokerAddress.Parse(url);
        }
        catch (FormatException error)
        {
            throw new UsageException(error.Message);
        }
    }

    public BrokerAddress Require(Call call) => Find(call) ?? throw new UsageException($"no broker is named. Give --broker URL, or set {Variable}.");
}
