using CsCheck;
using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Core.Tests.Geometry;
using Sweep.Modeling.Methods;
using static System.FormattableString;
using static Sweep.Core.Tests.Problems.WrittenStudy;

namespace Sweep.Core.Tests.Desingularized;

public class SpaceTests
{
    private const string Dipole = """
        outer: {plane: {z: 0}, dirichlet: 0}, incident: -x/(4*pi*(x^2 + y^2 + (z + 1)^2)^1.5), probes: {p: [2/3, 0, 0]},
        exact: x/(4*pi)*((x^2 + y^2 + (z - 1)^2)^(-1.5) - (x^2 + y^2 + (z + 1)^2)^(-1.5))
        """;

    private const string Stream = "incident: x, bodies: [{sphere: {radius: 1}, neumann: 0}], probes: {p: [2, 0, 0]}";
    private const string Cube = "box: {x: [0, 1], y: [0, 1], z: [0, 1]}";
    private const string Half = "extent: 20/3, symmetry: true";

    private const string Wedge = "mesh: {vertices: [[0, 0, 0], [2, 0, 0], [0, 2, 0], [0, 0, 1], [2, 0, 1], [0, 2, 1]], "
        + "faces: [[1, 2, 3], [6, 5, 4], [4, 5, 2, 1], [5, 6, 3, 2], [6, 4, 1, 3]]}";

    [Theory]
    [InlineData("indirect", 231, 1, 3.4818e-4)]
    [InlineData("indirect", 496, 1, 5.8312e-5)]
    [InlineData("indirect", 861, 1, 1.1034e-5)]
    [InlineData("indirect", 231, 0.1, 3.66e-2)]
    [InlineData("indirect", 231, 3, 1.89e-4)]
    [InlineData("direct", 231, 1, 4.9597e-3)]
    [InlineData("direct", 496, 1, 2.5333e-3)]
    [InlineData("direct", 231, 0.25, 3.24e-3)]
    [InlineData("direct", 231, 3, 3.45e-2)]
    public void DipoleBelowAPlane_HasTheRecomputedError(string formulation, int points, double distance, double error)
    {
        var job = Run(Dipole, Invariant($"formulation: {formulation}, points: {points}, source_distance: {distance}, {Half}"));
        Assert.Equal(points, job.Number("unknowns"));
        Assert.Equal(error, job.Number("du_dn_rms_error"), 0.01 * error);
    }

    [Theory]
    [InlineData("indirect", 0.130185, 2.4e3)]
    [InlineData("direct", 0.175155, 1.2e4)]
    public void DipoleBelowAPlane_HasTheRecomputedSlopeAndCondition(string formulation, double slope, double condition)
    {
        var job = Run(Dipole, $"formulation: {formulation}, points: [20, 10], {Half}");
        Assert.Equal(slope, job.Number("p_du_dz"), 1e-5);
        Assert.InRange(job.Number("condition_number"), condition / 3, condition * 3);
    }

    [Theory]
    [InlineData(0, 8, 1.37e-6)]
    [InlineData(0.5, 16, 2.22e-6)]
    [InlineData(1, 32, 1.14e-2)]
    public void SolidAngleOfASquare_HasTheRecomputedQuadratureError(double exponent, int cuts, double error)
    {
        double height = Math.Pow(2.0 / cuts, exponent);
        double sum = new Sheet(default, new Point(1, 1)).Mesh(cuts, cuts, 1).Panels
            .SelectMany(panel => Panel.Rule(2).Select(at => panel.Patch(at.U, at.V, at.Weight)))
            .Sum(patch => patch.Area * height * patch.Normal.Z / Math.Pow((patch.Point - new Point3(0, 0, height)).Length, 3));
        Assert.Equal(error, Math.Abs(sum - 4 * Math.Atan(1 / (height * Math.Sqrt(2 + height * height)))), 0.02 * error);
    }

    // The direct value is that of a separate NumPy implementation on the same mesh.
    [Theory]
    [InlineData("", 0.125, 1e-5)]
    [InlineData("symmetry: true", 0.125, 1e-5)]
    [InlineData("formulation: direct, points: [8, 8]", 0.1227696, 1e-6)]
    [InlineData("formulation: direct, symmetry: true", 0.1227696, 1e-6)]
    public void StreamPastASphere_HasItsDipole(string settings, double expected, double tolerance) =>
        Assert.Equal(2 + expected, Run(Stream, settings).Number("p_u"), tolerance);

    // Bilinear panels of side h = 1/8 overstate x² + y² by h²/3 on average.
    [Theory]
    [InlineData("", -0.83, 5e-4)]
    [InlineData("points: [12, 12], source_distance: 1", -0.830119, 2e-6)]
    [InlineData("formulation: direct", -0.83 + 1.0 / 192, 5e-4)]
    public void Cube_TakesMixedConditions(string settings, double expected, double tolerance)
    {
        var job = Run(
            $$"""
            outer: { {{Cube}}, neumann: 2*x*nx + 2*y*ny, sides: {bottom: {dirichlet: x^2 + y^2}, top: {dirichlet: x^2 + y^2 - 2} } },
            probes: {p: [0.3, 0.6, 0.8]}
            """,
            settings);
        Assert.Equal(expected, job.Number("p_u"), tolerance);
        Assert.Equal(-4, job.Number("outer_top_flux"), 0.02);
    }

