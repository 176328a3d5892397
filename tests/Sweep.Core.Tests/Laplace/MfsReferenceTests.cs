using MathNet.Numerics.LinearAlgebra.Double;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Numerics;
using static Sweep.Core.Tests.Problems.WrittenStudy;

namespace Sweep.Core.Tests.Laplace;

/// <summary>Closed forms, and figures from an independent implementation of Golberg and Chen's method.</summary>
public class MfsReferenceTests
{
    [Theory]
    [InlineData(0.05, 7.671e-2, 15.63)]
    [InlineData(0.1, 1.977e-2, 32.99)]
    [InlineData(0.2, 1.617e-3, 123.2)]
    [InlineData(0.5, 3.638e-6, 4261)]
    [InlineData(1, 3.41e-9, 7.268e5)]
    public void UnitDisc_HasTheKnownErrorAndCondition(double distance, double error, double condition)
    {
        var exact = ScalarField.Of(p => Math.Exp(p.X) * Math.Cos(p.Y));
        var problem = LaplaceProblem.Dirichlet(new Circle(1), exact);
        var solution = problem.Solve(new MfsSettings(Points: 32, Sources: 32, SourceDistance: distance));
        using var workspace = new Workspace();
        var survey = new Survey(problem.Region, exact: [exact], errorPoints: PointPattern.Circle(1, default, 1024));
        Assert.Equal(error, survey.Errors(solution, [], workspace).Max, 0.02 * error);

        var (border, block) = (problem.Region.Borders[0], new double[32 * 32]);
        new LogSources(OffsetSources.Place(border, 32, distance), 1)
            .Apply(BoundaryOperator.Selecting(0, border.Nodes(32)), new Numerics.Matrix(block, 32, 32), workspace);
        Assert.Equal(condition, new DenseMatrix(32, 32, block).ConditionNumber(), 1e-3 * condition);
    }

    [Theory]
    [InlineData("x")]
    [InlineData("r*cos(theta)")]
    public void StreamPastAnEllipse_IsHalfAsFastAgainAtTheTop(string stream) => Assert.Equal(
        1.5,
        Solve(LaplaceStudy(
            $"bodies: [{{ellipse: {{semi_axes: [2, 1]}}, neumann: 0}}], incident: {stream}, probes: {{top: [0, 1]}}",
            "points: 128, sources: 64, source_distance: 0.2")).Number("top_du_dx"),
        5e-4);

    [Fact]
    public void OutsideAnEllipse_TendsToTheMeanOfItsData()
    {
        var job = Solve(LaplaceStudy(
            "bodies: [{ellipse: {semi_axes: [2, 1]}, dirichlet: x^2}], probes: {far: [1e9, 0]}",
            "points: 128, sources: 64, source_distance: 0.2"));
        Assert.Equal(2, job.Number("u_infinity"), 1e-6);
        Assert.Equal(2, job.Number("far_u"), 1e-6);
    }

    [Theory]
    [InlineData("polygon: [[-1, 0], [0, 0], [1, 0], [1, 1], [-1, 1]], sides: {1: {dirichlet: 500}, right: {dirichlet: 1000}}")]
    [InlineData(
        "rectangle: {x: [-1, 1], y: [0, 1]}, sides: {right: {dirichlet: 1000}}, arcs: [{from: 0, to: pi/3, dirichlet: 500}]")]
    public void Motz_WithoutSingularTerms_MissesWidely_AndSaysSo(string shape)
    {
        var job =
            Solve(LaplaceStudy($"outer: {{{shape}, neumann: 0}}, probes: {{o: [0, 0]}}", "points: 144, source_distance: 0.5"));

        // The true value is 500, and the paper, which moves its sources, has 570 to 589. This is a separate program's
        // answer for the same nodes, sources and row weights.
        Assert.Equal(590.8055, job.Number("o_u"), 1e-3);
        Assert.StartsWith("the fit is poor", Assert.Single(job.Warnings));
    }

