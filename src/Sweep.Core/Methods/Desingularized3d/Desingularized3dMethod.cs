using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Desingularized3d;

/// <summary><see cref="Desingularized3dSolution"/> as a method of studies.</summary>
internal sealed class Desingularized3dMethod : Method
{
    public const string NoConvergence = "with a `distance_exponent` of 1 the error does not fall to 0 as the mesh is refined";

    public static readonly Output Least = new("least_distance", "The least distance from a node to its partner.");
    public static readonly Output Greatest = new("greatest_distance", "The greatest distance from a node to its partner.");

    private static readonly Output SlopeMaxError =
        CommonOutputs.MaxError with { Name = "du_dn_max_error", Meaning = "The largest error of ∂u/∂n at the nodes solved for." };

    private static readonly Output SlopeRmsError =
        CommonOutputs.MaxError with { Name = "du_dn_rms_error", Meaning = "The root-mean-square error of ∂u/∂n at the nodes solved for." };

    public static readonly Series AtNodes = new("nodes", "u and ∂u/∂n at every node.", ["x", "y", "z", "u", "du_dn"]);

    public override string Name => "desingularized-3d";

    public override Equation Equation => LaplaceEquation.Definition;

    public override string Summary =>
        "Boundary integrals in space, with the singular points moved off the boundary by a distance that shrinks with the mesh.";

    public override string Reference =>
        "Cao, Schultz and Beck, Three-dimensional desingularized boundary integral methods for potential problems";

    public override IReadOnlyList<Key> Settings => Desingularized3dSettings.Keys;

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. CommonOutputs.OfFit, Least, Greatest, .. LaplaceEquation.Outputs, SlopeMaxError, SlopeRmsError, PieceFluxes.Column];

    public override IReadOnlyList<Series> Series => [.. LaplaceEquation.Fields.Series, AtNodes];

    public override void Check(Job job)
    {
        var (problem, _, settings) = Read(job);
        if (settings.Formulation == Formulation.Direct)
        {
            DirectMethod.RequireNormalDerivatives(problem);
        }

        foreach (var ((shell, boundary), nodes) in problem.Domain.Parts.Zip(new Partners(problem.Domain, settings, job.Workspace).Nodes))
        {
            BoundaryRows.Of(shell, boundary.Runs(nodes), nodes, problem.Incident);
        }
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        var (problem, survey, settings) = Read(job);
        var partners = new Partners(problem.Domain, settings, job.Workspace);
        survey.Draw(drawing);
        drawing.Add(Mark.Nodes, Nodes.Join(partners.Nodes));
        drawing.Add(Mark.Sources, PointSet.InSpace(partners.Places));
    }

    public override void Solve(Job job)
    {
        var (problem, survey, settings) = Read(job);
        var solution = Desingularized3dSolution.Of(problem, settings, job.Workspace);
        var (partners, nodes) = (solution.Partners, Nodes.Join(solution.Partners.Nodes));
        job.ReportFit(partners.Solved.Length, solution.ConditionNumber, solution.Residual);
        job.Report(Least, partners.Distances.Min());
        job.Report(Greatest, partners.Distances.Max());
        job.Report(AtNodes, nodes.X.ToArray(), nodes.Y.ToArray(), nodes.Z.ToArray(), solution.Values, solution.Slopes);
        LaplaceEquation.Report(job, solution.Field, survey);
        PieceFluxes.Report(job, problem, (shell, side) => Enumerable.Range(partners.Start(shell), partners.Nodes[shell].Count)
            .Where(node => nodes.Side.Span[node] == side).Sum(node => nodes.Weights.Span[node] * solution.Slopes[node]));
        if (survey.Exact is [var exact])
        {
            Matrix table = KnownField.Of(exact).Tabulate(nodes);
            double[] errors = Array.ConvertAll(partners.Solved, i => solution.Slopes[i] - nodes.NormalSlope(table, i));
            job.Report(SlopeMaxError, Vectors.LargestMagnitude(errors));
            job.Report(SlopeRmsError, Vectors.Norm(errors) / Math.Sqrt(errors.Length));
        }

        Warn(job, problem, settings, solution);
    }

    private static (SpaceLaplaceProblem Problem, Survey Survey, Desingularized3dSettings Settings) Read(Job job)
    {
        var (given, settings) = (job.Problem(LaplaceEquation.Definition), Desingularized3dSettings.Read(job.Settings));
        var (problem, survey) = (Desingularized3dSolution.Truncated(given.InSpace, settings), given.Survey);
        var exact = survey.Exact.Count > 0 ? survey.Exact : null;
        return (
            problem,
            problem == given.InSpace ? survey : new Survey(problem.Region, survey.Probes, survey.Fields, exact, survey.ErrorPoints),
            settings);
    }

    private static void Warn(Job job, SpaceLaplaceProblem problem, Desingularized3dSettings settings, Desingularized3dSolution solution)
    {
        if (solution.RelativeResidual > Fit.PoorMisfit)
        {
            job.Warn($"the fit is poor: between the nodes it misses by {Percent.Of(solution.RelativeResidual)} "
                + $"of the data; try more `points` or another `source_distance`{(settings.Symmetry ? ", and check the symmetry" : "")}");
        }

        if (settings.Formulation == Formulation.Direct && solution.ConditionNumber > 1e7)
        {
            job.Warn("the direct formulation is too ill-conditioned to trust ∂u/∂n; use a smaller `source_distance`");
        }

        if (settings.DistanceExponent == 1)
        {
            job.Warn(NoConvergence);
        }

        if (problem.Region.Shells[0].Surface is not Sheet && (settings.Extent is not null || settings.MeshGrowth != 1))
        {
            job.Warn("`extent` and `mesh_growth` are used only on a `plane`");
        }

        problem.Domain.WarnOfUnused(job, OwnSettings.PointsKey, OwnSettings.SourceDistanceKey);
    }
}
