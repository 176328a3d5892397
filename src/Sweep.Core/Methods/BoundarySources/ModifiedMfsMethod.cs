using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Methods.BoundarySources;

/// <summary><see cref="ModifiedMfs"/> as a method of studies.</summary>
internal sealed class ModifiedMfsMethod : Method
{
    public const string Paper =
        "Young, Chen, Chen and Kao, A modified method of fundamental solutions with source on the boundary for solving Laplace "
        + "equations with circular and arbitrary domains";

    public static readonly Key<Diagonal> DiagonalKey =
        new("diagonal", Form.Choice<Diagonal>(), "A source's influence on its own node: of third order, or the paper's, of first.")
        {
            Default = Diagonal.Corrected,
        };

    private const double Rough = 0.01, OnBoundary = 1e-3;

    private static readonly Key<int> Points = new("points", Form.Count(LayerNodes.Fewest), "Nodes on each closed boundary.")
    {
        DefaultRule = $"{LayerNodes.Usual}, doubled while their spacing is wider than a gap or half a side",
    };

    private static readonly Key<LayerKind> Layer = new(
        "layer", Form.Choice(("single", LayerKind.Sources), ("double", LayerKind.Dipoles)), "A source on each node, or a dipole.")
    {
        Default = LayerKind.Sources,
        DefaultRule = "single",
    };

    private static readonly Key<Point> ReferencePoint =
        new("reference_point", ShapeForms.Point, "Where u is `reference_value`, if only derivatives are given.")
        {
            DefaultRule = "the problem's `reference`; for `reference_value` alone, the centroid or else a point of the region",
        };

    private static readonly Key<double> ReferenceLevel = new("reference_value", Form.Number, "u at `reference_point`.") { Default = 0 };

    private static readonly Output NodalError = CommonOutputs.MaxError with
    {
        Name = "nodal_error",
        Meaning = "The largest difference from `exact` at the nodes, over the largest `exact` there.",
        Optional = true,
    };

    private static readonly Series AtNodes =
        new("nodal_values", "u and ∂u/∂n at the nodes, boundary after boundary.", ["node", "u", "du_dn", "node_x", "node_y"]);

    public override string Name => "modified-mfs";

    public override Equation Equation => LaplaceEquation.Definition;

    public override string Summary =>
        "Sources on the boundary itself: nothing to place and a well-conditioned matrix, but only algebraic convergence.";

    public override string Reference => Paper;

