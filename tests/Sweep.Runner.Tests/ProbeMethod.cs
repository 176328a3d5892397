using System.Collections.Concurrent;
using Sweep.Core;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Runner.Tests;

/// <summary>A method whose answers are known, and which remembers what it was asked: square = x², with the series (t, x·t).</summary>
internal sealed class ProbeMethod(int revision = 1) : Method
{
    private static readonly Key<double> X = new("x", Form.Number, "The argument.") { Required = true };
    private static readonly Key<double> Offset = new("offset", Form.Number, "Added to the square.") { Default = 0 };
    private static readonly Key<double> Wait = new("wait", Form.AtLeast(0), "Seconds to wait, watching the cancellation.") { Default = 0 };
    private static readonly Key<double> Hang = new("hang", Form.AtLeast(0), "Seconds to wait, deaf to it.") { Default = 0 };
    private static readonly Key<int> Size = new("size", Form.Count(0), "The order of a matrix to ask for.") { Default = 0 };
    private static readonly Output Square = new("square", "x^2 + offset.");
    private static readonly Output Inverse = new("inverse", "1/(x - 100).");
    private static readonly Series Ramp = new("ramp", "x*t at three times.", ["t", "value"]);

    public ConcurrentBag<double> Solved { get; } = [];

    public bool RefusesNegatives { get; set; } = true;

    public IReadOnlyList<Method> Others { get; init; } = [];

    public MethodCatalogue Catalogue => new([this, .. Others, .. BuiltInMethods.All]);

    public override string Name => "probe";

    public override int Revision => revision;

    public override string Summary => "For tests.";

    public override IReadOnlyList<Key> Settings => [X, Offset, Wait, Hang, Size];

    public override IReadOnlyList<Output> Outputs => [Square, Inverse];

    public override IReadOnlyList<Series> Series => [Ramp];

    public override void Solve(Job job)
    {
        double x = job.Settings.Get(X);
        Solved.Add(x);
        if (x < 0 && RefusesNegatives)
        {
            throw new ProblemException("x is negative", "Raise it.");
        }

        job.Workspace.Require(job.Settings.Get(Size), job.Settings.Get(Size));
        Thread.Sleep(TimeSpan.FromSeconds(job.Settings.Get(Hang)));
        job.Cancellation.WaitHandle.WaitOne(TimeSpan.FromSeconds(job.Settings.Get(Wait)));
        job.Cancellation.ThrowIfCancellationRequested();
        job.Report(Square, x * x + job.Settings.Get(Offset));
        job.Report(Inverse, 1 / (x - 100));
        job.Report(Ramp, [0, 1, 2], [0, x, 2 * x]);
    }
}
