using System.Diagnostics;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.TestPlugin;

/// <summary>A method whose answers are known, and which is slow or deadly on request.</summary>
public sealed class TrialMethod : Method
{
    private static readonly Key<double> X = new("x", Form.Number, "The argument.") { Required = true };
    private static readonly Key<double> Seconds = new("seconds", Form.AtLeast(0), "How long to sleep first.") { Default = 0 };
    private static readonly Key<bool> Kill = new("kill", Form.Flag, "Whether the process then kills itself.") { Default = false };
    private static readonly Key<int> Samples = new("samples", Form.Count(1), "The length of the series.") { Default = 3 };
    private static readonly Key<string> Log = new("log", Form.Text, "A folder in which each attempt leaves an empty file.");
    private static readonly Key<string> Wake = new("wake", Form.Text, "A file whose presence ends the sleep.");
    private static readonly Output Square = new("square", "x^2.");
    private static readonly Output Edition = new("edition", "The revision of the method that solved the job.");
    private static readonly Series Wave = new("wave", "sin(x + t) at t = 0, 1, 2...", ["t", "value"]);

    public override string Name => "trial";

    public override int Revision => int.TryParse(Environment.GetEnvironmentVariable("TRIAL_REVISION"), out int revision) ? revision : 1;

    public override string Summary => "Squares a number, for tests of the runner.";

    public override IReadOnlyList<Key> Settings => [X, Seconds, Wake, Kill, Samples, Log];

    public override IReadOnlyList<Output> Outputs => [Square, Edition];

    public override IReadOnlyList<Series> Series => [Wave];

    public override void Solve(Job job)
    {
        double x = job.Settings.Get(X);
        if (Environment.GetEnvironmentVariable("TRIAL_QUIET") is null)
        {
            Misbehave(job, x);
        }

        double[] times = [.. Enumerable.Range(0, job.Settings.Get(Samples)).Select(t => (double)t)];
        job.Report(Square, x * x);
        job.Report(Edition, Revision);
        job.Report(Wave, times, [.. times.Select(t => Math.Sin(x + t))]);
    }

    private static void Misbehave(Job job, double x)
    {
        if (job.Settings.Find(Log) is { } log)
        {
            string mark = FormattableString.Invariant($"{x}_{Environment.ProcessId}_{Guid.NewGuid():N}");
            File.WriteAllBytes(Path.Combine(Directory.CreateDirectory(log).FullName, mark), []);
        }

        var clock = Stopwatch.StartNew();
        while (job.Settings.Get(Seconds) - clock.Elapsed.TotalSeconds is > 0 and var left && !File.Exists(job.Settings.Find(Wake)))
        {
            job.Cancellation.WaitHandle.WaitOne((int)Math.Ceiling(1000 * Math.Min(left, 0.1)));
            job.Cancellation.ThrowIfCancellationRequested();
        }

        if (job.Settings.Get(Kill))
        {
            Process.GetCurrentProcess().Kill();
        }
    }
}
