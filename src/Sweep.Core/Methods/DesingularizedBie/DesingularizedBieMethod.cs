using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Methods.DesingularizedBie;

/// <summary><see cref="BieSolver"/> as a method of studies.</summary>
internal sealed class DesingularizedBieMethod : Method
{
    private static readonly Output NodalError = CommonOutputs.MaxError with
    {
        Name = "e2",
        Meaning = "The root-mean-square error over the nodes of what was solved for there: u, or ∂u/∂n.",
    };

    private static readonly Output Constant = new("body_<number>_constant", "u on each floating body.")
    {
        ForEach = LaplaceEquation.Domain.Bodies,
        Optional = true,
    };

    private static readonly Output Potential =
        new("body_<number>_equilibrium_potential", "φ_e = ln(logarithmic capacity)/2π, of each body alone.")
        {
            ForEach = LaplaceEquation.Domain.Bodies,
        };

    private static readonly Output Speed = new("max_surface_speed", "The greatest |∇u| on the bodies.");

    private static readonly Series Surface = new(
        "body_<number>_surface",
        "The nodes of each body. The pressure coefficient is 1 - (speed/U)², where U is the incident speed at the body's middle.",
        ["s", "u", "du_dn", "speed", "pressure_coefficient", "x", "y"])
    {
        ForEach = LaplaceEquation.Domain.Bodies,
    };

    public override string Name => "desingularized-bie";

    public override Equation Equation => LaplaceEquation.Definition;

    public override string Summary =>
        "Boundary integrals outside smooth plane bodies, with the nodes on the boundary and no distance to tune. Takes floating bodies.";

    public override string Reference =>
        "Young, Hwang, Tsai and Lu, Accuracy of desingularized boundary integral equations for plane exterior potential problems";

    public override IReadOnlyList<Key> Settings => BieSettings.Keys;

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. CommonOutputs.OfFit, .. LaplaceEquation.Outputs, NodalError, Constant, Potential, Speed, PieceFluxes.Column];

    public override IReadOnlyList<Series> Series => [.. LaplaceEquation.Fields.Series, Surface];

    public override void Check(Job job)
    {
        var (problem, settings) = (job.Problem(LaplaceEquation.Definition).WithFloatingBodies, BieSettings.Read(job.Settings));
        BieSolver.Require(problem, settings);
        foreach (var (index, boundary) in problem.Domain.Boundaries.Index())
        {
            problem.Collocate(index, Count(boundary, settings, job.Workspace));
        }
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        foreach (var (border, boundary) in job.Problem(LaplaceEquation.Definition).WithFloatingBodies.Domain.Parts)
        {
            drawing.Add(Mark.Nodes, border.Nodes(Count(boundary, BieSettings.Read(job.Settings), job.Workspace)));
        }
    }

    public override void Solve(Job job)
    {
        var (given, settings) = (job.Problem(LaplaceEquation.Definition), BieSettings.Read(job.Settings));
        var problem = given.WithFloatingBodies;
        var solution = BieSolver.Solve(problem, settings, job.Workspace);
        var (bodies, constant, unknowns, conditionNumber) = solution.Boundary;
        job.ReportFit(unknowns, conditionNumber, solution.Residual);
        job.Report(Speed, solution.GreatestSpeed);
        var fluxes = bodies.Select(on => Vectors.Dot(on.Body.Nodes.Weights.Span, on.Slopes));
        LaplaceEquation.ReportBorders(job, problem.Region.Borders, fluxes, constant ?? solution.Level);
        LaplaceEquation.WarnOfUnused(job, problem.Reference, constant is null);
        LaplaceEquation.Fields.Report(job, given.Survey, solution, solution.FreshPoints);
        PieceFluxes.Report(job, problem, (body, from, to) =>
            PieceFluxes.Integrate(solution, problem.Region.Borders[body], from, to, bodies[body].Values.Length, job.Workspace));
        for (int body = 0; body < bodies.Count; body++)
        {
            ReportBody(job, problem, solution, body);
        }

        if (given.Survey.Exact is [var exact])
        {
            double[] errors = [.. bodies.SelectMany(on => Errors(on, KnownField.Of(exact), solution.Level))];
            job.Report(NodalError, Vectors.Norm(errors) / Math.Sqrt(errors.Length));
        }

        Warn(job, problem, settings, solution);
    }

    private static int Count(Boundary boundary, BieSettings settings, Workspace workspace)
    {
        int count = boundary.Own.Points ?? settings.Points ?? BieSettings.UsualPoints;
        Collocation.Require(count, count, workspace);
        return count;
    }

    private static IEnumerable<double> Errors(BodyValues on, KnownField exact, double level)
    {
        Matrix table = exact.Tabulate(on.Body.Nodes);
        return on.SolvedForValue.Select((isValue, i) => isValue
            ? on.Values[i] + level - table[i, 0]
            : on.Slopes[i] - on.Body.Nodes.NormalSlope(table, i));
    }

    private static void ReportBody(Job job, LaplaceProblem problem, BieSolution solution, int index)
    {
        var (on, floats) = (solution.Boundary.Bodies[index], problem.Domain.Boundaries[index].Pieces[0].Condition.Floating is not null);
        job.Report(Constant, index + 1, floats ? on.Values[0] + solution.Level : double.NaN);
        job.Report(Potential, index + 1, on.Body.Potential);
        double stream = problem.Incident?.Tabulate(PointSet.Of(on.Body.Border.Curve.Incircle.Centre)) is { } table
            ? double.Hypot(table[0, 1], table[0, 2])
            : 0;
        double[] speeds = Array.ConvertAll(solution.Gradients[index], gradient => gradient.Length);
        job.Report(
            Surface,
            $"{index + 1}",
            on.Body.Nodes.S.ToArray(),
            Array.ConvertAll(on.Values, value => value + solution.Level),
            on.Slopes,
            speeds,
            Array.ConvertAll(speeds, speed => stream > 0 ? 1 - speed / stream * (speed / stream) : double.NaN),
            on.Body.Nodes.X.ToArray(),
            on.Body.Nodes.Y.ToArray());
    }

    private static void Warn(Job job, LaplaceProblem problem, BieSettings settings, BieSolution solution)
    {
        if (solution.RelativeResidual > Fit.PoorMisfit)
        {
            job.Warn($"the fit is poor: between the nodes it misses by {Percent.Of(solution.RelativeResidual)} "
                + "of the data; try more `points`, and expect slow gains at jumps and changes of condition");
        }

        if (BieSolver.Crowding([.. solution.Boundary.Bodies.Select(on => on.Body)]) is { } crowding)
        {
            job.Warn($"{crowding}, which costs accuracy; use more `points`");
        }

        if (settings is { Adjoint: AdjointKernel.AsPrinted, Formulation: BieFormulation.Standard })
        {
            job.Warn("`adjoint_kernel` is not used in the `standard` formulation");
        }

        if (settings.Flux != 0 && !problem.Domain.Boundaries.Any(boundary => boundary.Pieces[0].Condition.Floating is { Flux: null }))
        {
            job.Warn("`flux` is used only for `floating` bodies that give none themselves");
        }

        problem.Domain.WarnOfUnused(job, OwnSettings.PointsKey);
    }
}
