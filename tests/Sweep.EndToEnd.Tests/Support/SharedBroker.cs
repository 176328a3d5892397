namespace Sweep.EndToEnd.Tests;

/// <summary>One broker for all the classes of its collection, started when a test first asks for it.</summary>
public sealed class SharedBroker : IAsyncLifetime
{
    public const string Name = "Shared broker";

    /// <summary>One for each test that uses the broker.</summary>
    private const int VirtualHosts = 20;

    private readonly Lazy<Task<PrivateBroker>> broker = new(() => PrivateBroker.StartAsync(VirtualHosts));

    /// <summary>Why broker tests are skipped; null if they run. In CI they always run, and fail if RabbitMQ is missing.</summary>
    public static string? SkipReason => PrivateBroker.IsInstalled || Environment.GetEnvironmentVariable("CI") is { Length: > 0 }
        ? null
        : "RabbitMQ is not installed. tests/run installs it.";

    public async Task<string> TakeVirtualHostAsync() => (await broker.Value).TakeVirtualHost();

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (broker is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            await (await broker.Value).DisposeAsync();
        }
    }
}

[CollectionDefinition(SharedBroker.Name)]
public sealed class SharedBrokerUsers : ICollectionFixture<SharedBroker>;

public sealed class BrokerFactAttribute : FactAttribute
{
    public BrokerFactAttribute() => Skip = SharedBroker.SkipReason;
}

public sealed class BrokerTheoryAttribute : TheoryAttribute
{
    public BrokerTheoryAttribute() => Skip = SharedBroker.SkipReason;
}
