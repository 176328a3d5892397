using Sweep.Core.Methods.Trefftz;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.Fredholm;

/// <summary><see cref="EnclosingCircle"/> as a method of studies.</summary>
internal sealed class LaplaceFredholmMethod : FredholmMethod
{
    public override Equation Equation => LaplaceEquation.Definition;

    public override string Summary =>
        "A regularised Fourier series on an enclosing circle. For Dirichlet data on one star-shaped curve; best if it is convex.";

    public override IReadOnlyList<Output> Outputs { get; } = [.. SeriesSolution.Outputs, Regularization];

    public override IReadOnlyList<Series> Series => LaplaceEquation.Fields.Series;

    public override void Check(Job job) => Enclose(job).Collocate(job.Problem(LaplaceEquation.Definition).Problem, job.Workspace);

    public override void Solve(Job job)
    {
        var (solution, alpha) = Enclose(job).Solve(job.Problem(LaplaceEquation.Definition).Problem, job.Workspace);
        solution.Report(job);
        job.Report(Regularization, alpha);
        if (solution.Field.Fit.RelativeResidual > EnclosingCircle.DoubtfulMisfit)
        {
            string doubt = solution.Field.Fit.Doubt ?? "the fit misses the boundary condition by over 0.1% of the data";
            job.Warn($"{doubt}, so gradients near the boundary are unreliable; {Advice}");
        }
    }

    protected override EnclosingCircle Enclose(Job job) => Enclose(job, job.Problem(LaplaceEquation.Definition).Problem.Domain);
}
