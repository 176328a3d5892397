using Sweep.Core.Geometry;
using Sweep.Core.Methods.Trefftz;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.NullField;

/// <summary><see cref="LaplaceNullField"/> as a method of studies.</summary>
internal sealed class LaplaceNullFieldMethod : Method
{
    private static readonly Output ErrorMax =
        new("boundary_error_max", "The largest misfit of the conditions, at 2000 points of each circle.") { IsError = true };

    private static readonly Output ErrorL2 =
        new("boundary_error_l2", "The root of the misfit's square, integrated round all the circles.") { IsError = true };

    private static readonly Output EffectiveCondition =
        new("effective_condition_number", "|b|/(σ_min |x|) for the equations A x = b: the conditioning that these data meet.");

    private static readonly Output[] OuterLeading = Leading("outer", null), HoleLeading = Leading("hole", LaplaceEquation.Domain.Holes);
    private static readonly Output[] BodyLeading = Leading("body", LaplaceEquation.Domain.Bodies);

    public override string Name => "null-field";

    public override Equation Equation => LaplaceEquation.Definition;

    public override string Summary =>
        "Fourier series on each circle, integrated exactly. For discs with round holes, however tiny, and for round bodies.";

    public override string Reference =>
        "Chen, Shen and Chen, Analysis of circular torsion bar with circular holes using null-field approach; Huang, Lee, Li and "
        + "Chiang, Null field and interior field methods for Laplace's equation in actually punctured disks";

    public override IReadOnlyList<Key> Settings => NullFieldSettings.Keys;

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. SeriesSolution.Outputs, ErrorMax, ErrorL2, EffectiveCondition, .. OuterLeading, .. HoleLeading, .. BodyLeading];

    public override IReadOnlyList<Series> Series => LaplaceEquation.Fields.Series;

    public override void Check(Job job) => SeriesCollocation.Collocate(Problem(job), Parts(job), job.Workspace);

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        foreach (var (border, part) in Problem(job).Region.Borders.Zip(Parts(job)))
        {
            drawing.Add(Mark.Nodes, border.Nodes(part.Points));
        }
    }

    public override void Solve(Job job)
    {
        var (problem, settings) = (Problem(job), NullFieldSettings.Read(job.Settings));
        var solution = LaplaceNullField.Solve(problem, settings, job.Workspace);
        var (max, l2) = LaplaceNullField.BoundaryError(problem, solution, job.Workspace);
        solution.Report(job);
        job.Report(ErrorMax, max);
        job.Report(ErrorL2, l2);
        job.Report(EffectiveCondition, solution.System.EffectiveConditionNumber);
        foreach (var (border, coefficients) in problem.Region.Borders.Zip(solution.Coefficients))
        {
            for (int mode = 0; mode < OuterLeading.Length; mode++)
            {
                double value = coefficients.ElementAtOrDefault(mode);
                if (border.Role == Role.Outer)
                {
                    job.Report(OuterLeading[mode], value);
                }
                else
                {
                    job.Report((border.Role == Role.Hole ? HoleLeading : BodyLeading)[mode], border.Number, value);
                }
            }
        }

        if (solution.Field.Fit.Doubt is { } doubt)
        {
            job.Warn($"{doubt}; raise `order` and `hole_order`, and expect slow gains at narrow gaps, jumps and changes of condition");
        }

        bool usesPoints = settings.Scheme == CircleScheme.Trefftz;
        problem.Domain.WarnOfUnused(job, usesPoints ? [OwnSettings.OrderKey, OwnSettings.PointsKey] : [OwnSettings.OrderKey]);
        if (settings.Points is { } points && !usesPoints && solution.Coefficients.Any(modes => modes.Length != points))
        {
            job.Warn("`points` is used only by the `trefftz` scheme; this one has 2*order + 1");
        }

        if (settings is { NodeOffset: > 0, UsesGreensIdentity: false })
        {
            job.Warn("`node_offset` is used only by the `null_field` and `conservative` schemes");
        }
    }

    private static LaplaceProblem Problem(Job job) => job.Problem(LaplaceEquation.Definition).Problem;

    private static IReadOnlyList<SeriesPart> Parts(Job job) => LaplaceNullField.Parts(Problem(job), NullFieldSettings.Read(job.Settings));

    private static Output[] Leading(string circle, Key? list) => [.. Enumerable.Range(0, 2).Select(mode => new Output(
        list is null ? $"{circle}_p{mode}" : $"{circle}_<number>_p{mode}",
        $"The {(mode == 0 ? "mean" : "cos θ")} coefficient there: of ∂u/∂n, of single_layer's density, or of the trefftz series.")
    {
        ForEach = list,
        When = outline => outline.Has(list ?? LaplaceEquation.Domain.Outer),
    })];
}
