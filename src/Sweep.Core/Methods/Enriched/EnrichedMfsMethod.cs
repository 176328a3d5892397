using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Enriched;

/// <summary><see cref="EnrichedMfs"/> as a method of studies.</summary>
internal sealed class EnrichedMfsMethod : Method
{
    private static readonly Key<int> Order = new(
        "order",
        new CountOrNoneForm(EnrichedMfs.MostOrder),
        "The highest power in the functions of a jump; odd values pay. With none, this is the ordinary method.")
    {
        Default = EnrichedMfs.UsualOrder,
    };

    private static readonly Key<IReadOnlyList<Point>> Named =
        new("jumps", Form.List(ShapeForms.Point), "Further points of the boundary at which the data or their derivatives jump.")
        {
            DefaultRule = "only those found: where two Dirichlet conditions meet, and where a formula steps",
        };

    private static readonly Output JumpCount = new("jump_count", "How many jumps were found or named.", ColumnType.Integer);

    private static readonly Output ResidualNorm = new("residual_norm", "The 2-norm of the misfit at the nodes.") { IsError = true };

    private static readonly Output Coefficient = new("jump_coefficient_<k>", "The factor of function k of the first piece or jump.")
    {
        Optional = true,
        Items = _ => Enumerable.Range(0, EnrichedMfs.MostOrder + 1).Select(k => $"{k}"),
    };

    public override string Name => "enriched-mfs";

    public override Equation Equation => LaplaceEquation.Definition;

    public override string Summary => "Point sources, and functions that carry the jumps of Dirichlet data: strips and electrodes.";

    public override string Reference =>
        "Alves and Valtchev, On the application of the method of fundamental solutions to boundary value problems with jump "
        + "discontinuities";

    public override IReadOnlyList<Key> Settings { get; } = [Order, Named, .. MfsSettings.Keys];

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. FitKeys.Outputs, FitKeys.RmsResidual, ResidualNorm, .. LaplaceEquation.Outputs, JumpCount, Coefficient];

    public override IReadOnlyList<Series> Series => LaplaceEquation.Fields.Series;

    public override void Check(Job job) => job.Problem(LaplaceEquation.Definition).Problem.Collocate(Lay(job));

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        SourceLayout.Draw(Lay(job), drawing);
    }

    public override void Solve(Job job)
    {
        var (problem, solver) = (job.Problem(LaplaceEquation.Definition).Problem, Prepare(job));
        var (solution, layouts) = solver.Solve(MfsSettings.Read(job.Settings), job.Workspace);
        job.ReportFit(solution.Fit);
        job.Report(FitKeys.RmsResidual, solution.Fit.RmsResidual);
        job.Report(ResidualNorm, Vectors.Norm([.. problem.Collocate(layouts)
            .SelectMany(boundary => Misfits(solution.Fit, boundary.AtNodes, job.Workspace))]));
        LaplaceEquation.Report(job, solution);
        job.Report(JumpCount, solver.Jumps.Count);
        var coefficients = solver.FirstCoefficients(solution);
        for (int k = 0; k <= EnrichedMfs.MostOrder; k++)
        {
            job.Report(Coefficient, k, k < coefficients.Count ? coefficients[k] : double.NaN);
        }

        if (solution.Fit.Doubt is { } doubt)
        {
            job.Warn($"{doubt}; try more `points` or a higher `order`, or name that place under `jumps`");
        }
    }

    private static IReadOnlyList<SourceLayout> Lay(Job job) => Prepare(job).Lay(MfsSettings.Read(job.Settings), job.Workspace);

    private static EnrichedMfs Prepare(Job job)
    {
        var (problem, survey) = job.Problem(LaplaceEquation.Definition);
        var solver = new EnrichedMfs(problem, job.Settings.Get(Order), job.Settings.Find(Named));
        foreach (var (name, point) in survey.Probes)
        {
            if (solver.Jumps.Any(jump => jump.IsStep && MarkedPoints.Meets(jump.Corner, point.InPlane)))
            {
                throw new ProblemException($"probe `{name}` at {point} is on a jump, where u has no one value", "Move it off the jump.")
                {
                    Subject = Survey.ProbesKey.Name,
                };
            }
        }

        return solver;
    }

    private static IEnumerable<double> Misfits(Fit fit, BoundaryRows rows, Workspace workspace) =>
        rows.Operator.Of(fit, workspace).Select((left, i) => (left - rows.Data[i]) * rows.Scales[i]);
}
