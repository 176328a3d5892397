using Sweep.Core.Tests.Problems;
using static Sweep.Core.Tests.Laplace.SeriesStudies;

namespace Sweep.Core.Tests.Laplace;

/// <summary>The four examples of Liu's paper, against the values of a separate implementation.</summary>
public class TrefftzTests
{
    private const string Apple = "(0.5 + 0.2*cos(theta) + 0.1*sin(2*theta))/(1.5 + 0.7*cos(theta))";
    private const string Epitrochoid = "sqrt(26 - 10*cos(4*theta))";
    private const string Bipolar = "ln((16*r^2 + 1 + 8*x)/(r^2 + 16 + 8*x))/ln(4)";
    private const string Disc = "outer: {circle: {radius: 1}, dirichlet: x}";
    private const string Ring = Disc + ", holes: [{circle: {radius: 0.1, centre: [0.5, 0]}, dirichlet: 0}]";

    private static readonly SeriesStudies Trefftz = new("trefftz");

    [Fact]
    public void KiteAndApple_AreWellConditioned_OnlyWithTheLengths()
    {
        string problem = Between(Kite, Apple, "x^2 - y^2", 0.46423);
        var job = Trefftz.Solve(problem, "order: 15, points: 31");
        Assert.InRange(job.Number("max_error"), 0, 3e-12);
        Assert.Equal(0.84921, job.Number("outer_length"), 1e-5);
        Assert.Equal(0.25704, job.Number("inner_length"), 1e-5);
        AssertRelative(5870, job.Number("condition_number"), 0.02);
        var classical = Trefftz.Solve(problem, "order: 15, points: 31, outer_length: 1, inner_length: 1");
        AssertRelative(2.39e12, classical.Number("condition_number"), 0.02);
        Assert.InRange(classical.Number("max_error"), 0, 3e-12);
    }

    [Fact]
    public void ConjugateGradients_ReachThePublishedError()
    {
        var job = Trefftz.Solve(Between(Kite, Apple, "x^2 - y^2", 0.46423), "order: 15, points: 31, solver: cg");
        Assert.InRange(job.Number("max_error"), 0, 3e-12);
        Assert.InRange(job.Number("iterations"), 62, 5000);
        Assert.Empty(job.Warnings);
    }

    [Fact]
    public void EpitrochoidAndKite_GiveTheKnownErrors()
    {
        var quadratic = Trefftz.Solve(Between(Epitrochoid, $"4*{Kite}", "x^2 - y^2", 3.39683), "order: 13, points: 27");
        Assert.InRange(quadratic.Number("max_error"), 0, 5e-11);
        Assert.Equal(6, quadratic.Number("outer_length"), 1e-12);
        Assert.Equal(1.90894, quadratic.Number("hole_1_length"), 1e-5);
        var entire = Trefftz.Solve(Between(Epitrochoid, $"4*{Kite}", "exp(x)*cos(y)", 3.5), "order: 20, points: 41");
        AssertRelative(1.585e-7, entire.Number("max_error"), 0.05);
        AssertRelative(6.1e-4, entire.Number("boundary_residual"), 0.1);
    }

    [Fact]
    public void SquareSystem_IsAccurateInside_ButNotBetweenItsNodes()
    {
        var job = Trefftz.Solve(Eccentric("dirichlet: 0"), "order: 20, points: 41, outer_length: 4, inner_length: 0.8");
        Assert.InRange(job.Number("max_error"), 0, 1e-9);
        AssertRelative(1.7e-4, job.Number("boundary_residual"), 0.1);
    }

    [Theory]
    [InlineData("dirichlet: 0")]
    [InlineData("neumann: -30/(17 + 8*x)/ln(4)")]
    [InlineData("robin: {a: 3 + y, b: 2, value: -60/(17 + 8*x)/ln(4)}")]
    public void EccentricAnnulus_HasItsExactValuesAndFlux(string hole)
    {
        var job = Trefftz.Solve(Eccentric(hole), "points: 82");
        Assert.InRange(job.Number("max_error"), 0, 1e-7);
        Assert.Equal(0.5849625, job.Number("a_u"), 1e-6);
        Assert.Equal(0.4247121, job.Number("b_u"), 1e-6);
        Assert.Equal(1.4426950, job.Number("hole_1_flux") / -Math.Tau, 1e-6);
        Assert.Equal(-job.Number("hole_1_flux"), job.Number("outer_flux"));
    }

