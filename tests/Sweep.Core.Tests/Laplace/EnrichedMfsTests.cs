using CsCheck;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.Enriched;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Core.Tests.Geometry;
using Sweep.Numerics;
using static Sweep.Core.Tests.Problems.WrittenStudy;

namespace Sweep.Core.Tests.Laplace;

/// <summary>Alves and Valtchev's examples, with probe values from an independent implementation, and closed forms.</summary>
public class EnrichedMfsTests
{
    private const string Square = "rectangle: {x: [-4, 4], y: [-4, 4]}", Probes = "probes: {a: [0, -3], b: [-3, 3], c: [1, -3.9]}";
    private const string Ramp = "outer: {rectangle: {x: [0, 1], y: [0, 1]}, dirichlet: 0, sides: {bottom: {dirichlet: x}}}";
    private const string Strip = $$$"""
        outer: {{{{Square}}}, dirichlet: -y^2/4, arcs: [{from: 3*pi/16, to: 5*pi/16, dirichlet: 1}],
          points: 600, sources: 320, source_distance: 1},
        holes: [{circle: {radius: 1, centre: [-1, 0]}, dirichlet: 1}, {circle: {radius: 1, centre: [2, 1]}, dirichlet: 1}], {{{Probes}}}
        """;

    private const string StripCounts = "points: 100, sources: 60, source_distance: 0.5";

    [Fact]
    public void SegmentFunctions_HaveTheKnownValues() => Assert.Equal(
        [0.647583618, 0.195716809, 0.190234887, 0.092376482, 0.103362334, 0.057174093],
        Table(new SegmentFunctions(new(new(-1, 0), new(1, 0)), 5, 1e-12), new(0.5, 0.5), 0),
        (a, b) => Math.Abs(a - b) < 1e-9);

    [Theory]
    [InlineData(0.3, 0.4)]
    [InlineData(1.5, 1.322875)]
    [InlineData(60, 60)]
    public void Gradients_MatchDifferences(double x, double y)
    {
        const double Step = 1e-5;
        var corner = new Corner(new Border(new Circle(1, new(0, 2)), Role.Body), 1);
        foreach (var basis in new Basis[] { new SegmentFunctions(new(new(-1, 0), new(1, 0)), 9, 0), new PointFunctions(corner, 3) })
        {
            var differences = Table(basis, new(x, y + Step), 0).Zip(Table(basis, new(x, y - Step), 0), (a, b) => (a - b) / (2 * Step));
            Assert.Equal(differences, Table(basis, new(x, y), 2), (a, b) => Math.Abs(a - b) < 1e-7);
        }
    }

    [Fact]
    public void Strip_WithoutEnrichment_HasThePublishedResidual()
    {
        var job = Solve(Study(Strip, StripCounts + ", order: none"));
        Assert.Equal(3.171, job.Number("residual_norm"), 0.03);
        Assert.StartsWith("the fit is poor", Assert.Single(job.Warnings));
    }

    [Fact]
    public void Strip_NeedsOneFunction()
    {
        var job = Solve(Study(Strip, StripCounts + ", order: 0"));
        Assert.InRange(job.Number("boundary_error_rms"), 0, 5e-6);
        Assert.Equal(5, job.Number("jump_coefficient_0"), 1e-5);
        Assert.Equal(-0.2997076, job.Number("a_u"), 2e-6);
        Assert.Equal(-2.4855039, job.Number("b_u"), 2e-6);
        Assert.Equal(-1.4623315, job.Number("c_u"), 2e-6);
    }

    [Theory]
    [InlineData(3, 2.55346e-4, 2.07e-5)]
    [InlineData(5, 7.6854e-6, 8.10e-7)]
    public void CubicStrip_FoundInAFormula_HasThePublishedResidual(int order, double residual, double rms)
    {
        var job = Solve(Study(Wavy("2*(1 - x + x^3)", 375, 195), $"points: 900, sources: 480, source_distance: 0.15, order: {order}"));
        Assert.Equal(2, job.Number("jump_count"));
        Assert.Equal(residual, job.Number("residual_norm"), 0.01 * residual);
        Assert.InRange(job.Number("boundary_error_rms"), 0, 3 * rms);
        Assert.Equal(0.3966641, job.Number("a_u"), order == 5 ? 1e-6 : 3 * rms);
    }

    [Fact]
    public void WavyStrip_NeedsNoPolynomialData()
    {
        var job = Solve(Study(
            Wavy("x + sqrt(abs(2 - x))*sin(4*pi*x)/5", 250, 130), "points: 600, sources: 320, source_distance: 0.15, order: 3"));
        Assert.InRange(job.Number("boundary_error_rms"), 0, 1.5e-3);
        Assert.Equal(-0.507048, job.Number("a_u"), 3e-5);
    }

