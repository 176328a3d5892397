using Sweep.Core.Tests.Laplace;
using Sweep.Core.Tests.Problems;
using static Sweep.Core.Tests.Laplace.SeriesStudies;

namespace Sweep.Core.Tests.Torsion;

/// <summary>The examples of Lee, Hong and Chen as a separate implementation gives them, closed forms, and finite elements.</summary>
public class ComplexBieTests
{
    private const string Disc = "outer: {circle: {radius: 1}}", Ellipse = "outer: {ellipse: {semi_axes: [2, 1]}}";
    private const string Triangle = "outer: {polygon: [[2, 0], [-1, sqrt(3)], [-1, -sqrt(3)]]}";
    private const string Rectangle = "outer: {rectangle: {x: [-1, 1], y: [-0.5, 0.5]}}";
    private const string Astroid = "outer: {curve: {x: cos(s)^3, y: sin(s)^3}}";

    // The shaft takes two thirds of s, and the groove the rest.
    private const string Keyway = """
        outer: {curve: {
          x: "if(s < 4*pi/3, 2 + 2*cos(2*acos(1/3)*(3*s/(2*pi) - 1)), 4/3*cos(acos(1/3)*(5 - 3*s/pi)))",
          y: "if(s < 4*pi/3, 2*sin(2*acos(1/3)*(3*s/(2*pi) - 1)), 4/3*sin(acos(1/3)*(5 - 3*s/pi)))"}}
        """;

    private const string Beam = """
        outer: {polygon: [[0, 0], [10, 0], [10, 1], [5.3, 1], [5.3, 19], [10, 19], [10, 20], [0, 20], [0, 19], [4.7, 19], [4.7, 1], [0, 1]]}
        """;

    private static readonly SeriesStudies Bie = new("complex-bie", "torsion");

    [Theory]
    [InlineData(Disc, 300, 1.570796, 1.57711, 1.570567)]
    [InlineData(Ellipse, 300, 5.026548, 5.04686, 5.025917)]
    [InlineData(Triangle, 300, 3.117691, 3.11861, 3.108359)]
    [InlineData(Rectangle, 320, 0.457363, 0.46733, 0.456597)]
    [InlineData(Keyway, 300, 13.09329, 13.33109, 13.100966)]
    public void SolidSections_HaveTheirRigidity(string section, int points, double exact, double published, double constrained)
    {
        AssertRelative(published, Bie.Solve(section, $"points: {points}, formulation: published").Number("torsional_rigidity"), 1e-4);
        AssertRelative(constrained, Bie.Solve(section, $"points: {points}").Number("torsional_rigidity"), 1e-5);
        var usual = Bie.Solve(section);
        AssertRelative(exact, usual.Number("torsional_rigidity"), 2e-4);
        Assert.Empty(usual.Warnings);
    }

    // Its true rigidity is known to four digits only.
    [Fact]
    public void Astroid_HasItsRigidity_DespiteItsCusps()
    {
        AssertRelative(0.17184, Bie.Solve(Astroid, "points: 300, formulation: published").Number("torsional_rigidity"), 1e-4);
        AssertRelative(0.158955, Bie.Solve(Astroid, "points: 300").Number("torsional_rigidity"), 1e-5);
        Assert.Equal(0.1596, Bie.Solve(Astroid, "points: 600, formulation: integrated").Number("torsional_rigidity"), 5e-5);
        var usual = Bie.Solve(Astroid);
        AssertRelative(0.1596, usual.Number("torsional_rigidity"), usual.Number("rigidity_error"));
    }

    [Theory]
    [InlineData("0.3, centre: [0.6, 0]", 0, 0.82370, 0.82283)]
    [InlineData("0.3, centre: [0.6, 0]", 0.2, 0.89180, 0.89129)]
    [InlineData("0.3, centre: [0.6, 0]", 20, 1.25224, 1.25168)]
    [InlineData("1/3, centre: [0.98*2/3, 0]", 0, 0.66555, 0.66143)]
    public void EccentricCircles_HaveTheirRigidity(string circle, double modulus, double exact, double constrained)
    {
        string problem = $"{Disc}, inclusions: [{{circle: {{radius: {circle}}}, shear_modulus: {modulus}}}]";
        Assert.Equal(constrained, Bie.Solve(problem, "points: 200").Number("torsional_rigidity") * 2 / Math.PI, 5e-5);
        AssertRelative(exact, Bie.Solve(problem).Number("torsional_rigidity") * 2 / Math.PI, 2e-4);
    }

    // The L is four times the known integral of its Poisson problem, and the strip is Saint-Venant's series. The others are linear finite
    // elements on three grids, extrapolated.
    [Theory]
    [InlineData("outer: {polygon: [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]]}", 0.856303)]
    [InlineData("outer: {rectangle: {x: [0, 20], y: [0, 1]}}", 6.456584)]
    [InlineData(Beam, 7.7256)]
    [InlineData(Rectangle + ", holes: [{rectangle: {x: [-0.75, 0.75], y: [-0.25, 0.25]}}]", 0.39008)]
    [InlineData(Rectangle + ", inclusions: [{rectangle: {x: [-0.5, 0.25], y: [-0.25, 0.25]}, shear_modulus: 5}]", 0.54043)]
    public void ThinWallsAndReentrantCorners_NeedNoSettings(string section, double rigidity)
    {
        var job = Bie.Solve(section);
        AssertRelative(rigidity, job.Number("torsional_rigidity"), 5e-4);
        Assert.All(job.Warnings, warning => Assert.Contains("re-entrant", warning));
    }

