using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Elasticity;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.Nonsingular;

/// <summary><see cref="ElasticSolution"/> as a method of studies.</summary>
internal sealed class NonsingularMfsMethod : Method
{
    private const double DoubtfulError = 0.05, DoubtfulDeterminant = 0.1, DoubtfulPinShare = 0.1;

    private static readonly Output Estimate =
        new("error_estimate", "The change of the displacement when the nodes are halved, over the largest displacement.");

    private static readonly Output ErrorX = CommonOutputs.MaxError with { Name = "e_x", Meaning = "The RMS error of ux at the nodes." };

    private static readonly Output ErrorY = CommonOutputs.MaxError with { Name = "e_y", Meaning = "The RMS error of uy at the nodes." };

    private static readonly Output Displacement = new("max_displacement", "The largest displacement of the boundary.");

    private static readonly Output VonMises =
        new("max_von_mises", "The largest von Mises stress on a boundary or an interface, but for three nodes beside each corner.");

    private static readonly Output LeastDeterminant = Determinant("min"), GreatestDeterminant = Determinant("max");

    private static readonly Output ForceX = Force("x"), ForceY = Force("y");

    private static readonly Output PinX = OfPin("x", "The node that each pin holds: its x."), PinY = OfPin("y", "Its y.");

    private static readonly Output PinForceX = OfPin("force_x", "The force of each pin on the body, along x.");

    private static readonly Output PinForceY = OfPin("force_y", "The same along y.");

    private static readonly Series Surface =
        new("boundary_values", "The nodes of the boundary.", ["x", "y", "ux", "uy", "traction_x", "traction_y", "von_mises"]);

    public override string Name => "nonsingular-mfs";

    public override Equation Equation => ElasticityEquation.Definition;

    public override string Summary =>
        "Point forces, smoothed over discs, on the boundary itself. Takes any shape and bonded materials; the error falls as 1/points.";

    public override string Reference =>
        "Liu and Šarler, Non-Singular Method of Fundamental Solutions for Two-Dimensional Isotropic Elasticity Problems";

    public override IReadOnlyList<Key> Settings => NonsingularSettings.Keys;

    public override IReadOnlyList<Output> Outputs { get; } =
    [
        Displacement, VonMises, ForceX, ForceY, .. CommonOutputs.OfFit, Estimate, ErrorX, ErrorY, LeastDeterminant, GreatestDeterminant,
        PinX, PinY, PinForceX, PinForceY, .. ElasticityEquation.Fields.Outputs,
    ];

    public override IReadOnlyList<Series> Series { get; } = [.. ElasticityEquation.Fields.Series, Surface];

    public override void Check(Job job)
    {
        foreach (var strip in LayoutOf(job).Surface)
        {
            strip.Edge.Condition!.X.Data.Values(strip.Nodes);
            strip.Edge.Condition.Y.Data.Values(strip.Nodes);
        }
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        drawing.Add(Mark.Nodes, Nodes.Join([.. LayoutOf(job).Strips.DistinctBy(strip => strip.Edge).Select(strip => strip.Nodes)]));
    }

    public override void Solve(Job job)
    {
        var ((problem, survey), settings) = (job.Problem(ElasticityEquation.Definition), NonsingularSettings.Read(job.Settings));
        var solution = ElasticSolution.Solve(problem, settings, job.Workspace);
        double[] Column(Func<SurfaceNode, double> value) => [.. solution.Surface.Select(value)];
        double[] x = Column(node => node.Place.X), y = Column(node => node.Place.Y);
        double[] ux = Column(node => node.Displacement.X), uy = Column(node => node.Displacement.Y);
        double estimate = solution.EstimateError(job.Workspace);
        job.ReportFit(solution.Unknowns, solution.ConditionNumber, solution.Residual(job.Workspace));
        job.Report(Estimate, estimate);
        job.Report(Displacement, Column(node => node.Displacement.Length).Max());
        job.Report(VonMises, solution.LargestVonMises);
        job.Report(Surface, x, y, ux, uy, Column(node => node.Traction.X), Column(node => node.Traction.Y), Column(node => node.VonMises));
        foreach (var (exact, (output, found)) in survey.Exact.Zip([(ErrorX, ux), (ErrorY, uy)]))
        {
            job.Report(output, Math.Sqrt(exact.Values(new PointSet(x, y)).Zip(found, (a, b) => (a - b) * (a - b)).Average()));
        }

        ElasticityEquation.Fields.Report(job, survey, solution, solution.FreshPoints);
        ReportForces(job, problem, solution);
        ReportDiagonal(job, problem, settings, [.. solution.Determinants]);
        foreach (var (index, shape) in problem.Partition.Shapes.Index())
        {
            shape.Own.WarnOfUnused(job, problem.Partition.NameOf(index), [OwnSettings.PointsKey]);
        }

        if (!(estimate <= DoubtfulError))
        {
            job.Warn($"the displacements may be off by {100 * estimate:f0}% or more: use "
                + (settings.Diagonal == Diagonal.Balanced ? "" : "`diagonal: balanced`, above all for slender parts that bend, or ")
                + (settings.KernelLength is null ? "more `points`" : "more `points`, or the default `kernel_length`"));
        }

        if (solution.Narrows is { } narrows)
        {
            job.Warn($"near {narrows} a material or a gap is thinner than the nodes' spacing, so the answer there is unreliable");
        }

        if (survey.Probes.Where(probe => solution.IsNearCorner(probe.Point.InPlane)).Select(probe => probe.Name).ToList() is [_, ..] near)
        {
            job.Warn($"beside a corner, a change of condition or a pin, as at {Prose.List(near)}, the stress is unreliable");
        }
    }

