using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;
using static Sweep.Core.Tests.Laplace.SeriesStudies;

namespace Sweep.Core.Tests.Laplace;

/// <summary>The punctured disc of Huang, Lee, Li and Chiang: its published coefficients, and recomputed errors.</summary>
public class NullFieldTests
{
    private const string Disc = "outer: {circle: {radius: 1}, dirichlet: x}";
    private const string Ring = Disc + ", holes: [{circle: {radius: 0.1}, dirichlet: 0}]";

    private static readonly SeriesStudies NullField = new("null-field");

    public static TheoryData<string> Schemes => ["null_field", "conservative", "single_layer", "trefftz"];

    [Theory]
    [InlineData(1, 12, 0.57707801636, -0.57707801636, -1.4426950409, 0.72134752, 0.5849625007)]
    [InlineData(0.5, 12, 0.28061964743, -0.23583505440, -1.4030982371, 0.28348341, 0.7519568954)]
    [InlineData(0.1, 6, 0.13139919263, -0.10532003667, -3.2849798157, 0.12542661, 0.8781690489)]
    [InlineData(1e-2, 3, 0.07480685008, -0.05984662000, -18.701712520, 0.071246235, 0.9305125416)]
    [InlineData(1e-4, 2, 0.04019180447, -0.03215344364, -1004.7951117, 0.038277909, 0.9626654755)]
    public void LeadingCoefficients_AreThoseOfTable4(double a, int order, double p0, double p1, double hole0, double hole1, double u)
    {
        var job = Punctured("null_field", a, order);
        AssertRelative(hole0, job.Number("hole_1_p0"), 1e-9);
        AssertRelative(hole1, job.Number("hole_1_p1"), 1e-7);
        AssertRelative(Math.Tau * a * hole0, job.Number("hole_1_flux"), 1e-9);
        Assert.Equal(u, job.Number("p_u"), 1e-8);
        foreach (var solved in new[] { job, Punctured("conservative", a, order) })
        {
            AssertRelative(p0, solved.Number("outer_p0"), 1e-9);
            AssertRelative(p1, solved.Number("outer_p1"), 1e-9);
        }
    }

    [Theory]
    [InlineData("single_layer", 1, 12, "outer_p0", 0.14053534918)]
    [InlineData("single_layer", 1e-4, 2, "outer_p0", -0.39635086271)]
    [InlineData("trefftz", 1, 12, "outer_p0", -0.32192809489)]
    [InlineData("trefftz", 1, 12, "outer_p1", -0.72134752044)]
    [InlineData("trefftz", 1, 12, "hole_1_p0", 1.4426950409)]
    [InlineData("trefftz", 1e-4, 1, "outer_p0", 0.90793155517)]
    [InlineData("trefftz", 1e-4, 1, "outer_p1", -0.04019180455)]
    [InlineData("trefftz", 1e-4, 1, "hole_1_p0", 0.10047951117)]
    public void OtherSchemes_HaveThoseOfTables6And8(string scheme, double a, int order, string column, double published) =>
        AssertRelative(published, Punctured(scheme, a, order).Number(column), 1e-9);

    [Theory]
    [InlineData("null_field", 1, 12, 6.62e-9, 8.85e-9, 139, 18.4)]
    [InlineData("null_field", 0.5, 12, 3.64e-11, 4.69e-11, 269, 45.8)]
    [InlineData("null_field", 0.1, 6, 0, 0, 850, 51.6)]
    [InlineData("null_field", 1e-2, 3, 0, 0, 5.50e3, 45.4)]
    [InlineData("null_field", 1e-4, 2, 0, 0, 4.26e5, 56.3)]
    [InlineData("conservative", 0.1, 4, 3.39e-10, 1.32e-10, 936, 526)]
    [InlineData("conservative", 1e-2, 1, 6.79e-7, 8.50e-8, 4.01e3, 2.32e3)]
    [InlineData("conservative", 1e-4, 2, 0, 0, 1.44e6, 8.62e5)]
    [InlineData("single_layer", 1, 12, 6.62e-9, 8.85e-9, 139, 27.0)]
    [InlineData("trefftz", 1, 12, 6.62e-9, 8.85e-9, 8.21, 3.33)]
    [InlineData("trefftz", 1e-4, 1, 3.65e-11, 0, 308, 245)]
    public void ErrorsAndConditioning_AreAsRecomputed(
        string scheme, double a, int order, double max, double l2, double condition, double effective)
    {
        // An error of 0 stands for one near rounding.
        var job = Punctured(scheme, a, order);
        Assert.Equal(max, job.Number("boundary_error_max"), max > 0 ? 0.1 * max : 2e-11);
        Assert.Equal(l2, job.Number("boundary_error_l2"), l2 > 0 ? 0.1 * l2 : 2e-11);
        AssertRelative(condition, job.Number("condition_number"), 0.05);
        AssertRelative(effective, job.Number("effective_condition_number"), 0.05);
    }

    [Theory]
    [MemberData(nameof(Schemes))]
    public void HoleOfATrillionth_LosesNoDigits(string scheme)
    {
        // As the radius vanishes, the flux tends to -2π/ln((R² - e²)/(R a)).
        var job = Punctured(scheme, 1e-12, 1);
        AssertRelative(-Math.Tau / Math.Log(5.25 / 2.5e-12), job.Number("hole_1_flux"), 1e-11);
        Assert.InRange(job.Number("boundary_error_max"), 0, 2e-11);
    }

