namespace Sweep.Soak;

/// <summary>Runs one random study after another, and compares each with a quiet run.</summary>
internal sealed class StudyLane
{
    private readonly TrialCluster cluster;
    private readonly Random random;
    private readonly string name;
    private int jobs, deadly;

    /// <param name="cluster">The cluster.</param>
    /// <param name="name">The start of its studies' names.</param>
    /// <param name="submits">Whether they go to the aggregator; otherwise to <c>run --broker</c>.</param>
    /// <param name="random">Chooses the studies.</param>
    public StudyLane(TrialCluster cluster, string name, bool submits, Random random)
    {
        (this.cluster, this.name, this.random) = (cluster, name, random);
        Client = new Role(
            name,
            cluster.Broker,
            url => submits ? cluster.Start("submit", $"{Study}.yaml", "--wait", "--broker", url) : cluster.StartRun(Study, url));
    }

    public Role Client { get; }

    /// <summary>The study under way; null between two.</summary>
    public string Study { get; private set; }

    public int Studies { get; private set; }

    public long Jobs { get; private set; }

    public async Task TendAsync(bool mayBegin)
    {
        if (Study is null && mayBegin)
        {
            Begin();
        }

        if (Study is not null && await Client.TendAsync(0, 1))
        {
            var stored = cluster.Stored(Study);
            stored.ExpectAll($"status = if(job = {deadly}, 'crashed', 'ok')");
            stored.ExpectSameAs(await cluster.RunQuietlyAsync(Study), where: $"job <> {deadly}");
            Journal.Say($"{Study} is right: {jobs} jobs{(deadly < 0 ? "" : ", one of them deadly")}");
            (Study, Studies, Jobs) = (null, Studies + 1, Jobs + jobs);
        }
    }

    /// <summary>Each has one slow job, which may outlast the broker's consumer timeout.</summary>
    private void Begin()
    {
        (Study, jobs) = ($"{name}-{Studies + 1}", random.Next(30, 600));
        deadly = random.Next(6) == 0 ? random.Next(jobs) : -1;
        int slow = random.Next(jobs);
        string seconds = $"if(a == {slow}, {(slow == deadly ? 0 : random.Next(20))}, {random.Next(5, 40)} / {jobs})";
        cluster.WriteStudy(Study, jobs, seconds, $"kill: a == {deadly}", $"samples: {random.Next(1, 200)}");
    }
}
