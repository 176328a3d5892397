using Sweep.Core.Problems;
using Sweep.Core.Problems.Torsion;
using Sweep.Modeling;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.Fredholm;

/// <summary><see cref="FredholmTorsion"/> as a method of studies.</summary>
internal sealed class TorsionFredholmMethod : FredholmMethod
{
    private const double DoubtfulPartOfMean = 0.02;

    private static readonly Output MinimumGap =
        new("minimum_gap", "The least of Prandtl's function on the largest circle about the centre that fits; truly 0.");

    public override Equation Equation => TorsionEquation.Definition;

    public override string Summary =>
        "A regularised Fourier series on an enclosing circle. For solid, star-shaped sections; its stresses need a convex one.";

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. TorsionEquation.Outputs, MinimumGap, Regularization, .. CommonOutputs.OfFit, .. FredholmTorsion.Fields.Outputs];

    public override IReadOnlyList<Series> Series => FredholmTorsion.Fields.Series;

    public override void Solve(Job job)
    {
        var (problem, survey) = job.Problem(TorsionEquation.Definition);
        var solution = new FredholmTorsion(problem, Enclose(job), job.Workspace);
        var (fit, system) = (solution.Series.Field.Fit, solution.Series.System);
        job.ReportTorsion(problem, solution.Rigidity, solution.MaxShearStress);
        job.Report(MinimumGap, solution.MinimumGap);
        job.Report(Regularization, solution.Regularization);
        job.ReportFit(system.Unknowns, system.ConditionNumber, fit.Residual);
        FredholmTorsion.Fields.Report(job, survey, solution, fit.FreshPoints);

        // In a slender section Prandtl's function, whose mean is J/2A, is far smaller than the data r²/2.
        double mean = solution.TorsionConstant / (2 * problem.Domain.Boundaries[0].Curve.Area);
        if (fit.RelativeResidual > EnclosingCircle.DoubtfulMisfit || fit.Residual > DoubtfulPartOfMean * mean)
        {
            // By the maximum principle, J is out by at most the fraction residual/mean.
            string rigidity = fit.Residual > DoubtfulPartOfMean * mean ? ", and the rigidity may be" : "";
            job.Warn($"the stresses are unreliable{rigidity}: Prandtl's function reaches {Prose.Number(fit.Residual)} on the boundary, "
                + $"against a mean of {Prose.Number(mean)} inside; {Advice}");
        }
    }

    protected override EnclosingCircle Enclose(Job job) => Enclose(job, job.Problem(TorsionEquation.Definition).Problem.Domain);
}
