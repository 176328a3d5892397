using Sweep.Core.Geometry;
using Sweep.Core.Methods.BoundarySources;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Core.Tests.Geometry;
using Sweep.Numerics;
using static Sweep.Core.Tests.Problems.WrittenStudy;

namespace Sweep.Core.Tests.Laplace;

/// <summary>The examples of Young, Chen, Chen and Kao, with figures from an independent implementation, and closed forms.</summary>
public class ModifiedMfsTests
{
    private const string Disc = "outer: {circle: {radius: 1}, dirichlet: x}";

    [Theory]
    [InlineData(60, "paper", 0.163934, 4.248e-2)]
    [InlineData(120, "paper", 0.165289, 2.232e-2)]
    [InlineData(240, "paper", 0.165975, 1.132e-2)]
    [InlineData(60, "corrected", 1.0 / 6, 2.425e-3)]
    [InlineData(120, "corrected", 1.0 / 6, 3.012e-4)]
    [InlineData(240, "corrected", 1.0 / 6, 3.759e-5)]
    public void InteriorNeumann(int points, string diagonal, double value, double error)
    {
        var job = Solve(Study(
            "outer: {circle: {radius: 2}, neumann: 32*cos(6*theta)}, exact: r^6*cos(6*theta)/6, probes: {p: [1, 0]}",
            $"points: {points}, diagonal: {diagonal}, reference_point: [0, 0]"));
        Assert.Equal(value, job.Number("p_u"), diagonal == "paper" ? 1e-5 : 1e-7);
        Assert.Equal(error, job.Number("nodal_error"), 0.02 * error);
    }

    [Theory]
    [InlineData("paper", 0.591862, 0.707160, 0.886401)]
    [InlineData("corrected", 0.590385, 0.704943, 0.884588)]
    public void ExteriorDirichletWithJumps(string diagonal, double a, double b, double c)
    {
        var job = Solve(Study(
            "bodies: [{circle: {radius: 1}, dirichlet: 'if(y > 0, 1, -1)'}], probes: {a: [0, 2], b: [1, 1], c: [0, 1.2]}",
            $"points: 100, diagonal: {diagonal}"));
        Assert.Equal([a, b, c], [job.Number("a_u"), job.Number("b_u"), job.Number("c_u")], (x, y) => Math.Abs(x - y) < 1e-5);
    }

    [Theory]
    [InlineData(80, "paper", 2.83e-3)]
    [InlineData(160, "paper", 1.36e-3)]
    [InlineData(80, "corrected", 1.61e-4)]
    [InlineData(160, "corrected", 2.73e-5)]
    public void UnitSquare_HasTheKnownErrorOnAGrid(int points, string diagonal, double error)
    {
        static double Exact(Point p) => Enumerable.Range(1, 100).Sum(m =>
            -2 * Math.Pow(-1, m) * Math.Sin(m * Math.PI * p.X) * Math.Sinh(m * Math.PI * (1 - p.Y))
            / (m * Math.PI * Math.Sinh(m * Math.PI)));
        var problem = LaplaceProblem.Dirichlet(Polygon.Rectangle(0, 1, 0, 1), ScalarField.Of(p => p.Y == 0 ? p.X : 0));
        using var workspace = new Workspace();
        var field = ModifiedMfs.Solve(problem, new(points, Enum.Parse<Diagonal>(diagonal, ignoreCase: true)), workspace).Field;
        var grid = Enumerable.Range(0, 81).Select(k => new Point((k % 9 + 1) / 10.0, (k / 9 + 1) / 10.0));
        Assert.Equal(error, grid.Max(p => Math.Abs(field.At(p).Value - Exact(p))), 0.05 * error);
        Assert.Equal(0.125, field.At(new(0.5, 0.5)).Value, 1e-6);
    }

    [Fact]
    public void StreamPastAnEllipse_HasItsSpeedOnTheSurface() => Assert.Equal(
        1.5,
        Solve(Study("bodies: [{ellipse: {semi_axes: [2, 1]}, neumann: 0}], incident: x, probes: {top: [0, 1]}", "")).Number("top_du_dx"),
        1e-4);

    [Fact]
    public void Ring_HasItsFluxes()
    {
        var job = Solve(Study(
            "outer: {circle: {radius: 0.5}, dirichlet: 7, arcs: [{from: 0, to: pi, robin: {a: 1, b: 1, value: 9}}]}, "
            + "holes: [{circle: {radius: 0.25}, neumann: -4}], exact: 7 + ln(2*r)",
            ""));
        Assert.Equal(Math.Tau, job.Number("outer_flux"), 1e-9);
        Assert.Equal(Math.PI, job.Number("outer_arc_1_flux"), 1e-9);
        Assert.InRange(job.Number("nodal_error"), 0, 1e-9);
    }

    [Fact]
    public void CoarseSolution_IsTheSame_MovedTurnedAndScaled()
    {
        static double ValueOf(Similarity move)
        {
            using var workspace = new Workspace();
            var problem = new LaplaceProblem(Domain.Inside(
                new Boundary<ScalarCondition>(
                    move.Polygon(new(-1, -1), new(1, -1), new(1.3, 1), new(-1, 0.8)),
                    ScalarCondition.Dirichlet(ScalarField.Of(p => Math.Sin(3 * p.S))),
                    [("2", ScalarCondition.Neumann(1 / move.Scale))]),
                [new(move.Ellipse(0.3, 0.2, new(0.15, -0.1)), new ScalarCondition(1, move.Scale, 2))]));
            return ModifiedMfs.Solve(problem, new(40, Diagonal.Corrected), workspace).Field.At(move.Of(new(-0.4, 0.3))).Value;
        }

        Similarity.Any.ForSeededCases(15, move => Assert.Equal(ValueOf(Similarity.None), ValueOf(move), 1e-9));
    }

    [Theory]
    [InlineData(Disc + ", probes: {p: [0.99, 0]}", "", "within one node spacing")]
    [InlineData(Disc + ", holes: [{circle: {radius: 0.1, centre: [0.89, 0]}, dirichlet: 0}]", "points: 100", "gap")]
    [InlineData("outer: {circle: {radius: 1}, dirichlet: cos(6*s)}", "points: 60, diagonal: paper", "the fit is poor")]
    public void Doubts_AreSaid(string problem, string settings, string warning) =>
        Assert.Contains(warning, string.Concat(Solve(Study(problem, settings)).Warnings));

    [Theory]
    [InlineData(Disc, "points: 7", "at least 8")]
    [InlineData(Disc, "reference_point: [2, 0]", "reference point")]
    [InlineData("outer: {polygon: [[0, 0], [2, 0], [2, 1], [1, 2], [0, 1]], dirichlet: x}", "points: 9", "at least 10")]
    [InlineData("outer: {circle: {radius: 1}, neumann: 1}", "", "no solution")]
    [InlineData("outer: {circle: {radius: 1}, robin: {a: 0, b: 0, value: 1}}", "", "both 0")]
    [InlineData("outer: {circle: {radius: 1}, robin: {a: 1, b: 1, direction: [1, 1], value: 1}}", "", "oblique")]
    public void UnsoundInput_IsRefused(string problem, string settings, string message) =>
        Assert.Contains(message, Refusal(Study(problem, settings)));

    private static string Study(string problem, string settings) =>
        LaplaceStudy(problem, settings).Replace("name: mfs", "name: modified-mfs", StringComparison.Ordinal);
}
