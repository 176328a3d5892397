using Sweep.Coordinator;
using Sweep.Messaging;

namespace Sweep.Runner.Tests;

public sealed class JobLedgerTests
{
    private static readonly RunId Run = new("a1", "study", "id", 1);
    private readonly Clock clock = new();
    private readonly HashSet<long> answered = [];
    private readonly WorkerRoster roster;
    private readonly BatchSizer sizer = new(columns: 8);
    private readonly List<long> crashed = [];
    private JobLedger ledger;

    public JobLedgerTests() => roster = new WorkerRoster(clock);

    [Fact]
    public void Batches_GrowForCheapJobsAndShrinkAtOnceForDearOnes()
    {
        Open(jobs: 1_000_000);
        var sizes = new List<int>();
        foreach (double cost in new[] { 1e-4, 1e-4, 1e-4, 1e-4, 1e-4, 2, 2 })
        {
            var lease = ledger.Next(window: 4);
            sizes.Add(lease.Jobs.Length);
            Answer(lease, cost < 1 ? lease.Jobs.Length : 1, cost);
        }

        Assert.Equal([1, 16, 256, 4096, 5000, 5000, 1], sizes);
    }

    [Fact]
    public void JobThatKillsWorkers_AloneIsCondemnedAfterFiveDeliveries()
    {
        Open(jobs: 200, batchSize: 50);
        int deliveries = 0;
        while (deliveries < 10 && ledger.Next(window: 1) is { } lease)
        {
            if (!lease.Jobs.Contains(77))
            {
                Answer(lease, lease.Jobs.Length, 0.01);
                continue;
            }

            deliveries++;
            Pulse(Guid.NewGuid(), lease);
            Redeliver(lease);
            Pass(seconds: 7);
        }

        Assert.Equal([77], crashed);
        Assert.Equal(5, deliveries);
        Assert.Equal(199, answered.Count);
    }

    [Fact]
    public void RedeliveredBatchThatAWorkerStillHolds_IsNeitherSentAgainNorBlamed()
    {
        Open(jobs: 1);
        var (lease, worker) = (ledger.Next(window: 2), Guid.NewGuid());
        for (int restart = 0; restart < 20; restart++)
        {
            Redeliver(lease);
            Pass(seconds: 10, each: () => Pulse(worker, lease));
        }

        Assert.Null(ledger.Next(window: 2));
        Assert.Empty(crashed);
    }

    [Fact]
    public void WhileTheBrokerIsAway_NoWorkerIsTakenForDead()
    {
        Open(jobs: 1);
        Pulse(Guid.NewGuid(), ledger.Next(window: 2));
        ledger.Review(roster.Living());
        clock.Now += TimeSpan.FromHours(1);
        ledger.Review(roster.Living());
        Pass(seconds: 10);
        Assert.Null(ledger.Next(window: 2));

        Pass(seconds: 10);
        Assert.Equal([0], ledger.Next(window: 2).Jobs);
    }

    [Fact]
    public void BatchThatTheBrokerLost_IsSentAgainOnlyOnceAWorkerIsIdle()
    {
        Open(jobs: 1);
        ledger.Next(window: 2);
        Pass(seconds: 1000);
        Assert.Null(ledger.Next(window: 2));

        Pass(seconds: 1, each: () => roster.Hear(new WorkerPulse(Guid.NewGuid(), "w", 1, [], TimeSpan.FromMinutes(1), [])));
        Assert.Equal(0, ledger.Next(window: 2).Deaths);
    }

    [Fact]
    public void JobsBehindALongOne_AreFreedBeforeItEnds()
    {
        Open(jobs: 10, batchSize: 10);
        var lease = ledger.Next(window: 1);
        Pass(seconds: 1, each: () => Pulse(Guid.NewGuid(), lease, lastJob: 3));

        Assert.Equal([4, 5, 6], ledger.Next(window: 2).Jobs);
    }

    [Fact]
    public void JobInHandFromAnEarlierRun_IsAwaitedAndNotSentAgain()
    {
        Open(jobs: 3);
        var held = Guid.NewGuid();
        ledger.Adopt(held, job: 1);
        Assert.Equal([0, 2], new[] { ledger.Next(window: 9), ledger.Next(window: 9) }.SelectMany(lease => lease.Jobs));
        Assert.Null(ledger.Next(window: 9));

        ledger.Settle(new BatchAnswer(held, Run, "w", BatchOutcome.Worked), rows: 0);
        Assert.Equal([1], ledger.Next(window: 9).Jobs);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void UnderRandomFaults_EveryJobIsAnswered(int seed)
    {
        Open(jobs: 5000);
        var (random, underWay) = (new Random(seed), new List<Lease>());
        for (int step = 0; step < 100_000 && answered.Count < 5000; step++)
        {
            for (Lease next; (next = ledger.Next(window: 6)) is not null;)
            {
                underWay.Add(next);
            }

            if (underWay.Count == 0)
            {
                Pass(seconds: 20, each: () => roster.Hear(new WorkerPulse(Guid.Empty, "w", 1, [], TimeSpan.FromHours(1), [])));
                continue;
            }

            var lease = underWay[random.Next(underWay.Count)];
            underWay.Remove(lease);
            int fate = random.Next(10);
            if (fate == 0)
            {
                Redeliver(lease);
            }
            else if (fate > 1)
            {
                Answer(lease, random.Next(lease.Jobs.Length + 1), 0.01);
            }
        }

        Assert.Equal(5000, answered.Count);
        Assert.Empty(crashed);
    }

    private void Open(long jobs, int batchSize = 1)
    {
        ledger = new JobLedger(jobs, jobs, answered.Contains, sizer, roster);
        sizer.Observe(batchSize, 0.5);
    }

    private void Answer(Lease lease, int solved, double cost)
    {
        answered.UnionWith(lease.Jobs[..solved]);
        ledger.Settle(new BatchAnswer(lease.Id, Run, "w", BatchOutcome.Worked, Seconds: solved * cost), solved);
    }

    private void Redeliver(Lease lease) => ledger.Settle(new BatchAnswer(lease.Id, Run, "w", BatchOutcome.Redelivered), rows: 0);

    private void Pulse(Guid worker, Lease lease, long? lastJob = null) =>
        roster.Hear(new WorkerPulse(worker, "w", 1, [new HeldBatch(lease.Id, Run, Started: true, lastJob)], TimeSpan.Zero, []));

    private void Pass(int seconds, Action each = null)
    {
        for (int second = 0; second < seconds; second++)
        {
            clock.Now += TimeSpan.FromSeconds(1);
            roster.HearEcho();
            each?.Invoke();
            crashed.AddRange(ledger.Review(roster.Living()));
        }
    }

    private sealed class Clock : TimeProvider
    {
        public TimeSpan Now { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Now.Ticks;
    }
}
