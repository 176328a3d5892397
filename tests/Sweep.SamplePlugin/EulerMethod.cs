using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Cooling;

public sealed class EulerMethod : Method
{
    private static readonly Key<FieldFormula> Rate = new("rate", Form.Field("t", "u"), "du/dt.") { Required = true };
    private static readonly Key<double> Start = new("start", Form.Number, "u at t = 0.") { Default = 1 };
    private static readonly Key<int> Steps = new("steps", Form.Count(1), "Steps from t = 0 to 1.") { Default = 100 };
    private static readonly Output Final = new("final", "u at t = 1.");

    private static readonly Equation<(FieldFormula Rate, double Start)> InitialValue =
        new("initial-value", "du/dt = rate(t, u).", [Rate, Start], problem => (problem.Get(Rate), problem.Get(Start)));

    public override string Name => "euler";

    public override Equation Equation => InitialValue;

    public override string Summary => "Forward Euler steps.";

    public override IReadOnlyList<Key> Settings => [Steps];

    public override IReadOnlyList<Output> Outputs => [Final];

    public override void Solve(Job job)
    {
        var (rate, u) = job.Problem(InitialValue);
        int steps = job.Settings.Get(Steps);
        for (int step = 0; step < steps; step++)
        {
            job.Cancellation.ThrowIfCancellationRequested();
            u += rate.At((double)step / steps, u) / steps;
        }

        job.Report(Final, u);
    }
}
