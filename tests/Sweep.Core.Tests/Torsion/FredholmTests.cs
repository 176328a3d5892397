using CsCheck;
using Sweep.Core.Tests.Geometry;
using Sweep.Core.Tests.Laplace;
using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;
using static Sweep.Core.Tests.Laplace.SeriesStudies;

namespace Sweep.Core.Tests.Torsion;

/// <summary>The examples of Liu's paper, against closed forms, its tables and a separate implementation.</summary>
public class FredholmTests
{
    private const string Ellipse = "outer: {ellipse: {semi_axes: [2, 1]}}";

    private static readonly SeriesStudies Torsion = new("fredholm", "torsion"), Laplace = new("fredholm");

    [Theory]
    [InlineData(2.1e-6, 2.215e-6, 0.02 * 2.215e-6)]
    [InlineData(0, 0, 1e-11)]
    public void ErrorOnTheEllipse_IsTheBiasOfRegularisation(double alpha, double error, double tolerance)
    {
        var job = Laplace.Solve(
            """
            outer: {ellipse: {semi_axes: [2, 1]}, dirichlet: r^2/2},
            exact: 0.8 + 0.3*(x^2 - y^2), error_points: {circle: {radius: 1}}
            """,
            $"order: 10, points: 150, regularization: {alpha}");
        Assert.Equal(error, job.Number("max_error"), tolerance);
    }

    [Fact]
    public void Ellipse_HasItsTorsionConstant() =>
        Assert.Equal(5.026525, Torsion.Solve(Ellipse, "order: 10, points: 150, regularization: 2.1e-6").Number("torsion_constant"), 2e-6);

    [Fact]
    public void Ellipse_HasItsExactFields_AboutAnyCentre()
    {
        // For semi-axes 2 and 1, the warping is -0.6xy, and the stress (-1.6y, 0.4x) times Gβ.
        var job = Torsion.Solve(
            Ellipse + ", shear_modulus: 5, torque: 16*pi, exact: -0.6*x*y, probes: {p: [1, 0.5]}",
            "order: 6, regularization: 0, centre: [0.4, -0.2]");
        Assert.Equal(8 * Math.PI, job.Number("torsional_rigidity"), 1e-11);
        Assert.Equal(2, job.Number("twist_rate"), 1e-11);
        Assert.Equal(16, job.Number("max_shear_stress"), 1e-9);
        Assert.Equal(-8, job.Number("p_tau_xz"), 1e-10);
        Assert.Equal(4, job.Number("p_tau_yz"), 1e-10);
        Assert.Equal(-0.3, job.Number("p_warping"), 1e-11);
        Assert.Equal(0.4, job.Number("p_phi"), 1e-11);
        Assert.InRange(job.Number("max_error"), 0, 1e-11);
    }

    [Theory]
    [InlineData(-0.5, 0, 0.645833, 0.6458313)]
    [InlineData(0, 0, 0.666664, 0.6666636)]
    [InlineData(0.5, 0, 0.687493, 0.6874960)]
    [InlineData(1, 0, 0.833318, 0.8333238)]
    [InlineData(1.5, 0, 1.229137, 1.2291494)]
    [InlineData(-0.5, 0.5, 0.708332, 0.7083283)]
    [InlineData(0, 0.5, 0.666665, 0.6666636)]
    [InlineData(0.5, 0.5, 0.624998, 0.6249989)]
    [InlineData(-0.5, 1, 0.895830, 0.8958219)]
    public void Triangle_HasTheValuesOfTable1(double x, double y, double published, double recomputed)
    {
        var job = Triangle("3", $"{x}, {y}", "order: 15, regularization: 1.03e-5");
        Assert.Equal(recomputed, job.Number("p_u"), 1e-6);
        Assert.Equal(published, job.Number("p_u"), 2e-5);
        Assert.Equal(3.117619, job.Number("torsion_constant"), 1e-5);
    }

    [Theory]
    [InlineData(0, 0.8657, 0.865800)]
    [InlineData(0.15, 0.8464, 0.846393)]
    [InlineData(0.325, 0.7746, 0.774570)]
    [InlineData(0.525, 0.6273, 0.627421)]
    [InlineData(0.75, 0.3790, 0.378938)]
    public void Triangle_HasTheStressesOfTable2(double y, double published, double recomputed)
    {
        double stress = Triangle("sqrt(3)", $"-1/sqrt(3), {y}", "regularization: 1.1e-4").Number("p_tau");
        Assert.Equal(recomputed, stress, 1e-5);
        Assert.Equal(published, stress, 2e-4);
    }

