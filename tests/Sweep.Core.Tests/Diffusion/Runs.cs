using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Tests.Diffusion;

/// <summary>Runs of the spacetime Trefftz method that may stop short, and so leave columns out.</summary>
internal static class Runs
{
    public static Job Solve(string equation, string problem, string settings, CancellationToken cancellation = default)
    {
        var study = WrittenStudy.Read($"problem: {{equation: {equation}, {problem}}}\nmethod: {{name: spacetime-trefftz, {settings}}}");
        var points = study.Design.PointsOf([0]);
        var prepared = study.Model.MethodAt(points, 0);
        using var workspace = new Workspace(1 << 30, cancellation);
        var job = prepared.JobAt(ParameterValues.OfRow(points, 0), workspace);
        prepared.Method.Solve(job);
        return job;
    }

    /// <summary>The problem should take days, so that only cancellation can end it.</summary>
    public static void AssertCancelled(string equation, string problem, string settings)
    {
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(200));
        Assert.ThrowsAny<OperationCanceledException>(() => Solve(equation, problem, settings, source.Token));
    }
}