    [Theory]
    [MemberData(nameof(Schemes))]
    public void MixedConditionsOnTheUnitDisc_AvoidTheDegenerateScale(string scheme)
    {
        var job = NullField.Solve(
            """
            outer: {circle: {radius: 1}, neumann: 2*x^2 - 2*y^2 + (1 - 0.3*x)/((x - 0.3)^2 + y^2)},
            holes: [{circle: {radius: 0.2, centre: [0.3, 0]}, dirichlet: x^2 - y^2 + ln(0.2)}], probes: {p: [-0.5, 0]}
            """,
            $"order: 20, scheme: {scheme}");
        Assert.Equal(0.0268564487, job.Number("p_u"), 1e-9);
        Assert.Equal(-Math.Tau, job.Number("hole_1_flux"), 1e-9);
    }

    [Theory]
    [MemberData(nameof(Schemes))]
    public void ArcsAndObliqueConditions_RecoverAHarmonicFunction(string scheme) => Assert.InRange(
        NullField.Solve(
            """
            outer: {circle: {radius: 2}, dirichlet: x*y, arcs: [{from: 1, to: 3, neumann: y*nx + x*ny}]}, exact: x*y,
            holes: [{circle: {radius: 0.5, centre: [0.3, 0.4]},
            robin: {a: 2 + x, b: 1, direction: [nx - ny/2, ny + nx/2], value: (2 + x)*x*y + y*(nx - ny/2) + x*(ny + nx/2)}}]
            """,
            $"scheme: {scheme}").Number("max_error"),
        0,
        1e-11);

    [Theory]
    [MemberData(nameof(Schemes))]
    public void TwoChargedCylinders_HaveTheirCapacitance(string scheme)
    {
        var job = NullField.Solve(
            "bodies: [{circle: {radius: 1, centre: [-2, 0]}, dirichlet: 3}, {circle: {radius: 1, centre: [2, 0]}, dirichlet: 2}]",
            $"scheme: {scheme}");
        Assert.Equal(Math.PI / Math.Acosh(2), job.Number("body_1_flux"), 1e-10);
        Assert.Equal(2.5, job.Number("u_infinity"), 1e-10);
    }

    [Theory]
    [MemberData(nameof(Schemes))]
    public void LeakingCylinderInAStream_HasNoConstantTerm(string scheme) => Assert.InRange(
        NullField.Solve("bodies: [{circle: {radius: 2}, neumann: -1}], incident: x, exact: x + 4*x/r^2 + 2*ln(r)", $"scheme: {scheme}")
            .Number("max_error"),
        0,
        1e-12);

    [Theory]
    [InlineData("conservative")]
    [InlineData("trefftz")]
    public void DegenerateScale_DoesNotAffect(string scheme) =>
        Assert.InRange(NullField.Solve(Ring, $"scheme: {scheme}, kernel_length: 1").Number("boundary_error_max"), 0, 1e-13);

    [Fact]
    public void TooLowAnOrder_IsWarnedOf() => Assert.Contains(
        "raise `order`", Assert.Single(NullField.Solve("outer: {circle: {radius: 1}, dirichlet: cos(5*s)}", "order: 4").Warnings));

    [Theory]
    [InlineData("outer: {ellipse: {semi_axes: [2, 1]}, dirichlet: 0}", "", "takes only circles")]
    [InlineData(Ring, "node_offset: 1", "below, 1")]
    [InlineData(Ring, "node_offset: -0.1", "at least 0")]
    [InlineData(Ring, "kernel_length: 1", "degenerate scale")]
    [InlineData(Ring, "kernel_length: 1.5, node_offset: 0.5", "degenerate scale")]
    [InlineData(Ring, "kernel_length: 1, scheme: single_layer", "degenerate scale")]
    [InlineData(Ring, "scheme: trefftz, points: 48", "too few for order 24")]
    [InlineData(Disc, "scheme: conservative", "needs a hole")]
    [InlineData(Disc, "order: 0", "from 1 to 200")]
    [InlineData(Disc + ", holes: [{circle: {radius: 0}, dirichlet: 0}]", "", "above 0")]
    [InlineData(Disc + ", holes: [{circle: {radius: 0.5, centre: [0.5, 0]}, dirichlet: 0}]", "", "touches")]
    [InlineData("outer: {circle: {radius: 1}, neumann: 1}", "", "no solution")]
    public void UnsoundInput_IsRefusedBeforeItRuns(string problem, string settings, string message) =>
        Assert.Contains(message, NullField.Refusal(problem, settings));

    private static Job Punctured(string scheme, double radius, int holeOrder) => NullField.Solve(
        $$"""
        outer: {circle: {radius: 2.5}, dirichlet: 1}, holes: [{circle: {radius: {{radius}}, centre: [-1, 0]}, dirichlet: 0}],
        probes: {p: [1, 0]}
        """,
        $"scheme: {scheme}, order: 24, hole_order: {holeOrder}, kernel_length: 1");
}
