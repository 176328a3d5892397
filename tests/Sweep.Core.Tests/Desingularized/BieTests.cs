using CsCheck;
using Sweep.Core.Tests.Geometry;
using Sweep.Modeling.Methods;
using static System.FormattableString;
using static Sweep.Core.Tests.Problems.WrittenStudy;

namespace Sweep.Core.Tests.Desingularized;

public class BieTests
{
    // The semi-axes of the confocal ellipse through a point.
    private const string Major = "((sqrt((x - sqrt(3))^2 + y^2) + sqrt((x + sqrt(3))^2 + y^2))/2)", Minor = $"sqrt({Major}^2 - 3)";
    private const string Potential = "incident: x, bodies: [{circle: {radius: 1}, neumann: 0}], exact: x + x/r^2";
    private const string Stream = "incident: y, bodies: [{circle: {radius: 1}, floating: true}], exact: y - y/r^2";

    private const string OvalPotential =
        $"incident: x, bodies: [{{ellipse: {{semi_axes: [2, 1]}}, neumann: 0}}], exact: x + 3*x/{Major}/({Major} + {Minor})";

    private const string OvalStream =
        $"incident: y, bodies: [{{ellipse: {{semi_axes: [2, 1]}}, floating: true}}], exact: y - 3*y/{Minor}/({Major} + {Minor})";

    private const string Derivative = "formulation: normal_derivative", Printed = Derivative + ", adjoint_kernel: as_printed";

    [Theory]
    [InlineData(Potential, "", 20, 0.0, 0.0, 0.0)]
    [InlineData(Stream, "", 20, 4.2578e-4, 5.3151e-5, 6.6414e-6)]
    [InlineData(Potential, Printed, 20, 1.2818e-1, 6.7293e-2, 3.4487e-2)]
    [InlineData(Stream, Printed, 20, 1.5713e-1, 7.4432e-2, 3.6262e-2)]
    [InlineData(Potential, Derivative, 20, 4.2591e-4, 5.3153e-5, 6.6414e-6)]
    [InlineData(Stream, Derivative, 20, 0.0, 0.0, 0.0)]
    [InlineData(OvalPotential, "", 16, 4.93e-8, 0.0, 0.0)]
    [InlineData(OvalStream, "", 16, 1.1507e-3, 1.3489e-4, 1.6851e-5)]
    [InlineData(OvalPotential, Derivative, 16, 9.9766e-4, 1.1683e-4, 1.4594e-5)]
    [InlineData(OvalStream, Derivative, 16, 1.14e-7, 0.0, 0.0)]
    public void UnitStream_HasTheRecomputedErrors(string problem, string settings, int points, params double[] errors)
    {
        foreach (var (doublings, error) in errors.Index())
        {
            Assert.Equal(error, Run(problem, $"points: {points << doublings}, {settings}").Number("e2"), 0.005 * error + 1e-12);
        }
    }

    [Fact]
    public void Ellipse_HasItsCapacityAndTopSpeed_AndAFieldGoodUpToTheBoundary()
    {
        var job = Run(OvalPotential + ", probes: {near: [0, 1.001]}");
        Assert.Equal(Math.Log(1.5) / Math.Tau, job.Number("body_1_equilibrium_potential"), 1e-12);
        Assert.Equal(1.5, job.Number("max_surface_speed"), 1e-10);
        Assert.Equal(1.5, job.Number("near_du_dx"), 1e-3);
        Assert.Equal(-1.25, job.Series["body_1_surface"][4].Min(), 1e-10);
        Assert.InRange(job.Number("max_error"), 0, 1e-10);
        Assert.Empty(job.Warnings);
    }

    [Theory]
    [InlineData("floating: {flux: 2*pi}", "")]
    [InlineData("floating: true", "flux: 2*pi, " + Derivative)]
    public void Flux_IsTheCounterClockwiseCirculation_OnAClockwiseCurveToo(string condition, string settings)
    {
        var job = Run(
            $"incident: y, bodies: [{{curve: {{x: 2*cos(s), y: -2*sin(s)}}, {condition}}}], exact: y - 4*y/r^2 - ln(r)", settings);
        Assert.Equal(-Math.Log(2), job.Number("body_1_constant"), 1e-10);
        Assert.Equal(2.5, job.Number("max_surface_speed"), 1e-4);
        Assert.InRange(job.Number("max_error"), 0, 1e-4);
    }

