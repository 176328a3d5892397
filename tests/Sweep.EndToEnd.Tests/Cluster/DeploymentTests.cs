using System.Globalization;
using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace Sweep.EndToEnd.Tests.Cluster;

/// <summary>Runs the shipped command lines as plain processes. Only hosts, ports and mounted paths are rewritten.</summary>
[Collection(ClusterBroker.Operations)]
public sealed class DeploymentTests(ClusterBroker broker) : ClusterTest(broker)
{
    [BrokerFact]
    public async Task Compose_SolvesItsStudy()
    {
        var services = Documents("compose.yaml").Single()["services"];
        ChildProcess Up(string name)
        {
            var variables = (YamlMappingNode)services[name]["<<"]["environment"];
            return StartContainer(services[name]["command"], variables.Select(pair => ($"{pair.Key}", $"{pair.Value}")));
        }

        await using ChildProcess aggregator = Up("aggregator"), first = Up("worker"), second = Up("worker"),
            coordinator = Up("coordinator");

        await coordinator.ExpectExitAsync(0);
        Stored("results/source-distance").ExpectComplete(3 * 17);
        var check = new Uri(Words(services["aggregator"]["healthcheck"]["test"]).Last());
        await AwaitMetricAsync(aggregator, "sweep_workers 2\n");
        Assert.Equal("ok\n", (await FetchAsync(aggregator, check.AbsolutePath)).Body);
        Assert.Contains($"0.0.0.0:{check.Port}", Words(services["aggregator"]["command"]));
        await Task.WhenAll(StopAsync(aggregator), StopAsync(first), StopAsync(second));
    }

    [Fact]
    public void Compose_PublishesOnLoopback_AndMountsWhatExists()
    {
        var services = ((YamlMappingNode)Documents("compose.yaml").Single()["services"]).Children.Values.Cast<YamlMappingNode>().ToList();
        string[] All(string key) =>
            [.. services.Where(service => service.Children.ContainsKey(key)).SelectMany(service => Words(service[key]))];

        Assert.All(All("ports"), port => Assert.StartsWith("127.0.0.1:", port, StringComparison.Ordinal));
        Assert.All(
            All("volumes").Select(WithDefaults).Where(mount => mount.StartsWith('.')),
            mount => Assert.True(Path.Exists(Path.Combine(Repository.Root, mount.Split(':')[0])), mount));
    }

    [Fact]
    public void BrokerConfiguration_AllowsLongJobsAndLargeAnswers()
    {
        string text = File.ReadAllText(Path.Combine(Repository.Root, "deploy/rabbitmq/rabbitmq.conf"));
        long Setting(string key) => long.Parse(Regex.Match(text, $@"(?m)^{key} = (\d+)$").Groups[1].Value, CultureInfo.InvariantCulture);

        Assert.True(TimeSpan.FromMilliseconds(Setting("consumer_timeout")) > TimeSpan.FromHours(12));
        Assert.True(Setting("max_message_size") >= 128 << 20);
    }

    [BrokerTheory]
    [InlineData("aggregator")]
    [InlineData("worker")]
    public async Task KubernetesCommand_StartsItsRole(string role)
    {
        var container = Documents($"deploy/kubernetes/{role}.yaml").Last()["spec"]["template"]["spec"]["containers"][0];
        var variables = ((YamlSequenceNode)container["env"]).Select(variable => ($"{variable["name"]}", $"{variable["value"]}"));

        await using var pod = StartContainer(container["args"], variables);

        await StopAsync(await ReadyAsync(pod));
    }

    [BrokerFact]
    public async Task SlurmScript_StartsAWorker()
    {
        // This stand-in for srun drops its own options and runs the task.
        string srun = Folder.Write("bin/srun", "#!/bin/sh\nwhile [ \"${1#-}\" != \"$1\" ]; do shift; done\nexec \"$@\"\n");
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(srun, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        File.CreateSymbolicLink(Folder["bin/sweep"], Repository.Tool);
        var launch = Here.With("PATH", $"{Folder["bin"]}:{Environment.GetEnvironmentVariable("PATH")}")
            .With("SWEEP_BROKER", Url).With("SLURM_CPUS_PER_TASK", "3");

        await using var task = new ChildProcess(
            "bash", [Path.Combine(Repository.Root, "deploy/slurm/workers.sbatch")], SweepTool.Isolated(launch));

        await StopAsync(await SaysAsync(task, "is ready with 3 slots"));
    }

    private static IEnumerable<YamlNode> Documents(string file)
    {
        var stream = new YamlStream();
        stream.Load(new Parser(new StringReader(File.ReadAllText(Path.Combine(Repository.Root, file)))));
        return stream.Documents.Select(document => document.RootNode);
    }

    private static IEnumerable<string> Words(YamlNode list) => ((YamlSequenceNode)list).Select(word => $"{word}");

    private static string WithDefaults(string word) => Regex.Replace(word, @"\$\{\w+:-([^}]*)\}", "$1");

    private ChildProcess StartContainer(YamlNode command, IEnumerable<(string Name, string Value)> variables)
    {
        string Local(string word) => word switch
        {
            "0.0.0.0:8080" => "127.0.0.1:0",
            _ when word.StartsWith("amqp://", StringComparison.Ordinal) => Regex.Replace(word, "@[^/]+", $"@127.0.0.1:{Broker.Port}"),
            _ when word.StartsWith("/studies/", StringComparison.Ordinal) => Path.Join(Repository.Root, word),
            ['/', .. var mounted] => Folder[mounted],
            _ => word,
        };

        var launch = variables.Aggregate(Here, (known, variable) => known.With(variable.Name, Local(variable.Value)));
        if (launch.Variables["SWEEP_PASSWORD_FILE"] is { } secret && !File.Exists(secret))
        {
            Folder.Write(secret, ClusterBroker.Password);
        }

        return SweepTool.Start(launch, [.. Words(command).Select(WithDefaults).Select(Local)]);
    }
}