    [Fact]
    public void DefaultOrder_RisesForDataThatNeedIt() => Assert.InRange(
        Trefftz.Solve("outer: {circle: {radius: 1}, dirichlet: ln((x - 1.3)^2 + y^2)}").Number("boundary_residual"), 0, 3e-6);

    [Fact]
    public void ListedCentresAndLengths_GoToTheirCurves()
    {
        var job = Trefftz.Solve(
            """
            outer: {circle: {radius: 2}, dirichlet: ln((x - 1.1)^2 + y^2)}, exact: ln((x - 1.1)^2 + y^2),
            holes: [{circle: {radius: 0.2, centre: [-1, 0]}, dirichlet: ln((x - 1.1)^2 + y^2)},
            {rectangle: {x: [0.5, 1.2], y: [-0.3, 0.3]}, dirichlet: ln((x - 1.1)^2 + y^2)}]
            """,
            "order: 2, centre: [[0, 0], [-1, 0], [1.1, 0]], inner_length: [0.3, 0.4]");
        Assert.InRange(job.Number("max_error"), 0, 1e-13);
        Assert.Equal((0.3, 0.4), (job.Number("hole_1_length"), job.Number("hole_2_length")));
    }

    [Fact]
    public void ListedSide_HasItsFlux() => Assert.Equal(
        2,
        Trefftz.Solve("outer: {rectangle: {x: [0, 1], y: [0, 2]}, dirichlet: x, sides: {right: {dirichlet: 1}}}", "order: 4")
            .Number("outer_right_flux"),
        1e-12);

    [Fact]
    public void JumpInTheData_IsWarnedOf() =>
        Assert.Contains("the fit is poor", Assert.Single(Trefftz.Solve("outer: {circle: {radius: 1}, dirichlet: y > 0}").Warnings));

    [Theory]
    [InlineData(Disc, "order: 10, points: 20", "20 points, too few for order 10")]
    [InlineData(Disc, "outer_length: 0", "above 0")]
    [InlineData(Disc, "centre: [1, 2, 3]", "neither a point nor a list of points")]
    [InlineData(Ring, "inner_length: [1, 2]", "lists 2 values for 1 hole")]
    [InlineData(Ring, "centre: [0, 0]", "is not inside hole 1")]
    [InlineData(Ring + ", probes: {p: [0.5, 0]}", "", "lies inside hole 1")]
    [InlineData("outer: {circle: {radius: 1}, dirichlet: 0, order: 101}", "", "from 1 to 100")]
    [InlineData("outer: {circle: {radius: 1}, robin: {a: 0, b: 0, value: 1}}", "", "both 0")]
    public void UnsoundInput_IsRefusedBeforeItRuns(string problem, string settings, string message) =>
        Assert.Contains(message, Trefftz.Refusal(problem, settings));

    private static string Between(string outer, string inner, string exact, double circle) => $$$"""
        outer: {polar: {radius: {{{outer}}}}, dirichlet: {{{exact}}}}, holes: [{polar: {radius: {{{inner}}}}, dirichlet: {{{exact}}}}],
        exact: {{{exact}}}, error_points: {circle: {radius: {{{circle}}}, count: 360}}
        """;

    private static string Eccentric(string hole) => $$$"""
        outer: {polar: {radius: cos(theta) + sqrt(cos(theta)^2 + 21/4)}, dirichlet: 1}, holes: [{circle: {radius: 1}, {{{hole}}}}],
        exact: {{{Bipolar}}}, error_points: {circle: {radius: 1.4, count: 360}}, probes: {a: [2, 0], b: [0, 1.4]}
        """;
}
