using System.Diagnostics;

namespace Sweep.Soak;

/// <summary>Keeps a cluster at work and strikes it every few seconds. Faults overlap, but one loop starts and ends them all.</summary>
internal sealed class SoakRun : IDisposable
{
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan FinishingTime = TimeSpan.FromMinutes(5);

    private readonly TrialCluster cluster;
    private readonly PrivateBroker broker;
    private readonly Random random;
    private readonly Role[] workers, services, all;
    private readonly StudyLane[] lanes;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly PriorityQueue<Action, TimeSpan> cures = new();
    private Task restarting = Task.CompletedTask;
    private int faults;

    public SoakRun(TrialCluster cluster, PrivateBroker broker, Random random)
    {
        (this.cluster, this.broker, this.random) = (cluster, broker, random);
        Role Worker(int slots) => new($"worker{slots}", cluster.Broker, url => cluster.StartWorker(slots, url));
        workers = [Worker(1), Worker(2), Worker(3)];
        services = [.. workers, new Role("aggregator", cluster.Broker, cluster.StartAggregator)];
        StudyLane Lane(string name, bool submits) => new(cluster, name, submits, new Random(random.Next()));
        lanes = [Lane("submit1", submits: true), Lane("submit2", submits: true), Lane("run", submits: false)];
        all = [.. services, .. lanes.Select(lane => lane.Client)];
    }

    public async Task RunAsync(TimeSpan length, CancellationToken cancel)
    {
        try
        {
            await StrikeAndFinishAsync(length, cancel);
        }
        finally
        {
            await restarting;
        }

        await ExpectNoDeafWorkerAsync();
        Journal.Say($"passed: {lanes.Sum(lane => lane.Studies)} studies, {lanes.Sum(lane => lane.Jobs)} jobs, {faults} faults");
    }

    public void Dispose() => Array.ForEach(all, role => role.Dispose());

    private async Task StrikeAndFinishAsync(TimeSpan length, CancellationToken cancel)
    {
        var nextFault = TimeSpan.FromSeconds(10);
        while (clock.Elapsed < length || cures.Count > 0 || !restarting.IsCompleted || lanes.Any(lane => lane.Study is not null))
        {
            await Task.Delay(Tick, cancel);
            if (clock.Elapsed > length + FinishingTime)
            {
                var unfinished = lanes.Select(lane => lane.Study).OfType<string>();
                throw new CheckFailedException($"Still unfinished: {string.Join(", ", unfinished)}.");
            }

            while (cures.TryPeek(out _, out var due) && due < clock.Elapsed)
            {
                cures.Dequeue()();
            }

            if (clock.Elapsed > nextFault && clock.Elapsed < length)
            {
                await StrikeAsync();
                nextFault = clock.Elapsed + TimeSpan.FromSeconds(random.Next(2, 12));
            }

            if (restarting.IsCompleted)
            {
                await restarting;
                await TendAsync(mayBegin: clock.Elapsed < length);
            }
        }
    }

    private async Task TendAsync(bool mayBegin)
    {
        foreach (var service in services.Where(role => !role.IsAfflicted))
        {
            await service.TendAsync();
        }

        foreach (var lane in lanes.Where(lane => !lane.Client.IsAfflicted))
        {
            await lane.TendAsync(mayBegin);
        }
    }

    private async Task StrikeAsync()
    {
        // Drawn before anything is looked at, so that a seed gives the same faults however the timing falls.
        var (role, kind, seconds) = (all[random.Next(all.Length)], random.Next(16), random.Next(1, 35));
        if (role.IsAfflicted || role.Process is not { HasExited: false })
        {
            return;
        }

        faults++;
        switch (kind)
        {
            case < 4:
                Afflict(role, "is killed", seconds / 8, () => role.Send(Signal.Kill), () => { });
                break;
            case < 6:
                Afflict(role, "is terminated", seconds / 8, () => role.Send(Signal.Terminate), () => { });
                break;
            case < 8:
                Afflict(role, "is frozen", seconds, () => role.Send(Signal.Stop), () => role.Send(Signal.Continue));
                break;
            case < 11:
                Afflict(role, "is cut off", seconds / 2, role.Network.Cut, role.Network.Restore);
                break;
            case < 13:
                Afflict(role, "is unheard, then cut off", seconds / 2, role.Network.Withhold, () =>
                {
                    role.Network.Cut();
                    role.Network.Restore();
                });
                break;
            case 13:
                var stranger = cluster.StartWorker(revision: 2);
                Journal.Say($"a worker of another revision joins for {seconds} s");
                cures.Enqueue(() => _ = stranger.DisposeAsync().AsTask(), clock.Elapsed + TimeSpan.FromSeconds(seconds));
                break;
            case 14:
                await TruncatePartAsync(lanes[^1]);
                break;
            default:
                Journal.Say("the broker is killed");
                await restarting;
                restarting = broker.RestartAsync();
                break;
        }
    }

    private void Afflict(Role role, string what, int seconds, Action strike, Action cure)
    {
        Journal.Say($"{role.Name} (process {role.Process.Id}) {what} for {seconds} s");
        role.IsAfflicted = true;
        strike();
        cures.Enqueue(cure + (() => role.IsAfflicted = false), clock.Elapsed + TimeSpan.FromSeconds(seconds));
    }

    private async Task TruncatePartAsync(StudyLane lane)
    {
        if (lane.Client.Process is not { HasExited: false } writer)
        {
            return;
        }

        lane.Client.Send(Signal.Kill);
        if (await writer.WaitForExitAsync() == 137 && cluster.Stored(lane.Study) is { HasParts: true } stored)
        {
            using var part = File.OpenWrite(Directory.GetFiles(Path.Combine(stored.Folder, "parts"))[0]);
            part.SetLength(part.Length / 2);
        }

        Journal.Say($"{lane.Client.Name} is killed, and a part of {lane.Study} cut short if it has one");
    }

    /// <summary>Jobs that never end fill every slot that still takes work.</summary>
    private async Task ExpectNoDeafWorkerAsync()
    {
        await TendAsync(mayBegin: false);
        cluster.WriteStudy("last", 20, "3600");
        var run = cluster.StartRun("last");
        foreach (var worker in workers)
        {
            await run.WaitUntilAsync(
                () => Enumerable.Range(0, 20).Any(job => cluster.Attempts("last", job).Contains(worker.Process.Id)),
                $"a job taken by {worker.Name} (process {worker.Process.Id})");
        }
    }
}