    [Theory]
    [InlineData("sqrt(5 - 4*cos(theta))", 25, 0.0025, 38.2564, 1.961592, 38.4576, 2.883)]
    [InlineData("sqrt(10 - 6*cos(2*theta))", 25, 0.002, 128.3029, 3.997689, 128.8053, 4.499)]
    [InlineData("sqrt(17 - 8*cos(3*theta))", 25, 0.002, 358.2876, 7.056563, 359.6059, 6.136)]
    [InlineData(Kite, 25, 0.0025, 0.249278, 0.184770, 0.250413, 0.975)]
    [InlineData("sqrt(9.25 + 3*cos(4*theta))", 30, 0.0027, 113.9991, 4.141291, 114.5803, 4.533)]
    public void SectionsWithBays_HaveGoodConstants_AndDoubtfulStresses(
        string radius, int order, double alpha, double constant, double u, double trueConstant, double stress)
    {
        string problem = $$$"""outer: {polar: {radius: {{{radius}}}}}, probes: {p: [0, 0]}""";
        var job = Torsion.Solve(problem, $"order: {order}, regularization: {alpha}");
        AssertRelative(constant, job.Number("torsion_constant"), 1e-4);
        AssertRelative(u, job.Number("p_u"), 1e-4);
        Assert.Equal(stress, job.Number("max_shear_stress"), 1e-3);
        Assert.Contains("stresses are unreliable", Assert.Single(job.Warnings));
        AssertRelative(trueConstant, Torsion.Solve(problem, $"order: {order}, regularization: 0").Number("torsion_constant"), 1e-5);
    }

    [Fact]
    public void SlenderEllipse_GetsLessRegularisation_UnlessItIsGiven()
    {
        const string Slender = "outer: {ellipse: {semi_axes: [10, 1]}}";
        var job = Torsion.Solve(Slender);
        AssertRelative(1000 * Math.PI / 101, job.Number("torsion_constant"), 1e-6);
        Assert.Empty(job.Warnings);
        Assert.Contains("rigidity", Assert.Single(Torsion.Solve(Slender, "regularization: 1e-6").Warnings));
    }

    [Fact]
    public void MinimumGap_IsStillPositive_AtThePapersRegularisation() => Assert.Equal(
        0.107, Torsion.Solve("outer: {polar: {radius: sqrt(10 - 6*cos(2*theta))}}", "regularization: 0.002").Number("minimum_gap"), 1e-3);

    [Fact]
    public void Rectangle_NeedsNoSettings_AtAnyScale() => Gen.Select(Similarity.Any, RandomShapes.Direction).ForSeededCases(8, given =>
    {
        var (move, turn) = given;
        var corners = move.Polygon(new(-1, -0.5 * turn), new(1, -0.5 * turn), new(1, 0.5 * turn), new(-1, 0.5 * turn)).Vertices;
        var job = Torsion.Solve(
            $"shear_modulus: 8e10, twist: 0.01, outer: {{polygon: [{string.Join(", ", corners.Select(p => $"[{p.X:R}, {p.Y:R}]"))}]}}");
        Assert.Equal(0.457372, job.Number("torsional_rigidity") / 8e10 / Math.Pow(move.Scale, 4), 5e-5);
        Assert.Equal(0.93006, job.Number("max_shear_stress") / 8e8 / move.Scale, 1e-3);
    });

    [Theory]
    [InlineData(Ellipse + ", holes: [{circle: {radius: 0.1}}]", "", "with no holes")]
    [InlineData(Ellipse + ", inclusions: [{circle: {radius: 0.1}, shear_modulus: 2}]", "", "with no inclusions")]
    [InlineData(Ellipse, "regularization: -1", "at least 0")]
    [InlineData(Ellipse, "points: 50", "too few for order 25")]
    [InlineData(Ellipse, "radius: 1.9", "does not enclose")]
    [InlineData(Ellipse, "centre: [3, 0]", "not star-shaped")]
    [InlineData(Ellipse + ", probes: {p: [2, 1]}", "", "lies outside")]
    [InlineData("outer: {polygon: [[0, 0], [3, 0], [3, 3], [2, 3], [2, 1], [1, 1], [1, 3], [0, 3]]}", "", "not star-shaped")]
    [InlineData("outer: {polar: {radius: cos(theta)}}", "", "above 0")]
    [InlineData("outer: {polar: {radius: 1 + theta}}", "", "is open")]
    public void UnsoundInput_IsRefusedBeforeItRuns(string problem, string settings, string message) =>
        Assert.Contains(message, Torsion.Refusal(problem, settings));

    [Theory]
    [InlineData("outer: {circle: {radius: 1}, dirichlet: 0, arcs: [{from: 0, to: 1, neumann: 0}]}", "only `dirichlet`")]
    [InlineData("bodies: [{circle: {radius: 1}, dirichlet: 0}]", "with no bodies")]
    public void OtherLaplaceProblems_AreRefused(string problem, string message) => Assert.Contains(message, Laplace.Refusal(problem));

    private static Job Triangle(string a, string probe, string settings) => Torsion.Solve(
        $"outer: {{polygon: [[2*{a}/3, 0], [-{a}/3, {a}/sqrt(3)], [-{a}/3, -{a}/sqrt(3)]]}}, probes: {{p: [{probe}]}}", settings);
}