    [Fact]
    public void TwoWires_HaveTheKnownCapacitance()
    {
        var job = Solve(LaplaceStudy(
            "bodies: [{circle: {radius: 1, centre: [-2, 0]}, dirichlet: 1}, "
            + "{circle: {radius: 1, centre: [2, 0]}, dirichlet: 0}]"));
        Assert.Equal(Math.PI / Math.Acosh(2), job.Number("body_1_flux"), 1e-10);
        Assert.Equal(-Math.PI / Math.Acosh(2), job.Number("body_2_flux"), 1e-10);
        Assert.Equal(0.5, job.Number("u_infinity"), 1e-10);
    }

    [Theory]
    [InlineData("source_placement: circle")]
    [InlineData("source_radius: 1")]
    [InlineData("source_placement: circle, source_distance: 0.15")]
    public void CirclePlacement_SolvesARing_EvenFromTheUnitCircle(string settings)
    {
        var job = Solve(LaplaceStudy(
            "outer: {circle: {radius: 0.5}, dirichlet: 7}, holes: [{circle: {radius: 0.25}, neumann: -4}], exact: 7 + ln(2*r)",
            settings));
        Assert.InRange(job.Number("max_error"), 0, 1e-10);
        Assert.Equal(Math.Tau, job.Number("outer_flux"), 1e-9);
    }

    [Theory]
    [InlineData("robin: {a: 2 + x, b: 3, value: (2 + x)*x*y + 3*(y*nx + x*ny)}")]
    [InlineData("robin: {a: 1, b: 1, direction: [nx - ny, ny + nx], value: x*y + y*(nx - ny) + x*(ny + nx)}")]
    [InlineData("dirichlet: x*y, arcs: [{from: -1, to: 1, neumann: y*nx + x*ny}]")]
    public void EveryKindOfCondition_GivesTheKnownField(string condition) => Assert.InRange(
        Solve(LaplaceStudy($"outer: {{ellipse: {{semi_axes: [1.5, 1], angle: 1}}, {condition}}}, exact: x*y"))
            .Number("max_error"), 0, 1e-8);

    [Theory]
    [InlineData("", 0)]
    [InlineData(", reference: {point: [1, 0], value: 6}", 5)]
    public void NeumannData_LeaveALevel_WhichIsTheReferenceOrMeanZero(string reference, double centre)
    {
        var job =
            Solve(LaplaceStudy($"outer: {{circle: {{radius: 1}}, neumann: nx}}, exact: x + 5, probes: {{o: [0, 0]}}{reference}"));
        Assert.Equal(centre, job.Number("o_u"), 1e-9);
        Assert.InRange(job.Number("max_error"), 0, 1e-9);
    }

    [Fact]
    public void NeumannDataOutside_MayCarryANetFlux() => Assert.InRange(
        Solve(LaplaceStudy("bodies: [{circle: {radius: 3}, neumann: -1/3}], exact: ln(r)")).Number("max_error"), 0, 1e-10);

    [Fact]
    public void BalancedNeumannDataWithJumps_AreAccepted() => Assert.NotEmpty(
        Solve(LaplaceStudy("outer: {circle: {radius: 1}, neumann: 'if(s > 1 and s < 1.1, 1, 0) - 0.1/(2*pi)'}")).Outputs);

    [Theory]
    [InlineData("polygon: [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]")]
    [InlineData("polygon: [[0, 0], [3, 0], [0, 1]]")]
    [InlineData("polygon: [[0, 0], [3, 0], [3, 2], [1.6, 2], [1.6, 1], [1.4, 1], [1.4, 2], [0, 2]]")]
    [InlineData("polar: {radius: 1 + 0.3*cos(5*theta)}")]
    [InlineData("curve: {x: cos(s) + 0.65*cos(2*s) - 0.65, y: -1.5*sin(s)}")]
    public void Defaults_CopeWithCornersAndBays(string shape) => Assert.InRange(
        Solve(LaplaceStudy($"outer: {{{shape}, dirichlet: exp(x)*cos(y)}}, exact: exp(x)*cos(y)")).Number("max_error"), 0, 1e-5);
}
