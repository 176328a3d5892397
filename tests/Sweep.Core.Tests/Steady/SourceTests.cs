using Sweep.Core.Tests.Problems;
using static Sweep.Core.Tests.Steady.SteadyStudy;

namespace Sweep.Core.Tests.Steady;

/// <summary>Source terms: the examples of Golberg and Chen, and made-up solutions for each particular solution.</summary>
public class SourceTests
{
    private const string Cassini = """
        outer: {polar: {radius: sqrt(cos(2*theta) + sqrt(1.1 - sin(2*theta)^2))}, dirichlet: exp(x - y) + exp(x)*cos(y)},
        source: 2*exp(x - y), exact: exp(x - y) + exp(x)*cos(y),
        error_points: [[0, 0], [0.626, 0], [1.342, 0], [-1.342, 0], [0.174, 0.174], [0.373, 0.373], [-0.373, 0.373], [0, 0.207]]
        """;

    private const string Bratu = "outer: {circle: {radius: 1}, dirichlet: 0}, probes: {centre: [0, 0]}, source: ";
    private const string PicardSettings = "points: 64, sources: 48, source_distance: 0.7, centres: 132";

    [Theory]
    [InlineData("centres: 33, rbf: mq, shape_parameter: 1", 1e-3)]
    [InlineData("centres: 33, rbf: mq, shape_parameter: 2", 2e-4)]
    [InlineData("centres: 33, rbf: mq, shape_parameter: 3", 1e-4)]
    [InlineData("centres: 60, rbf: linear", 5e-3)]
    [InlineData("centres: 60, rbf: tps", 6e-4)]
    [InlineData("centres: 60, rbf: mq, shape_parameter: 2.5", 2e-5)]
    public void CassiniOval(string settings, double bound) =>
        Assert.InRange(Solve("poisson", Cassini, $"points: 35, sources: 34, source_radius: 12, {settings}").Number("max_error"), 0, bound);

    [Theory]
    [InlineData(1, 1.5e-2)]
    [InlineData(3, 1.4e-3)]
    [InlineData(7, 2.3e-4)]
    public void Ellipsoid_BeatsThePublishedErrors(double shape, double published) => Solve(
        "poisson",
        "outer: {ellipsoid: {semi_axes: [2, 1, 1]}, dirichlet: -x^4/12 + y^2 + z^2}, source: 4 - x^2, exact: -x^4/12 + y^2 + z^2, "
            + "error_points: [[0, 0, 0], [1.2, 0.3, 0.1], [-0.5, 0.3, -0.2], [-0.7, 0.5, 0.2], [0.9, 0.4, 0.1], [0, -0.5, 0.5], "
            + "[0.4, -0.4, 0.21]]",
        $"points: 50, sources: 50, source_radius: 10, centres: 60, rbf: mq, shape_parameter: {shape}").HasErrorBelow(published);

    [Theory]
    [InlineData(1, 6, 2.9e-5)]
    [InlineData(1, 7, 1.4e-5)]
    [InlineData(25, 6, 5.2e-4)]
    [InlineData(25, 7, 2.6e-4)]
    [InlineData(100, 6, 1.3e-3)]
    [InlineData(100, 7, 6.7e-4)]
    public void ModifiedHelmholtzOnASquare(double square, int grid, double recomputed) => Assert.InRange(
        Solve(
            "modified-helmholtz",
            $"wavenumber: sqrt({square}), outer: {{{Square}, dirichlet: r^2}}, source: 4 - {square}*r^2, exact: r^2, "
                + "error_points: {line: {from: [0.1, 0.5], to: [0.9, 0.5], count: 9}}",
            $"points: 16, sources: 16, source_radius: 10, centres: {{grid: {{count: {grid}}}}}").Number("max_error"),
        0,
        2 * recomputed);

