using System.CommandLine;
using Sweep.Soak;

var seed = new Option<int>("--seed") { Description = "Chooses studies and faults.", DefaultValueFactory = _ => Random.Shared.Next() };
var minutes = new Option<double>("--minutes") { Description = "How long the faults go on.", DefaultValueFactory = _ => 10 };
var command = new RootCommand("Runs studies on a private cluster under random faults, and checks every result.") { seed, minutes };
command.SetAction(async (parsed, cancel) =>
{
    Journal.Say($"seed {parsed.GetValue(seed)}");
    await using var broker = await PrivateBroker.StartAsync(1, "consumer_timeout = 15000");
    var cluster = new TrialCluster { Broker = broker.TakeVirtualHost() };
    try
    {
        using var soak = new SoakRun(cluster, broker, new Random(parsed.GetValue(seed)));
        await soak.RunAsync(TimeSpan.FromMinutes(parsed.GetValue(minutes)), cancel);
    }
    catch (Exception error)
    {
        await cluster.StopAllAsync();
        cluster.Folder.Write("processes.log", string.Join("\n\n", cluster.Started));
        Journal.Say($"FAILED: {error.Message}\nThe results and processes.log are kept in {cluster.Folder.Root}.");
        return 1;
    }

    await cluster.DisposeAsync();
    return 0;
});
return await command.Parse(args).InvokeAsync(new InvocationConfiguration { ProcessTerminationTimeout = TimeSpan.FromMinutes(1) });