    // The unit circle and the ellipse with a + b = 2 are at the degenerate scale.
    [Theory]
    [InlineData("circle: {radius: 1}", 0.5)]
    [InlineData("ellipse: {semi_axes: [1.5, 0.5]}", 1.125)]
    public void DirichletData_GiveTheValueAtInfinity(string shape, double expected) =>
        Assert.Equal(expected, Run($"bodies: [{{{shape}, dirichlet: x^2}}]").Number("u_infinity"), 1e-5);

    [Fact]
    public void SeveralBodies_AgreeWithMfs_AtAnyScaleAndPlace() => Gen
        .Select(Gen.Double[-6, 6], Gen.Double[-100, 100], Gen.Double[0, 3])
        .ForSeededCases(5, given =>
        {
            const string Problem = """
                incident: (x + y)/k - c, probes: {p: [k*(c + 1.6), 0.5*k]}, bodies: [
                {ellipse: {semi_axes: [1.3*k, k], centre: [k*c, 0], angle: a}, dirichlet: cos(s)},
                {circle: {radius: k, centre: [k*(c + 3), k]}, neumann: 1/k},
                {circle: {radius: k/2, centre: [k*c, 3*k]}, robin: {a: 2, b: k, value: 1}}]
                """;
            string study = LaplaceStudy(
                Problem, "points: 160", Invariant($"k: {Math.Pow(10, given.Item1):R}, c: {given.Item2:R}, a: {given.Item3:R}"));
            var (mfs, bie) = (Solve(study), Solve(Renamed(study)));
            Assert.All(["p_u", "u_infinity", "body_3_flux"], column => Assert.Equal(mfs.Number(column), bie.Number(column), 1e-4));
        });

    [Fact]
    public void CloseBodies_GetMorePoints_OrAWarning()
    {
        const string Pair = "bodies: [{circle: {radius: 1}, dirichlet: 1}, {circle: {radius: 1, centre: [2.1, 0]}, dirichlet: 0}]";
        Assert.Equal(Math.PI / Math.Acosh(1.05), Run(Pair).Number("body_1_flux"), 1e-3);
        Assert.Contains("body 2 is within three spacings", string.Join(' ', Run(Pair, "points: 32").Warnings));
    }

    [Theory]
    [InlineData("outer: {circle: {radius: 1}, dirichlet: x}", "", "only outside `bodies`")]
    [InlineData("bodies: [{rectangle: {x: [0, 1], y: [0, 1]}, neumann: 0}]", "", "has corners")]
    [InlineData("bodies: [{sphere: {radius: 1}, neumann: 0}]", "", "only in the plane")]
    [InlineData("bodies: [{circle: {radius: 1}, dirichlet: 0}]", Derivative, "takes one body")]
    [InlineData("bodies: [{circle: {radius: 1}, neumann: 1}]", Derivative, "takes one body")]
    [InlineData("bodies: [{circle: {radius: 1}, neumann: 0}], incident: ln(r)", "", "singular inside body 1")]
    [InlineData("bodies: [{circle: {radius: 1}, neumann: 0, arcs: [{from: 0, to: 1, floating: true}]}]", "", "only a part")]
    [InlineData(OvalPotential, Printed, "only on a circle")]
    [InlineData(Potential, "points: 7", "at least 8")]
    public void UnsoundInput_IsRefusedBeforeItRuns(string problem, string settings, string message) =>
        Assert.Contains(message, Refusal(Renamed(LaplaceStudy(problem, settings))));

    [Fact]
    public void OtherMethods_RefuseAFloatingBody_AndNameThisOne() =>
        Assert.Contains("`desingularized-bie` can take this problem", Refusal(LaplaceStudy(Stream)));

    private static string Renamed(string study) => study.Replace("name: mfs", "name: desingularized-bie", StringComparison.Ordinal);

    private static Job Run(string problem, string settings = "") => Solve(Renamed(LaplaceStudy(problem, settings)));
}
