using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Modeling;
using Sweep.Numerics;
using static Sweep.Core.Tests.Problems.WrittenStudy;

namespace Sweep.Core.Tests.Problems;

public class VocabularyTests
{
    private const string Disc = "outer: {circle: {radius: 1}, dirichlet: x*y}";
    private const string Square = "rectangle: {x: [0, 1], y: [0, 1]}";

    [Fact]
    public void SidesAndArcs_OverrideInThatOrder_AndArcsWrap()
    {
        var boundary =
            new Boundary<string>(Polygon.Rectangle(0, 1, 0, 1), "all", [("1", "first"), ("top", "top")], [new(6, 0.5, "arc")]);
        Assert.Equal(
            ["arc", "first", "all", "top", "all", "arc"],
            new[] { 0, 0.5, Math.PI / 2, Math.PI, 5.9, 6 }.Select(boundary.ConditionAt));
    }

    [Theory]
    [InlineData("[[0, 0], [1, 0], [1, 1], [0, 1]]", 4, 2)]
    [InlineData("[[0, 0], [0, 1], [1, 1], [1, 0]]", 1, 3)]
    public void SideOne_LeavesVertexOne_InEitherDirection(string vertices, int left, int right) => Assert.InRange(
        Solve(LaplaceStudy(
            $"outer: {{polygon: {vertices}, neumann: 0, "
            + $"sides: {{{left}: {{dirichlet: 0}}, {right}: {{dirichlet: 1}}}}}}, exact: x"))
            .Number("max_error"),
        0,
        1e-8);

    [Fact]
    public void BoundaryFormulas_SeeEveryVariable()
    {
        var nodes = new Border(new Circle(2, new(1, 0)), Role.Hole).Nodes(7);
        var typed =
            ScalarField.Of(p => p.X + 2 * p.Y + 3 * p.R + 4 * p.Theta + 5 * p.NormalX + 6 * p.NormalY + 7 * p.S + 8 * p.Time);
        var written = ScalarField.Parse("x + 2*y + 3*r + 4*theta + 5*nx + 6*ny + 7*s + 8*t + z + nz");
        Assert.Equal(typed.Values(nodes, 0.5), written.Values(nodes, 0.5), (a, b) => Math.Abs(a - b) < 1e-13);
        Assert.Equal(3 + 3 * 3 - 5 + 4, written.Values(nodes, 0.5)[0], 1e-13);
    }

    [Fact]
    public void Fields_HoldNullsOutsideTheRegion()
    {
        var job = Solve(LaplaceStudy(Disc + """
            , fields: {all: {grid: {count: [3, 5]}}, cut: {line: {from: [0, 0], to: [1, 1], count: 3}},
            ring: {circle: {radius: 0.5, count: 8}}}
            """));
        var grid = job.Series["all"];
        Assert.Equal([-1, 0, 1, -1], grid[0][..4]);
        Assert.Equal(7, grid[2].Count(double.IsFinite));
        Assert.Equal([0, 0.25, double.NaN], job.Series["cut"][2].Select(u => Math.Round(u, 8) + 0));
        Assert.Equal(job.Series["ring"][1], job.Series["ring"][3], (y, slope) => Math.Abs(y - slope) < 1e-8);
    }

    [Theory]
    [InlineData("[[0.3, 0], [0.4, 0]]", 0.4, 0.125)]
    [InlineData("{line: {from: [0, 0], to: [2, 0], count: 5}}", 1, 1.25 / 3)]
    public void Errors_AreMeasuredAtTheErrorPointsInTheRegion(string points, double max, double meanSquare)
    {
        var job = Solve(LaplaceStudy($"{Disc}, exact: x*y + x, error_points: {points}"));
        Assert.Equal(max, job.Number("max_error"), 1e-9);
        Assert.Equal(Math.Sqrt(meanSquare), job.Number("rms_error"), 1e-9);
    }

    [Theory]
    [InlineData("outer: {circle: {radius: 1}}", "the circle has no boundary condition")]
    [InlineData("outer: {" + Square + ", sides: {bottom: {dirichlet: 0}}}", "side 2 (right) of the rectangle has no boundary")]
    [InlineData("outer: {circle: {radius: 1}, arcs: [{from: 0, to: 3, dirichlet: 0}]}", "from s = 3 to 6.28319 has no")]
    [InlineData("outer: {circle: {radius: 1}, neumann: 0, arcs: [{from: 1, to: 1, dirichlet: 0}]}", "is empty")]
    [InlineData("outer: {circle: {radius: 1}, neumann: 0, points: 8, arcs: [{from: 1, to: 1.001, dirichlet: 0}]}", "would be lost")]
    [InlineData("outer: {circle: {radius: 1}, dirichlet: 0, sides: {top: {dirichlet: 1}}}", "has no sides")]
    [InlineData("outer: {" + Square + ", dirichlet: 0, sides: {5: {dirichlet: 1}}}", "no side 5")]
    [InlineData("outer: {" + Square + ", dirichlet: 0, sides: {1: {dirichlet: 1}, bottom: {neumann: 0}}}", "given twice")]
    [InlineData("outer: {" + Square + ", dirichlet: 0, sides: {1: {}}}", "this side has no condition")]
    [InlineData("outer: {" + Square + ", dirichlet: 0, neumann: 1}", "exclude each other")]
    [InlineData("outer: {polar: {radius: cos(theta)}, dirichlet: 0}", "polar radius is -")]
    [InlineData("outer: {circle: {radius: 1}, dirichlet: 1/(1 - x)}", "is infinite at (1, 0), where s = 0")]
    [InlineData(Disc + ", probes: {far: [2, 0]}", "probe `far` at (2, 0) lies outside the outer boundary")]
    [InlineData(Disc + ", exact: 0, error_points: [[2, 0]]", "lies outside")]
    [InlineData(Disc + ", error_points: [[0, 0]]", "no `exact`")]
    public void FaultyProblem_IsRefusedBeforeItRuns(string problem, string cause) =>
        Assert.Contains(cause, Refusal(LaplaceStudy(problem)));

    [Fact]
    public void HoleAtTheWall_RefusesTheStudyOnlyIfNoParameterMovesIt()
    {
        static string Study(string centre, string data) => LaplaceStudy(
            $"{Disc}, holes: [{{circle: {{radius: 0.2, centre: [{centre}, 0]}}, dirichlet: {data}}}]", parameters: "p: [0.9, 0]");
        Assert.Contains("hole 1 touches or crosses", Refusal(Study("0.9", "p")));
        Assert.Throws<ProblemException>(() => Solve(Study("p", "1"), row: 0));
        Assert.Equal(Math.Tau / Math.Log(5), Solve(Study("p", "1"), row: 1).Number("hole_1_flux"), 1e-9);
    }

    [Fact]
    public void OwnSettings_AreUsedOrNamed()
    {
        var job = Solve(LaplaceStudy($"{Disc}, holes: [{{circle: {{radius: 0.2}}, dirichlet: x*y, points: 40, order: 3}}]"));
        Assert.Equal(64 + 20 + 1, job.Number("unknowns"));
        Assert.Equal("this method does not use the `order` of hole 1", Assert.Single(job.Warnings));
    }

    [Fact]
    public void HugeField_FailsBeforeAllocating() =>
        Assert.Throws<MemoryLimitException>(() => Solve(LaplaceStudy(Disc + ", fields: {all: {grid: {count: 1e9}}}")));
}