    private static Layout LayoutOf(Job job) =>
        new(job.Problem(ElasticityEquation.Definition).Problem, NonsingularSettings.Read(job.Settings), job.Workspace);

    private static void ReportForces(Job job, ElasticityProblem problem, ElasticSolution solution)
    {
        foreach (var nodes in solution.Surface.GroupBy(node => node.Strip.Edge.Shape))
        {
            string owner = PieceFluxes.Owner(problem.Region.Borders[nodes.Key]);
            var pieces = ((Boundary<ElasticCondition>)problem.Domain.Boundaries[nodes.Key]).Listed
                .Select(piece => (PieceFluxes.Name(owner, piece.Name), piece.Covers));
            foreach (var (name, covers) in pieces.Append((owner, _ => true)))
            {
                Point sum = nodes.GroupBy(node => node.Strip).Where(strip => covers(strip.Key.Edge.ParameterAt(0.5)))
                    .SelectMany(strip => strip).Aggregate(default(Point), (total, node) => total + node.Force);
                job.Report(ForceX, name, sum.X);
                job.Report(ForceY, name, sum.Y);
            }
        }

        foreach (var (index, (strip, node)) in solution.Layout.Pins.Index())
        {
            Point force = solution.ForceOfPin(index);
            job.Report(PinX, index + 1, strip.Nodes[node].X);
            job.Report(PinY, index + 1, strip.Nodes[node].Y);
            job.Report(PinForceX, index + 1, force.X);
            job.Report(PinForceY, index + 1, force.Y);
            if (force.Length > DoubtfulPinShare * solution.Surface.Sum(each => each.Force.Length))
            {
                job.Warn($"pin {index + 1} carries load, so the displacements grow without bound with `points`: "
                    + "balance the loads, or hold a side or an arc");
            }
        }
    }

    private static void ReportDiagonal(Job job, ElasticityProblem problem, NonsingularSettings settings, double[] determinants)
    {
        var (least, greatest) = determinants.Length > 0 ? (determinants.Min(), determinants.Max()) : (double.NaN, double.NaN);
        job.Report(LeastDeterminant, least);
        job.Report(GreatestDeterminant, greatest);
        double usual = Zone.UsualShift(problem.Region.Bounds);
        if (settings is { Diagonal: Diagonal.Equilibrium, ReferenceShift: not null })
        {
            job.Warn("`reference_shift` is used only with `diagonal: reference`");
        }
        else if (settings.ReferenceShift < usual * (1 - 1e-9))
        {
            job.Warn($"a `reference_shift` below {Prose.Number(usual)} is unsafe for this body");
        }

        if (least < DoubtfulDeterminant && greatest > -DoubtfulDeterminant)
        {
            job.Warn("the determinant of the `reference` diagonal nears 0 or changes sign, which spoils the answer: use `equilibrium`");
        }
    }

    private static Output Determinant(string end) =>
        new($"{end}_determinant", "For the `reference` diagonal, an end of the range of its normalised determinant.") { Optional = true };

    private static Output Force(string axis) => new(
        $"<piece>_force_{axis}", $"The force along {axis} on each boundary and each entry of `sides` and `arcs`, per unit thickness.")
    {
        Items = outline => PieceFluxes.Owners(outline).Select(owner => owner.Name).Concat(PieceFluxes.Names(outline)),
    };

    private static Output OfPin(string name, string meaning) => new($"pin_<number>_{name}", meaning) { ForEach = ElasticityEquation.Pins };
}