    [Theory]
    [InlineData("poisson", 0, Disc, "", 2e-4)]
    [InlineData("poisson", 0, Disc, "rbf: mq", 2e-5)]
    [InlineData("poisson", 0, Ball, "", 1e-3)]
    [InlineData("poisson", 0, Ball, "rbf: mq", 1e-4)]
    [InlineData("helmholtz", 1e-5, Disc, "", 2e-4)]
    [InlineData("helmholtz", 0.3, Disc, "", 2e-4)]
    [InlineData("helmholtz", 1, Disc, "", 2e-4)]
    [InlineData("helmholtz", 1, Ball, "", 1e-3)]
    [InlineData("modified-helmholtz", 1e-5, Ball, "", 1e-3)]
    [InlineData("modified-helmholtz", 2, Disc, "", 2e-4)]
    [InlineData("modified-helmholtz", 2, Ball, "", 1e-3)]
    public void EachParticularSolution_HasTheRightValueAndSlope(string equation, double k, string shape, string settings, double bound)
    {
        string u = equation == "helmholtz" ? "(0.6 + 0.8*i)*sin(x + y/2)" : "sin(x + y/2)";
        double factor = -1.25 + (equation == "helmholtz" ? k * k : -k * k);
        string slope = u.Replace("sin", "(nx + ny/2)*cos", StringComparison.Ordinal), wavenumber = k > 0 ? $"wavenumber: {k}, " : "";
        Solve(
            equation,
            $"{wavenumber}outer: {{{shape}, robin: {{a: 10, b: 1, value: 10*{u} + {slope}}}}}, source: {factor}*{u}, exact: {u}",
            settings).HasErrorBelow(bound);
    }

    [Fact]
    public void TorsionOfASquare_HasTheSeriesValueAndAllTheFlux()
    {
        var job = Solve(
            "poisson", $"outer: {{{Square}, dirichlet: 0, sides: {{top: {{dirichlet: 0}}}}}}, source: -1, probes: {{p: [0.5, 0.5]}}");
        Assert.Equal(0.0736713532815138, job.Number("p_u"), 1e-9);
        Assert.Equal(-1, job.Number("outer_flux"), 1e-7);
        Assert.Equal(-0.25, job.Number("outer_top_flux"), 1e-7);
    }

    [Theory]
    [InlineData("", -1)]
    [InlineData(", reference: {point: [1, 0], value: 5}", 4)]
    public void NeumannData_LeaveTheLevelToAReference(string reference, double centre) => Assert.Equal(
        centre, Solve("poisson", $"outer: {{{Disc}, neumann: 2}}, source: 4, probes: {{p: [0, 0]}}{reference}").Number("p_u"), 1e-9);

    [Fact]
    public void Bratu_ConvergesAndHasTheCriticalFactorTwo()
    {
        var job = Solve("poisson", Bratu + "-exp(u)", PicardSettings + ", find_critical: true");
        Assert.Equal(0.3166944, job.Number("centre_u"), 1e-4);
        Assert.Equal(1, job.Number("converged"));
        Assert.InRange(job.Number("iterations"), 15, 17);
        Assert.Equal(2, job.Number("critical_factor"), 2e-3);
    }

    [Fact]
    public void Quenching_HasThePublishedCriticalSize() => Assert.Equal(
        1.471,
        Math.Sqrt(Solve(
            "poisson",
            "outer: {ellipse: {semi_axes: [1, 1/1.5248686]}, dirichlet: 0}, source: -1/(1 - u)",
            PicardSettings + ", find_critical: true").Number("critical_factor")),
        1.5e-3);

    [Theory]
    [InlineData("-2.1*exp(u)", "", false)]
    [InlineData("-2/(1 - u)", "", false)]
    [InlineData("-exp(u)", ", max_iterations: 3", true)]
    public void AnIterationThatDoesNotConverge_IsAResultWithAWarning(string source, string settings, bool hasValues)
    {
        var job = Attempt("poisson", Bratu + source, PicardSettings + settings);
        Assert.Equal((0, hasValues), (job.Number("converged"), job.Outputs.ContainsKey("centre_u")));
        Assert.Contains("did not converge", Assert.Single(job.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void AComplexSource_MayDependOnU() => Solve(
        "helmholtz",
        $"wavenumber: 1, outer: {{{Disc}, dirichlet: exp(1.2*i*x)}}, source: -0.44*abs(u)^2*u, exact: exp(1.2*i*x)").HasErrorBelow(1e-4);

    [Theory]
    [InlineData("if(hypot(x, y) < 0.04, -2500, 0)")]
    [InlineData("if(hypot(x - 0.3, y + 0.5) < 0.03, 2500, 1)")]
    public void ASmallPatchOfSource_IsPointedOut(string source) => Assert.Contains(
        Solve("poisson", $"outer: {{{Disc}, dirichlet: 0}}, source: '{source}'").Warnings,
        warning => warning.Contains("poorly interpolated", StringComparison.Ordinal));

    [Fact]
    public void ASourceThatTheCentresMiss_IsPointedOut() => Assert.Contains(
        Solve("poisson", Bratu + "sin(30*x)").Warnings, warning => warning.Contains("poorly interpolated", StringComparison.Ordinal));
}