    // The charge is unbounded at the edges, and neither formulation can follow it there.
    [Theory]
    [InlineData("formulation: direct, points: 30")]
    [InlineData("formulation: direct")]
    [InlineData("")]
    public void ChargedCube_IsRough_AndSaysSo(string settings)
    {
        var job = Run($"bodies: [{{{Cube}, dirichlet: 1}}]", settings);
        Assert.Equal(0.66068, job.Number("body_1_flux") / (4 * Math.PI), 0.015);
        Assert.Contains("the fit is poor", Assert.Single(job.Warnings));
    }

    // Bilinear panels hold a linear field exactly, and the incident field here is regular inside the region, not beyond it.
    [Theory]
    [InlineData("direct", "robin: {a: 1, b: 1, value: x - z + nx - nz}", 1e-3)]
    [InlineData("direct", "neumann: nx - nz", 1e-3)]
    [InlineData("indirect", "neumann: nx - nz", 1e-2)]
    public void Mesh_HoldsALinearField_UpToItsFaces(string formulation, string condition, double tolerance) => Assert.InRange(
        Run($"outer: {{{Wedge}, {condition}}}, incident: y, exact: x - z", $"formulation: {formulation}").Number("max_error"),
        0,
        tolerance);

    [Theory]
    [InlineData("indirect", 2e-3)]
    [InlineData("direct", 3e-2)]
    public void SphereBelowAPlane_HasTheChargeOfKelvinsImages(string formulation, double tolerance)
    {
        double beta = Math.Acosh(2), charge = Enumerable.Range(1, 40).Sum(n => Math.Sinh(beta) / Math.Sinh(n * beta));
        var job = Run(
            "outer: {plane: {}, dirichlet: 0}, holes: [{sphere: {radius: 1, centre: [0, 0, -2]}, dirichlet: 1}]",
            $"formulation: {formulation}, extent: 12, symmetry: true, mesh_growth: 1.1");
        Assert.Equal(charge, job.Number("hole_1_flux") / (4 * Math.PI), tolerance);
    }

    [Fact]
    public void CoarseSolution_IsTheSame_MovedAndScaled()
    {
        static double At(string formulation, double size, double shift) => Solve(
            """
            problem: {equation: laplace, incident: x/k - c, probes: {p: [k*(c + 1), k, k]},
              bodies: [{ellipsoid: {semi_axes: [2*k, k, 0.7*k], centre: [k*c, 0, 0]}, robin: {a: 1, b: k, value: 2}}]}
            """
            + Invariant($"\nmethod: {{name: desingularized-3d, points: 60, formulation: {formulation}}}\n")
            + Invariant($"parameters: {{k: {size:R}, c: {shift:R}}}")).Number("p_u");
        Gen.Select(Gen.Bool.Select(isDirect => isDirect ? "direct" : "indirect"), Gen.Double[-6, 6], Gen.Double[-100, 100]).ForSeededCases(
            6, given => Assert.Equal(At(given.Item1, 1, 0), At(given.Item1, Math.Pow(10, given.Item2), given.Item3), 1e-9));
    }

    [Theory]
    [InlineData(Stream, "source_distance: 0", "above 0")]
    [InlineData(Stream, "source_distance: 6", "lies in the domain")]
    [InlineData(Stream, "source_distance: 1, distance_exponent: 0", "two partners coincide")]
    [InlineData(Stream, "points: 10", "at least 20")]
    [InlineData(Dipole, "", "no `extent`")]
    [InlineData("bodies: [{plane: {}, dirichlet: 0}]", "", "body 1 is a plane")]
    [InlineData("outer: {" + Cube + ", dirichlet: 1}", "symmetry: true", "not symmetric")]
    [InlineData("outer: {" + Cube + ", neumann: 1}", "", "no solution")]
    [InlineData("outer: {circle: {radius: 1}, dirichlet: 1}", "", "only in space")]
    [InlineData("outer: {" + Cube + ", robin: {a: 1, b: 1, value: 0, direction: [1, 1, 1]}}", "formulation: direct", "oblique")]
    [InlineData(
        "outer: {mesh: {vertices: [[0, 0, 0], [1, 0, 0], [0, 1, 0], [0, 0, 1]], faces: [[1, 2, 3], [1, 2, 4], [2, 3, 4], [3, 1, 4]]}}",
        "",
        "open or turns over")]
    public void UnsoundInput_IsRefusedBeforeItRuns(string problem, string settings, string message) =>
        Assert.Contains(message, Refusal(Study(problem, settings)));

    [Theory]
    [InlineData(Stream, "distance_exponent: 1", "does not fall to 0")]
    [InlineData("bodies: [{sphere: {radius: 1}, dirichlet: y}]", "symmetry: true", "check the symmetry")]
    [InlineData(Dipole, "formulation: direct, points: 231, source_distance: 4, " + Half, "ill-conditioned")]
    public void DoubtfulAnswers_CarryAWarning(string problem, string settings, string message) =>
        Assert.Contains(message, string.Join(' ', Run(problem, settings).Warnings));

    private static string Study(string problem, string settings) =>
        LaplaceStudy(problem, settings).Replace("name: mfs", "name: desingularized-3d", StringComparison.Ordinal);

    private static Job Run(string problem, string settings) => Solve(Study(problem, settings));
}
