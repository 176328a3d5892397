using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.Transient;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Diffusion;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Tables;
using Sweep.Numerics;

namespace Sweep.Core.Methods.LocalizedTrefftz;

/// <summary><see cref="LocalizedSolver"/> as a method of studies.</summary>
internal sealed class LocalizedTrefftzMethod : Method
{
    private const double Coarsening = 1.5, PoorSolution = 0.01, PoorBoundary = 0.05, MostNodesToCheck = 2000;

    private static readonly Output RelativeError = CommonOutputs.MaxError with
    {
        Name = "relative_l2_error",
        Meaning = "√(Σ(u - exact)²/Σ exact²) over the nodes; null if `exact` is 0 there.",
        Optional = true,
    };

    private static readonly Output SpacingError =
        new("spacing_error", "An estimate of the largest error inside, from nodes 1.5 times as far apart; null if those are too few.")
        {
            IsError = true,
            Optional = true,
        };

    private static readonly Output Least = new("u_min", "The least u at a node."), Most = new("u_max", "The largest u at a node.");
    private static readonly Output Mean = new("u_mean", "The mean of u over the nodes.");
    private static readonly Output NodeCount = new("nodes", "The number of nodes.", ColumnType.Integer);
    private static readonly Output Fourier = new("stencil_fourier_number", "The least k·t/(c·h²), for a stencil of radius h.");

    public override string Name => "localized-trefftz";

    public override Equation Equation => DiffusionEquation.Definition;

    public override int Revision => 2;

    public override string Summary =>
        "Fills a plane region with nodes, and solves sparse systems for the Laplace transform. For graded and anisotropic materials.";

    public override string Reference => "Fu, Yang, Xi and Xu, Localized collocation Trefftz method in conjunction with the generalized "
        + "reciprocity method for transient heat conduction analysis in heterogeneous materials";

    public override IReadOnlyList<Key> Settings => LocalizedSettings.Keys;

    public override IReadOnlyList<KeyRule> SettingRules => [LocalizedSettings.Rule];

    public override IReadOnlyList<Output> Outputs { get; } =
        [.. DiffusionReport.Outputs, DiffusionFluxes.Column, RelativeError, SpacingError, Least, Most, Mean, NodeCount, Fourier];

    public override IReadOnlyList<Series> Series => DiffusionReport.Series;

    public override void Check(Job job)
    {
        var (problem, settings) = (job.Problem(DiffusionEquation.Definition), LocalizedSettings.Read(job.Settings));
        var (chart, spacing) = NodeData.Measure(problem, settings);
        if (chart.Area < MostNodesToCheck * spacing * spacing)
        {
            var data = new NodeData(problem, settings, coarsening: 1, job.Workspace);
            data.RequireResolved();
            _ = new Forcing(data, settings.Degree, problem.Times[0], job.Workspace);
        }
    }

    internal override void Draw(Job job, Drawing drawing)
    {
        base.Draw(job, drawing);
        var cloud = NodeData.Lay(job.Problem(DiffusionEquation.Definition), LocalizedSettings.Read(job.Settings), 1, job.Workspace);
        drawing.Add(Mark.Nodes, cloud.Count <= 10 * MostNodesToCheck ? cloud.Points : cloud.Points.Slice(0, cloud.BoundaryCount));
    }

    public override void Solve(Job job)
    {
        var (problem, settings) = (job.Problem(DiffusionEquation.Definition), LocalizedSettings.Read(job.Settings));
        var (workspace, doubts) = (job.Workspace, new WorstErrors());
        using var scope = workspace.Scope();
        var data = new NodeData(problem, settings, coarsening: 1, workspace);
        data.RequireResolved();
        var solver = new LocalizedSolver(data, settings, workspace);
        Nodes[] fresh = [.. problem.Domain.Plane!.Region.Borders.Zip(data.Cloud.OnBorders, (border, nodes) => border.Between(nodes))];
        double size = Vectors.LargestMagnitude(problem.Initial.Values(problem.Region.InteriorPoints));
        job.Report(NodeCount, data.Cloud.Count);
        DiffusionReport.Run(job, problem, record =>
        {
            foreach (double time in problem.Times)
            {
                using var ofTime = workspace.Scope();
                var solution = solver.Solve(time);
                var rows = fresh.Select((nodes, border) => problem.Rows(border, nodes, time));
                var misfit = BoundaryMisfit.Of(rows, left => left.Of(solution, workspace));
                record(new Snapshot(time, solution, fresh, data.Cloud.Count, solution.ConditionNumber, misfit.Largest));

                double[] values = solution.AtNodes();
                bool isFirstOrLast = time == problem.Times[0] || time == problem.EndTime;
                double error = isFirstOrLast ? Estimate(data, settings, solution, time, workspace) : 0;
                size = Math.Max(size, Vectors.LargestMagnitude(values));
                string atJumps = "try a smaller `spacing`, and expect no gain at a jump";
                doubts.Add("the solution is off by about", error / size, PoorSolution, time, "try a smaller `spacing`");
                doubts.Add($"near {misfit.Place} the boundary condition is missed by", misfit.Scaled / size, PoorBoundary, time, atJumps);
                doubts.Add("the polynomials in t miss the data by", solution.DataMiss, Forcing.DoubtfulMiss, time, "raise `time_degree`");
                if (time == problem.EndTime)
                {
                    job.Report(SpacingError, error);
                    ReportNodes(job, data, values);
                    DiffusionFluxes.Report(job, problem, fresh, left => left.Of(solution, workspace));
                }
            }
        });
        doubts.Warn(job);
        problem.Domain.WarnOfUnused(job, OwnSettings.PointsKey);
    }

    /// <summary>Richardson's estimate for a method of second order; NaN if the coarser nodes cannot be used.</summary>
    private static double Estimate(NodeData data, LocalizedSettings settings, LocalizedSolution solution, double time, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var inside = BoundaryOperator.Selecting(0, data.Problem.Region.InteriorPoints);
        try
        {
            var rough = new LocalizedSolver(new NodeData(data.Problem, settings, Coarsening, workspace), settings, workspace).Solve(time);
            return DiffusionMfs.Distance(inside.Of(solution, workspace), inside.Of(rough, workspace)) / (Coarsening * Coarsening - 1);
        }
        catch (ProblemException)
        {
            return double.NaN;
        }
    }

    private static void ReportNodes(Job job, NodeData data, double[] values)
    {
        job.Report(Least, values.Min());
        job.Report(Most, values.Max());
        job.Report(Mean, values.Average());
        job.Report(Fourier, data.FourierNumber(data.Problem.EndTime));
        if (data.Problem.Survey.Exact is [var known])
        {
            var exact = new double[values.Length];
            known.Compute(data.Cloud.Points, exact, data.Problem.EndTime);
            double whole = Vectors.Norm(exact);
            Vectors.Axpy(-1, values, exact);
            job.Report(RelativeError, whole > 0 ? Vectors.Norm(exact) / whole : double.NaN);
        }
    }
}