    public override IReadOnlyList<Key> Settings { get; } = [Points, DiagonalKey, Layer, ReferencePoint, ReferenceLevel];

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. CommonOutputs.OfFit, .. LaplaceEquation.Outputs, PieceFluxes.Column, NodalError];

    public override IReadOnlyList<Series> Series => [.. LaplaceEquation.Fields.Series, AtNodes];

    public override IEnumerable<Output> OutputsFor(Outline outline) =>
        LaplaceEquation.IsComplex(outline) ? ComplexReport.Outputs(outline) : base.OutputsFor(outline);

    public override IEnumerable<Series> SeriesFor(Outline outline) =>
        LaplaceEquation.IsComplex(outline) ? ComplexReport.Series(outline) : base.SeriesFor(outline);

    public override void Check(Job job)
    {
        var (problem, points) = (ProblemOf(job), job.Settings.Find(Points));
        if (job.Problem(LaplaceEquation.Definition).IsComplex)
        {
            ComplexModifiedMfs.Collocate(problem, points, job.Workspace);
        }
        else
        {
            ModifiedMfs.Collocate(problem, points, job.Workspace);
        }
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        drawing.Add(Mark.Nodes, Nodes.Join(LayerNodes.Of(ProblemOf(job).Domain, job.Settings.Find(Points), job.Workspace)));
    }

    public override void Solve(Job job)
    {
        var problem = ProblemOf(job);
        var settings = new LayerSettings(job.Settings.Find(Points), job.Settings.Get(DiagonalKey), job.Settings.Get(Layer));
        if (job.Problem(LaplaceEquation.Definition) is { IsComplex: true } given)
        {
            var complex = new ComplexModifiedMfs(problem, settings, job.Workspace);
            ComplexReport.Report(job, problem, given.Survey, complex);
            LaplaceEquation.WarnOfUnused(job, problem.Reference, onlyDerivativesGiven: false);
            Warn(job, problem, complex.Traces[0], doubt: null, complex.Roughness, onlyDerivativesGiven: false);
            return;
        }

        var solution = ModifiedMfs.Solve(problem, settings, job.Workspace);
        job.ReportFit(solution.Field.Fit.Rank, solution.Field.Fit.ConditionNumber, solution.Residual);
        LaplaceEquation.Report(job, solution.Field);
        var nodal = ReportNodes(job, solution);
        PieceFluxes.Report(job, problem, (border, from, to) => BoundaryTrace.FluxOver(solution.Traces, nodal, border, from, to));
        Warn(job, problem, solution.Traces, solution.Field.Fit.Doubt, solution.Roughness, solution.Field.OnlyDerivativesGiven);
    }

    private static LaplaceProblem ProblemOf(Job job)
    {
        var (problem, settings) = (job.Problem(LaplaceEquation.Definition).RealOrComplex, job.Settings);
        if (!settings.Has(ReferencePoint) && !settings.Has(ReferenceLevel))
        {
            return problem;
        }

        Point centroid = problem.Region.Borders[0].Curve.Centroid;
        Point point = settings.Find(ReferencePoint) ?? problem.Reference?.Point
            ?? (problem.Region.Contains(centroid) ? centroid : problem.Region.InteriorPoints[0]);
        problem.Region.RequireInside(point, "the reference point", ReferencePoint);
        return new LaplaceProblem(problem.Domain, problem.Incident, new ReferenceValue(point, settings.Get(ReferenceLevel)));
    }

    /// <summary>Stores the total field at the nodes, and returns its ∂u/∂n.</summary>
    private static double[] ReportNodes(Job job, ModifiedSolution solution)
    {
        var nodes = Nodes.Join([.. solution.Traces.Select(trace => trace.Nodes)]);
        Matrix table = job.Workspace.NewMatrix(nodes.Count, 3);
        solution.Field.Evaluate(nodes, table, job.Workspace);
        double[] values = table.Column(0).ToArray(), numbers = [.. Enumerable.Range(1, nodes.Count).Select(number => (double)number)];
        double[] slopes = [.. values.Select((_, i) => nodes.NormalSlope(table, i))];
        job.Report(AtNodes, numbers, values, slopes, nodes.X.ToArray(), nodes.Y.ToArray());
        if (job.Problem(LaplaceEquation.Definition).Survey.Exact is [var exact])
        {
            // `exact` need hold only at the `error_points`, so it may have no value here.
            var known = new double[nodes.Count];
            exact.Compute(nodes, known, time: 0);
            double level = solution.Field.HasFreeLevel ? values.Average() - known.Average() : 0;
            job.Report(NodalError, values.Zip(known, (value, wanted) => Math.Abs(value - level - wanted)).Max() / known.Max(Math.Abs));
        }

        return slopes;
    }

    private static void Warn(
        Job job, LaplaceProblem problem, IReadOnlyList<BoundaryTrace> traces, string? doubt, double roughness, bool onlyDerivativesGiven)
    {
        if (doubt is not null)
        {
            job.Warn($"{doubt}; try more `points`, and write jumps with `sides` or `arcs`");
        }
        else if (roughness > Rough)
        {
            job.Warn(
                $"the fit is poor: between the nodes u is uncertain by {Percent.Of(roughness)} of the "
                + "data; try more `points`, and expect slow gains at corners and jumps");
        }

        foreach (var (border, trace) in problem.Region.Borders.Zip(traces))
        {
            if (LayerNodes.NarrowGap(problem.Region, border, trace.Nodes) is { } place)
            {
                job.Warn($"near {place} the nodes of {border.Name} are further apart than the gap is wide; use more `points`");
            }

            foreach (var (name, point) in job.Problem(LaplaceEquation.Definition).Survey.Probes)
            {
                if (trace.Approach(point.InPlane) is { Spacings: > OnBoundary })
                {
                    string reach = trace.Reach == 1 ? "one node spacing" : "two node spacings";
                    job.Warn($"probe `{name}` is within {reach} of {border.Name}, where u and its gradient are less accurate");
                }
            }
        }

        if (job.Settings.Has(ReferencePoint) && !onlyDerivativesGiven)
        {
            job.Warn("`reference_point` is not used, because the boundary conditions fix the level of u");
        }

        if (job.Settings.Get(Layer) == LayerKind.Dipoles && job.Settings.Get(DiagonalKey) == Diagonal.Paper)
        {
            job.Warn("`diagonal` is not used, because the paper's diagonal for a double layer does not converge");
        }

        problem.Domain.WarnOfUnused(job, OwnSettings.PointsKey);
    }
}
