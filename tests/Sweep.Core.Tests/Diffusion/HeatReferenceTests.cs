using Sweep.Core.Tests.Problems;
using static Sweep.Core.Tests.Diffusion.HeatStudy;

namespace Sweep.Core.Tests.Diffusion;

/// <summary>The examples of Golberg and Chen, and of Fu, Yang, Xi and Xu. Unpublished values are a separate implementation's.</summary>
public sealed class HeatReferenceTests
{
    private const string Offset = "points: 80, sources: 40, source_distance: ", Grid = "0.1, centres: {grid: {count: 21}}, ";
    private const string Edges = "rectangle: {x: [-0.2, 0.2], y: [-0.2, 0.2]}";

    [Theory]
    [InlineData(Offset + "0.2, stehfest_terms: 6", 1.38e-2, 0.15)]
    [InlineData(Offset + "0.2", 1.5e-4, 0.15)]
    [InlineData(Offset + Grid + "time_scheme: euler, time_steps: 10", 1.41e-2, 0.1)]
    [InlineData(Offset + Grid + "time_steps: 20", 6.9e-4, 0.25)]
    public void CooledSquare(string settings, double error, double tolerance) =>
        Assert.Equal(error, Solve("mfs", Cooled(Edges), settings).Number("max_error"), tolerance * error);

    [Fact]
    public void CooledSquare_SixteenNodesWithTheCorners()
    {
        // Each coordinate is a clipped triangular wave of s, so equal steps of s are equal steps along the sides. The waves
        // overlap slightly, so that the curve does not stand still at a corner.
        static string Wave(string s) => $"\"max(-0.2, min(0.2, 0.3999999*(2*abs({s})/pi - 1)))\"";
        string curve = $"curve: {{x: {Wave("s - pi")}, y: {Wave("abs(s - pi/2) - pi")}}}";
        var job = Solve("mfs", Cooled(curve), "points: 16, sources: 16, source_radius: 3, stehfest_terms: 10");
        Assert.InRange(job.Number("max_error"), 6e-4, 9e-4);
    }

    [Fact]
    public void CooledCube()
    {
        var job = Solve(
            "mfs",
            """
            diffusivity: 5.8e-7, initial: 1, end_time: 9000, probes: {p: [0, 0.025, 0.08]},
            outer: {box: {x: [-0.2, 0.2], y: [-0.2, 0.2], z: [-0.2, 0.2]}, dirichlet: 0}
            """,
            "points: 384, sources: 216, source_distance: 0.3, centres: 20");
        Assert.Equal(0.600268, job.Number("p_u"), 5e-4);
        Assert.Equal(5, job.Series["p_history"].Count);
    }

    [Theory]
    [InlineData("")]
    [InlineData(", sides: {left: {flux: -0.1*(1 + x + y)^2}}")]
    public void GradedSquare_AsStated(string sides)
    {
        var job = Solve(
            Localized,
            $$"""
            conductivity: (1 + x + y)^2, capacity: 1 + x + y, source: 0.6*(1 + x + y), initial: 0.1*(x + y), end_time: 10,
            exact: 0.1*(x + y) + t, outer: { {{Square}}, dirichlet: 0.1*(x + y) + t{{sides}}}
            """,
            "talbot_terms: 8, time_degree: 1");
        Assert.Equal(1020, job.Number("nodes"));
        Assert.Equal(8.6e-8, job.Number("relative_l2_error"), 2e-9);
    }

    [Theory]
    [InlineData("", 1.39e-2, -0.07367)]
    [InlineData(", sides: {left: {flux: 0}}", 1.56e-2, -0.09060)]
    public void GradedSquare_AsPublished(string sides, double error, double lag)
    {
        var job = Solve(
            Localized,
            $$"""
            conductivity: (1 + x + y)^2, capacity: (1 + x + y)^2, initial: 0, end_time: 10, probes: {p: [0.5, 0.5]},
            exact: 0.1*(x + y) + t, outer: { {{Square}}, dirichlet: t{{sides}}}
            """,
            "talbot_terms: 8, time_degree: 1");
        Assert.Equal(error, job.Number("relative_l2_error"), 0.015 * error);
        Assert.Equal(lag, job.Number("p_u") - 10, 2e-4);
    }

    [Theory]
    [InlineData(12, "grm", false, 1.1e-5)]
    [InlineData(23, "grm", true, 2.3e-4)]
    [InlineData(12, "zero", true, 4.2e-2)]
    [InlineData(23, "zero", false, 7.1e-3)]
    public void DecayingMode(int side, string reciprocity, bool mixed, double error)
    {
        const string Mode = "sin(pi*y)*exp(-(1 + 2*pi^2)*t)";
        var job = Solve(
            Localized,
            $$"""
            conductivity: exp(2*x), capacity: exp(2*x), initial: &u exp(-x)*sin(pi*x)*{{Mode}}, exact: *u, end_time: 0.05,
            outer: { {{Square}}, dirichlet: 0{{(mixed ? $", sides: {{left: {{flux: -pi*{Mode}}}}}" : "")}}}
            """,
            $"grid_points: {side}, reciprocity: {reciprocity}");

        // The reference does not impose the equation at nodes with a flux, so there it is only a bound.
        Assert.InRange(job.Number("relative_l2_error"), mixed ? 0 : error / 3, 3 * error);
    }

    private static string Cooled(string shape)
    {
        static string Slab(string axis) => "4/pi*(" + string.Concat(Enumerable.Range(0, 8).Select(j =>
            $"{(j % 2 == 0 ? '+' : '-')}cos({2 * j + 1}*pi*{axis}/0.4)*exp(-5.8e-7*t*({2 * j + 1}*pi/0.4)^2)/{2 * j + 1}")) + ")";
        return $"diffusivity: 5.8e-7, outer: {{{shape}, dirichlet: 0}}, initial: 1, end_time: 9000, exact: {Slab("x")}*{Slab("y")}, "
            + "error_points: {line: {from: [0, 0.025], to: [0.175, 0.025], count: 8}}";
    }
}