    [Fact]
    public void LeastSquaresOnAThinWall_Warns_AndIsNotTheDefaultAtReentrantCorners()
    {
        Assert.Contains("the rigidity may be off", Bie.Solve(Beam, "points: 300, formulation: constrained").Warnings[0]);
        Assert.Contains("the rigidity may be off", Bie.Solve("outer: {circle: {radius: 0.01}}", "formulation: published").Warnings[0]);
        Assert.Equal("integrated", Bie.Solve(Beam, "points: 300").Outputs["formulation"].Word);
    }

    [Fact]
    public void Stresses_AreThoseOfTheClosedForms()
    {
        var ellipse = Bie.Solve(Ellipse + ", probes: {p: [1, 0.5], tip: [2, 0]}", "points: 300");
        Assert.Equal(-0.8, ellipse.Number("p_tau_xz"), 1e-4);
        Assert.Equal(0.4, ellipse.Number("p_tau_yz"), 1e-4);
        Assert.Equal(0, ellipse.Number("tip_tau_xz"), 1e-4);
        Assert.Equal(0.8, ellipse.Number("tip_tau_yz"), 1e-4);
        Assert.Equal(1.59987, ellipse.Number("max_shear_stress"), 1e-5);
        Assert.Equal(1, Math.Abs(ellipse.Number("max_shear_y")), 1e-3);
        Assert.Equal(1.50187, Bie.Solve(Triangle, "points: 300").Number("max_shear_stress"), 1e-5);

        var cored = Bie.Solve(
            Disc + ", inclusions: [{circle: {radius: 0.5}, shear_modulus: 5}], probes: {core: [0.25, 0], skin: [0.75, 0]}", "points: 200");
        Assert.Equal(1.25, cored.Number("core_tau_yz"), 1e-6);
        Assert.Equal(0.75, cored.Number("skin_tau_yz"), 1e-6);
    }

    [Theory]
    [InlineData("", 5e-4)]
    [InlineData("points: 200", 2e-3)]
    public void HollowEllipse_WarpsAsTheSolidOne(string settings, double tolerance)
    {
        var job = Bie.Solve(Ellipse + ", holes: [{curve: {x: cos(s), y: -sin(s)/2}}], exact: -0.6*x*y", settings);
        AssertRelative(8 * Math.PI / 5 * 15 / 16, job.Number("torsional_rigidity"), tolerance);
        Assert.InRange(job.Number("max_error"), 0, tolerance);
    }

    [Fact]
    public void CornersOfAFormula_AreFound() => AssertRelative(
        0.1405770 * 16,
        Bie.Solve("outer: {polar: {radius: '1/max(abs(cos(theta - 0.3)), abs(sin(theta - 0.3)))'}}").Number("torsional_rigidity"),
        1e-4);

    [Fact]
    public void ContourStresses_GoOnceRoundEachCurve()
    {
        var columns = Bie.Solve(Disc + ", twist: 3, holes: [{circle: {radius: 0.5}}]", "contour_stresses: true").Series["contours"];
        Assert.All(columns[2].Zip(columns[4]), element => Assert.Equal(element.Second == 0 ? 3 : 1.5, element.First, 1e-3));
        Assert.Equal(Math.PI, columns[5][^1], 0.01);
    }

    [Theory]
    [InlineData(Rectangle, "points: 3", "at least 4")]
    [InlineData(Disc + ", holes: [{circle: {radius: 0.3, centre: [0.48, 0.48]}}]", "points: 4", "Raise `points`")]
    [InlineData(Disc + ", holes: [{circle: {radius: 0.5, centre: [0.5, 0]}}]", "", "touches")]
    [InlineData(Disc + ", holes: [{circle: {radius: 0.5}}, {circle: {radius: 0.2}}]", "", "lies inside")]
    [InlineData(Disc + ", inclusions: [{circle: {radius: 0.5}, shear_modulus: -1}]", "", "at least 0")]
    [InlineData(Disc + ", holes: [{circle: {radius: 0.5}}], probes: {p: [0, 0]}", "", "inside hole 1")]
    [InlineData("outer: {polygon: [[0, 0], [1, 1], [1, 0], [0, 1]]}", "", "cross")]
    public void UnsoundInput_IsRefusedBeforeItRuns(string problem, string settings, string message) =>
        Assert.Contains(message, Bie.Refusal(problem, settings));

    [Fact]
    public void Cusp_IsRefusedByFredholm_WhichNamesThisMethod() =>
        Assert.Contains("`complex-bie` can take", new SeriesStudies("fredholm", "torsion").Refusal(Astroid));
}
