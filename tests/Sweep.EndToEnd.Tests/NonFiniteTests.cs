namespace Sweep.EndToEnd.Tests;

/// <summary>JSON has no NaN or infinity, so these values are the ones that a transport could refuse.</summary>
[Collection(SharedBroker.Name)]
public sealed class NonFiniteTests(SharedBroker broker) : ToolTest
{
    [Fact]
    public Task Locally_NonFiniteOutputIsNullAndNamed() => CheckAsync();

    [BrokerFact]
    public async Task OnABroker_NonFiniteOutputIsNullAndNamed()
    {
        string url = await broker.TakeVirtualHostAsync();
        await StartWorkersAsync(url, 1);
        await CheckAsync("--broker", url);
    }

    private async Task CheckAsync(params string[] options)
    {
        var run = await RunStudyAsync(1, SampleStudies.Logarithms, options);

        run.ExpectOutput("1 ok, 2 nonfinite");
        Stored().ExpectComplete(3);
        Assert.Equal(["nonfinite", "nonfinite", "ok"], Stored().Column<string>("status"));
        Assert.Equal([null, null, 0], Stored().Column<double?>("logarithm"));
        Assert.Equal(["not finite: logarithm", "not finite: logarithm", null], Stored().Column<string?>("message"));
        Stored().ExpectAll("twice = 2*a");
    }
}
