using CsCheck;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;
using Sweep.Core.Tests.Geometry;
using static Sweep.Core.Tests.Problems.WrittenStudy;

namespace Sweep.Core.Tests.Laplace;

/// <summary>Clustered sources and singular terms.</summary>
public class MfsCornerTests
{
    private const string Ell = "polygon: [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]";
    private const string Challenge = "outer: {" + Ell + ", dirichlet: x^2}, probes: {p: [0.99, 0.99]}";
    private const string Square = "rectangle: {x: [-0.5, 0.5], y: [-0.5, 0.5]}";
    private const string Motz = """
        outer: {polygon: [[-1, 0], [0, 0], [1, 0], [1, 1], [-1, 1]], neumann: 0, sides: {1: {dirichlet: 500}, right: {dirichlet: 1000}}},
        probes: {o: [0, 0], p: [0, 0.5]}
        """;

    // The known value for this L, to 12 digits.
    private const double NearCorner = 1.02679192610;

    [Fact]
    public void TwentySourcesOnEachBisector_GiveEightDecimals()
    {
        var job = Solve(LaplaceStudy(Challenge, "source_placement: clustered, corner_sources: 20, corner_pairs: false"));
        Assert.Equal(171, job.Number("unknowns"));
        Assert.Equal(NearCorner, job.Number("p_u"), 1e-8);
    }

    [Fact]
    public void Defaults_ResolveAReentrantCorner()
    {
        var job = Solve(LaplaceStudy(Challenge));
        Assert.Equal(NearCorner, job.Number("p_u"), 1e-9);
        Assert.InRange(job.Number("boundary_residual"), 0, 1e-7);
    }

    [Theory]
    [InlineData(true, 0, 5e-6)] // The ripple of the outermost pairs, exp(-2π · 0.9π/4 · √30/2).
    [InlineData(false, 1e-3, 1)]
    public void AnOddSingularity_NeedsPairs(bool pairs, double least, double most)
    {
        const string Odd = "hypot(x - 1, y - 1)^(4/3)*sin(4/3*atan2(x - y, 2 - x - y))";
        var job = Solve(LaplaceStudy(
            $"outer: {{{Ell}, dirichlet: '{Odd}'}}, exact: '{Odd}'", $"corner_sources: 30, corner_pairs: {pairs}"));
        Assert.InRange(job.Number("max_error"), least, most);
    }

    [Fact]
    public void SquareBody_HasTheKnownCapacity() => Assert.Equal(
        Math.Log(3.6256099082219083 * 3.6256099082219083 / (4 * Math.Pow(Math.PI, 1.5))), // Γ(1/4)²/4π^(3/2)
        Solve(LaplaceStudy($"bodies: [{{{Square}, dirichlet: ln(r)}}]")).Number("u_infinity"),
        1e-8);

    [Fact]
    public void SquareHole_HasTheKnownCapacitance() => Assert.Equal(
        10.2340925694, // Bowman's conformal map, for sides in the ratio 2
        Solve(LaplaceStudy(
            $"outer: {{rectangle: {{x: [-1, 1], y: [-1, 1]}}, dirichlet: 0}}, holes: [{{{Square}, dirichlet: 1}}]", "corner_sources: 24"))
            .Number("hole_1_flux"),
        1e-6);

    [Fact]
    public void QuarterArcsOfADisc_HaveAConductanceOfOne()
    {
        var job = Solve(LaplaceStudy(
            "outer: {circle: {radius: 3}, neumann: 0, arcs: [{from: -pi/4, to: pi/4, dirichlet: 1}, "
            + "{from: 3*pi/4, to: 5*pi/4, dirichlet: 0}]}"));
        Assert.Equal(1, job.Number("outer_arc_1_flux"), 1e-5);
        Assert.Equal(-1, job.Number("outer_arc_2_flux"), 1e-5);
    }

    [Fact]
    public void ListedSides_HaveFluxes()
    {
        var job = Solve(LaplaceStudy(
            "outer: {circle: {radius: 2}, dirichlet: x}, "
            + $"holes: [{{{Square}, dirichlet: x, sides: {{Left: {{dirichlet: x}}, 2: {{neumann: -1}}}}}}]"));
        Assert.Equal(1, job.Number("hole_1_left_flux"), 1e-8);
        Assert.Equal(-1, job.Number("hole_1_side_2_flux"), 1e-8);
    }

    [Fact]
    public void Motz_IsSolvedByDefault() => Assert.Equal(676.04545, Solve(LaplaceStudy(Motz)).Number("p_u"), 1e-5);

    [Theory]
    [InlineData(1, "o_u", 500, 5)]
    [InlineData(2, "o_u", 500, 0.3)]
    [InlineData(8, "singular_coefficient_1", 401.1625, 0.002)]
    [InlineData(8, "singular_coefficient_2", 87.656, 0.02)]
    [InlineData(8, "p_u", 676.04545, 1e-3)]
    public void Motz_WithSingularTerms(int terms, string column, double expected, double tolerance) => Assert.Equal(
        expected, Solve(LaplaceStudy(Motz, $"points: 144, source_distance: 0.5, singular_terms: {terms}")).Number(column), tolerance);

    [Fact]
    public void SingularTermsOnABody_FindItsCapacity() => Assert.Equal(
        Math.Log(0.5901702995),
        Solve(LaplaceStudy($"bodies: [{{{Square}, dirichlet: ln(r)}}]", "singular_terms: 4")).Number("u_infinity"),
        1e-4);

    [Fact]
    public void MotzCoefficient_IsTheSame_MovedTurnedScaledAndReversed() => Gen.Select(Similarity.Any, Gen.Bool).ForSeededCases(10, given =>
    {
        var (move, reversed) = given;
        Point[] vertices = [new(-1, 0), new(0, 0), new(1, 0), new(1, 1), new(-1, 1)];
        var problem = new LaplaceProblem(Domain.Inside(new Boundary<ScalarCondition>(
            move.Polygon(reversed ? [.. vertices.Reverse()] : vertices),
            ScalarCondition.Neumann(0),
            [(reversed ? "4" : "1", ScalarCondition.Dirichlet(500)), (reversed ? "2" : "3", ScalarCondition.Dirichlet(1000))])));
        var terms = Assert.Single(SingularTerms.Of(problem, 8, null));
        using var workspace = new Numerics.Workspace();
        var fit = problem.Solve(new MfsSettings(144, SourceDistance: 0.5 * move.Scale), workspace, terms).Fit;
        Assert.Equal(401.1625, terms.Intensity(0, fit.Expansion.CoefficientsOf(terms)[0]) * Math.Sqrt(move.Scale), 0.002);
    });

    [Theory]
    [InlineData("singular_points: [[0, 0.5]]", "not on the boundary")]
    [InlineData("singular_points: [[0, 0], [0, 0]]", "twice")]
    [InlineData("singular_terms: 13", "from 0 to 12")]
    [InlineData("corner_sources: 20, sources: 100", "take 200 of its 100 sources")]
    public void UnsoundSettings_AreRefused(string settings, string message) =>
        Assert.Contains(message, Refusal(LaplaceStudy(Motz, settings)));
}
