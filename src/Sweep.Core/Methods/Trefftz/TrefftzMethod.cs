using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;

namespace Sweep.Core.Methods.Trefftz;

/// <summary><see cref="CollocationTrefftz"/> as a method of studies.</summary>
internal sealed class TrefftzMethod : Method
{
    private static readonly Output OuterLength =
        new("outer_length", "The outer curve's characteristic length.") { When = outline => outline.Has(LaplaceEquation.Domain.Outer) };

    private static readonly Output InnerLength = new("inner_length", "The characteristic length of the first hole or body.")
    {
        When = outline => outline.Items(LaplaceEquation.Domain.Holes).Count > 0 || outline.Has(LaplaceEquation.Domain.Bodies),
    };

    private static readonly Output HoleLength =
        new("hole_<number>_length", "The characteristic length of each hole.") { ForEach = LaplaceEquation.Domain.Holes };

    private static readonly Output BodyLength =
        new("body_<number>_length", "The characteristic length of each body.") { ForEach = LaplaceEquation.Domain.Bodies };

    private static readonly Output Iterations = new("iterations", "The steps of conjugate gradients; 0 with QR.", ColumnType.Integer);

    public override string Name => "trefftz";

    public override Equation Equation => LaplaceEquation.Definition;

    public override string Summary =>
        "Fits a scaled power series for each curve. Few unknowns for smooth, roundish shapes; poor at corners and slender holes.";

    public override string Reference =>
        "Liu, A highly accurate collocation Trefftz method for solving the Laplace equation in the doubly connected domains";

    public override IReadOnlyList<Key> Settings => TrefftzSettings.Keys;

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. SeriesSolution.Outputs, OuterLength, InnerLength, HoleLength, BodyLength, Iterations];

    public override IReadOnlyList<Series> Series => LaplaceEquation.Fields.Series;

    public override void Check(Job job) => SeriesCollocation.Collocate(Problem(job), Solver(job).Parts(), job.Workspace);

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        var solver = Solver(job);
        drawing.Add(Mark.Sources, solver.Centres);
        foreach (var (border, part) in Problem(job).Region.Borders.Zip(solver.Parts()))
        {
            drawing.Add(Mark.Nodes, border.Nodes(part.Points));
        }
    }

    public override void Solve(Job job)
    {
        var solver = Solver(job);
        var solution = solver.Solve(job.Workspace);
        solution.Report(job);
        job.Report(Iterations, solution.System.Iterations);
        foreach (var (border, length) in Problem(job).Region.Borders.Zip(solver.Lengths))
        {
            if (border.Number == 1)
            {
                job.Report(border.Role == Role.Outer ? OuterLength : InnerLength, length);
            }

            if (border.Role != Role.Outer)
            {
                job.Report(border.Role == Role.Hole ? HoleLength : BodyLength, border.Number, length);
            }
        }

        if (!solution.System.Converged)
        {
            job.Warn($"conjugate gradients did not converge in {solution.System.Iterations} steps; use `solver: qr`");
        }

        if (solution.Field.Fit.Doubt is { } doubt)
        {
            job.Warn($"{doubt}; try more `points` or another `order`, or `mfs` for corners, jumps, bays and slender holes");
        }

        Problem(job).Domain.WarnOfUnused(job, OwnSettings.PointsKey, OwnSettings.OrderKey);
    }

    private static LaplaceProblem Problem(Job job) => job.Problem(LaplaceEquation.Definition).Problem;

    private static CollocationTrefftz Solver(Job job) => new(Problem(job), TrefftzSettings.Read(job.Settings));
}
