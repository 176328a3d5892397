using System.Numerics;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.Diffusion;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Methods.LocalizedTrefftz;

/// <summary>What holds at each node at all times: its stencil, its material and the left side of its condition. Immutable.</summary>
internal sealed class NodeData
{
    public const double LeastFourierNumber = 0.05;

    private const double UsualSteps = 31, MostRefinement = 4, UsualFourierNumber = 0.15, UsualStencilRadius = 5;

    private readonly double[] slowness, potential;

    /// <param name="problem">The problem.</param>
    /// <param name="settings">The settings.</param>
    /// <param name="coarsening">A factor of the nodes' spacing.</param>
    /// <param name="workspace">Knows the memory limit.</param>
    /// <exception cref="ProblemException">The method cannot take the problem, or the settings do not suit it.</exception>
    public NodeData(DiffusionProblem problem, LocalizedSettings settings, double coarsening, Workspace workspace)
    {
        (Problem, Cloud) = (problem, Lay(problem, settings, coarsening, workspace));
        workspace.Require(Cloud.Count, 8L * settings.StencilSize);
        Stencils = [.. Enumerable.Range(0, Cloud.Count).Select(node =>
        {
            workspace.Cancellation.ThrowIfCancellationRequested();
            return Cloud.Stencil(node, settings.StencilSize);
        })];
        Radii = Array.ConvertAll(Stencils, stencil => (Cloud.Places[stencil[^1]] - Cloud.Places[stencil[0]]).Length);

        Differences = new Differences(Cloud.Points, problem);
        (double[] conductivity, Capacities) = problem.Medium.At(Differences.Samples);
        Roots = Array.ConvertAll(conductivity, Math.Sqrt);
        slowness = [.. Radii.Select((radius, node) => radius * radius * Capacities[node] / conductivity[node])];
        potential = [.. Radii.Select((radius, node) => radius * radius * Differences.Laplacian(Roots, node) / Roots[node])];

        // With u = v/s, a·u + d·∇u is (a - d·∇s/s)·v/s + d·∇v/s.
        Conditions = [.. Cloud.OnBorders.SelectMany((nodes, border) => Each(problem.Rows(border, nodes, problem.Times[0]).Operator))
            .Select((row, node) => (
                (row.Value - row.Along.Dot(Differences.Gradient(Roots, node)) / Roots[node]) / Roots[node],
                Cloud.Chart.Shrink(row.Along) / Roots[node]))];
        if (settings.Order < 4 && Conditions.Any(condition => condition.Along != default))
        {
            throw new ProblemException($"`order` {settings.Order} is unstable where a condition has a derivative", "Use order 4 or 5.")
            {
                Subject = "order",
                DecidedBy = ["order", "a", "b"],
            };
        }

        static IEnumerable<(double Value, Point Along)> Each(Fitting.BoundaryOperator rows) =>
            Enumerable.Range(0, rows.Points.Count).Select(i => (rows.Value[i], new Point(rows.AlongX[i], rows.AlongY[i])));
    }

    public DiffusionProblem Problem { get; }

    public Cloud Cloud { get; }

    public int[][] Stencils { get; }

    /// <summary>The distance h from each node to the furthest of its stencil, in the chart.</summary>
    public double[] Radii { get; }

    public Differences Differences { get; }

    /// <summary>s = √k at the samples of the <see cref="Differences"/>.</summary>
    public double[] Roots { get; }

    /// <summary>c there.</summary>
    public double[] Capacities { get; }

    /// <summary>For each node of the boundary, the factors of v and of its gradient in the chart.</summary>
    public (double Value, Point Along)[] Conditions { get; }

    /// <summary>The nodes alone.</summary>
    /// <exception cref="ProblemException">The method cannot take the problem, or the settings are faulty.</exception>
    public static Cloud Lay(DiffusionProblem problem, LocalizedSettings settings, double coarsening, Workspace workspace)
    {
        var (chart, spacing) = Measure(problem, settings);
        return new Cloud(problem.Domain.Plane!, chart, spacing, settings.Points, coarsening, workspace);
    }

    /// <summary>The chart, and the spacing of the nodes in it.</summary>
    /// <inheritdoc cref="Lay" path="/exception"/>
    public static (Chart Chart, double Spacing) Measure(DiffusionProblem problem, LocalizedSettings settings)
    {
        settings.Validate();
        problem.RequireFixedAndForward("localized-trefftz");
        if (problem.Domain.Plane is not { } domain || problem.HasChangingFactors)
        {
            throw new ProblemException(
                $"`localized-trefftz` cannot take {(problem.HasChangingFactors ? "`robin` factors that use t" : "a region of space")}",
                "Use `mfs`, which needs a uniform material.")
            {
                Subject = problem.HasChangingFactors ? "robin" : "outer",
                DecidedBy = [],
            };
        }

        var chart = new Chart(domain.Region, problem.Medium.Anisotropy);
        var (conductivity, capacity) = problem.Medium.At(domain.Region.InteriorPoints);
        double slowest = conductivity.Zip(capacity, (k, c) => k / c).DefaultIfEmpty(double.PositiveInfinity).Min();
        double usual = Math.Sqrt(chart.Area) / UsualSteps, early = Math.Sqrt(slowest * problem.Times[0] / UsualFourierNumber);
        double side = Math.Max(chart.Bounds.Right - chart.Bounds.Left, chart.Bounds.Top - chart.Bounds.Bottom);

        // A given spacing keeps the number of nodes that it would have without anisotropy.
        return (chart, Chart.Length(chart.Outlines[0]) / (domain.Boundaries[0].Own.Points ?? settings.Points)
            ?? settings.Spacing / Math.Pow(problem.Medium.Anisotropy.Determinant, 0.25)
            ?? side / (settings.GridPoints - 1)
            ?? Math.Clamp(early / UsualStencilRadius, usual / MostRefinement, usual));
    }

    /// <summary>Whether a node is on the boundary, with a condition that has no derivative.</summary>
    public bool GivesValue(int node) => node < Conditions.Length && Conditions[node].Along == default;

    /// <summary>λ₁ = h²(c·p/k + Δs/s).</summary>
    public Complex Decay(int node, Complex p) => slowness[node] * p + potential[node];

    /// <summary>The least k·t/(c·h²) among the nodes.</summary>
    public double FourierNumber(double time) => time / slowness.Max();

    /// <exception cref="ProblemException">At the first time, heat has spread over too little of a stencil.</exception>
    public void RequireResolved()
    {
        double time = Problem.Times[0], least = FourierNumber(time);
        if (least < LeastFourierNumber)
        {
            double spacing = Cloud.Spacing * Math.Pow(Problem.Medium.Anisotropy.Determinant, 0.25) * Math.Sqrt(least / UsualFourierNumber);
            throw new ProblemException(
                $"t = {Prose.Number(time)} is too early for these nodes: k·t/(c·h²) is {least:g2} on the widest stencil, "
                    + $"below {LeastFourierNumber}",
                $"Use a `spacing` of about {spacing:g2}, or a later time; or `mfs` if the material is uniform.");
        }
    }
}