    [Theory]
    [InlineData("outer: {circle: {radius: 1}, dirichlet: y/abs(y)}", "points: 120, source_distance: 0.5, order: 0", "0, 0.5", 0.59033447)]
    [InlineData("outer: {circle: {radius: 1}, dirichlet: 'if(y > 0, 1, -1)'}", "", "0, 0.5", 0.59033447)]
    [InlineData("bodies: [{circle: {radius: 1}, dirichlet: 'if(y > 0, 1, -1)'}]", "", "0, 2", 0.59033447)]
    [InlineData("outer: {circle: {radius: 1}, dirichlet: abs(y)}", "jumps: [[1, 0], [-1, 0]]", "0, 0", 2 / Math.PI)]
    [InlineData(Ramp, "points: 160, source_distance: 0.5, order: 1", "0.75, 0.25", 0.28125)]
    [InlineData(Ramp, "", "0.75, 0.25", 0.28125)]
    public void PointFunctions_GiveClosedForms(string problem, string settings, string probe, double expected)
    {
        var job = Solve(Study($"{problem}, probes: {{p: [{probe}]}}", settings));
        Assert.Equal(expected, job.Number("p_u"), 1e-8);
        Assert.InRange(job.Number("boundary_residual"), 0, 1e-6);
    }

    [Fact]
    public void AngleOfAStrip_IsRecovered_MovedTurnedAndScaled() =>
        Gen.Select(Similarity.Any, Gen.Double[0.05, 0.6], Gen.Bool).ForSeededCases(10, given =>
        {
            var (move, half, reversed) = given;
            double Angle(Point at) => Math.Atan2(Math.Abs(at.Y), at.X - half) - Math.Atan2(Math.Abs(at.Y), at.X + half);
            double Datum(Point at) => at.Y > 1e-9 ? Angle(at) : Math.Abs(at.X) < half ? Math.PI : 0;
            Point[] vertices = [new(-1, 0), new(1, 0), new(1, 1), new(-1, 1.5)];
            var problem = LaplaceProblem.Dirichlet(
                move.Polygon(reversed ? [.. vertices.Reverse()] : vertices), ScalarField.Of(p => Datum(move.Undo(new(p.X, p.Y)))));
            using var workspace = new Workspace();
            var solver = new EnrichedMfs(problem, order: 0);
            var (solution, _) = solver.Solve(new MfsSettings(100, Placement: SourcePlacement.Offset), workspace);
            Assert.Equal(Math.PI, Assert.Single(solver.FirstCoefficients(solution)), 1e-8);
            Assert.Equal(Angle(new(0.2, 0.3)), solution.At(move.Of(new(0.2, 0.3))).Value, 1e-8);
        });

    [Theory]
    [InlineData(Ramp + ", probes: {p: [1, 0]}", "", "is on a jump")]
    [InlineData(Ramp, "jumps: [[0.5, 0.5]]", "not on the boundary")]
    [InlineData(Ramp, "jumps: [[0.5, 0], [0.5, 0]]", "twice")]
    [InlineData(Ramp, "points: 80, sources: 80, source_distance: 0.3", "but only")]
    [InlineData(Ramp, "source_radius: 0.3", "inside the domain")]
    [InlineData(Ramp, "order: 10", "`order`")]
    [InlineData("outer: {circle: {radius: 1}, neumann: nx}", "jumps: [[1, 0]]", "Neumann or Robin")]
    public void UnsoundInput_IsRefused(string problem, string settings, string message) =>
        Assert.Contains(message, Refusal(Study(problem, settings)));

    private static string Study(string problem, string settings) =>
        LaplaceStudy(problem, settings).Replace("name: mfs", "name: enriched-mfs", StringComparison.Ordinal);

    private static string Wavy(string onStrip, int points, int sources) => $$$"""
        outer: {{{{Square}}}, dirichlet: 'if(y < -3.99 and abs(x) < 1, {{{onStrip}}}, sin(pi*x) + sin(pi*y))'},
        holes: [{ellipse: {semi_axes: [3, 1], centre: [0.5, 0.5], angle: atan(1/3)}, dirichlet: -2,
          points: {{{points}}}, sources: {{{sources}}}, source_distance: 0.25}], {{{Probes}}}
        """;

    private static double[] Table(Basis basis, Point point, int quantity)
    {
        using var workspace = new Workspace();
        var row = new double[basis.Count];
        basis.Apply(BoundaryOperator.Selecting(quantity, PointSet.Of(point)), new Matrix(row, 1, row.Length), workspace);
        return row;
    }
}
