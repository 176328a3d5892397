using CsCheck;
using Sweep.Core.Tests.Geometry;
using Sweep.Core.Tests.Laplace;
using Sweep.Core.Tests.Problems;

namespace Sweep.Core.Tests.Diffusion;

/// <summary>The spacetime Trefftz method on known boundaries, against closed forms.</summary>
public class SpacetimeTests
{
    private const string Coarse = "order: 7", Disc = "outer: {circle: {radius: 1}, dirichlet: 0}, diffusivity: 1, ";
    private const string Mode = "exp(-2*t)*sin(x)*sin(y)", ModeFlux = "exp(-2*t)*(cos(x)*sin(y)*nx + sin(x)*cos(y)*ny)";
    private const string OfMode = $"diffusivity: 1, exact: {Mode}, ", Fine = "order: 21, points: 80, initial_points: 520, time_points: 12";

    private static readonly SeriesStudies Spacetime = new("spacetime-trefftz", "diffusion");

    [Fact]
    public void Oval_WithOnlyFluxes_IsExactToRounding()
    {
        var job = Spacetime.Solve(
            """
            outer: {polar: {radius: (cos(3*theta) + sqrt(2 - sin(3*theta)^2))^(1/3)}, neumann: 2*x*nx + 2*y*ny}, diffusivity: 0.1,
            initial: x^2 + y^2, end_time: 3, times: [0.6, 1.8], exact: x^2 + y^2 + 0.4*t, probes: {centre: [0, 0]}
            """,
            "order: 11");
        Assert.All(job.Series["history"][2], error => Assert.InRange(error, 0, 1e-8));
        Assert.Equal(1.2, job.Number("centre_u"), 1e-8);
        Assert.Empty(job.Warnings);
    }

    [Theory]
    [InlineData("initial", 1e-6, 60)]
    [InlineData("final", 1e-3, 0)]
    public void Rectangle_RunsBothWays(string given, double tolerance, double reached)
    {
        const string Exact = "100*sin(x)*sin(y)*exp(-0.02*t)";
        var job = Spacetime.Solve(Rectangle(Exact) + $"{given}: {Exact}, exact: {Exact}, times: 2", Fine);
        Assert.InRange(job.Number("max_error"), 0, tolerance);
        Assert.Equal(reached, job.Number("time_reached"));
        Assert.Equal([0, 30, 60], job.Series["a_history"][0]);
        Assert.Equal(100 * Math.Pow(Math.Sin(1.5), 2) * Math.Exp(-1.2), job.Series["a_history"][1][2], 1e-6);
        Assert.Empty(job.Warnings);
    }

    [Fact]
    public void Rectangle_WithThePapersData_MeetsTheSineSeries()
    {
        var job = Spacetime.Solve(Rectangle("100*sin(x)*sin(y)*exp(-0.03*t)") + "initial: 100*sin(x)*sin(y)", Fine);
        Assert.Equal(29.9687, job.Number("a_u"), 2e-3);
        Assert.Equal(27.8687, job.Number("b_u"), 2e-3);
    }

    [Fact]
    public void Well_InAHole_IsTheExponentialIntegral()
    {
        // E1(z) = -γ - ln z - Σ (-z)^n/(n·n!).
        const string Z = "(((x - 0.3)^2 + y^2)/(4*t + 2))";
        string head = $"-0.5772156649015329 - ln{Z}" + string.Concat(Enumerable.Range(1, 14)
            .Select(n => $" - (-{Z})^{n}/{Enumerable.Range(1, n).Aggregate((long)n, (product, k) => product * k)}"));
        var job = Spacetime.Solve(
            $$"""
            outer: {circle: {radius: 1}, dirichlet: {{head}}}, diffusivity: 1, initial: {{head}}, end_time: 0.5, probes: {a: [-0.5, 0]},
            holes: [{circle: {radius: 0.2, centre: [0.3, 0]}, neumann: 10*exp(-0.04/(4*t + 2))}]
            """,
            "order: 6, wave_count: 6, wave_step: 0.6, points: 48, time_points: 16");
        Assert.Equal(1.4091867, job.Number("a_u"), 1e-6);
    }

    [Fact]
    public void MovingBoundaries_CarryTheirConditions()
    {
        var job = Spacetime.Solve(
            OfMode + $$$"""
            outer: {rectangle: {x: [0, 1], y: [0, 1]}, motion: {x: x*(1 + t), y: y*(1 + 0.2*t*x^2)}, neumann: {{{ModeFlux}}},
              sides: {left: {dirichlet: 0}} },
            holes: [{circle: {radius: 0.2, centre: [0.4, 0.5]}, motion: {x: x + t/3}, dirichlet: {{{Mode}}} }],
            initial: {{{Mode}}}, end_time: 0.5, times: [0.1], probes: {late: [1.4, 0.5]}
            """,
            Coarse);
        Assert.All(job.Series["history"][2], error => Assert.InRange(error, 0, 1e-5));
        Assert.Equal([true, true, false], job.Series["late_history"][1].Select(double.IsNaN));
        Assert.Equal(Math.Exp(-1) * Math.Cos(1.4) * Math.Sin(0.5), job.Number("late_du_dx"), 1e-4);
        Assert.Equal(Math.Exp(-1) * (Math.Cos(1) - 1), job.Number("outer_left_flux"), 1e-4);
    }

    [Theory]
    [InlineData("mfs")]
    [InlineData("localized-trefftz")]
    public void OtherMethods_RefuseMotionAndRunsBackward(string method)
    {
        var other = new SeriesStudies(method, "diffusion");
        const string Moving = "outer: {circle: {radius: 1}, motion: {x: x + t}, dirichlet: 0}, diffusivity: 1, initial: 0, end_time: 1";
        Assert.Contains("cannot follow a moving boundary", other.Refusal(Moving), StringComparison.Ordinal);
        Assert.Contains("cannot run backward", other.Refusal(Disc + "final: 0, end_time: 1"), StringComparison.Ordinal);
    }

    [Fact]
    public void SourceAndCapacity_AreMet()
    {
        const string Exact = "sin(x + y)*cos(t) + x^2*t";
        var job = Spacetime.Solve(
            $$"""
            outer: {ellipse: {semi_axes: [1, 0.7]}, dirichlet: {{Exact}}}, conductivity: 2, capacity: 4, initial: {{Exact}},
            source: 4*(sin(x + y)*(cos(t) - sin(t)) + x^2 - t), exact: {{Exact}}, end_time: 4
            """,
            "order: 8");
        Assert.InRange(job.Number("max_error"), 0, 1e-5);
    }

    [Fact]
    public void PeriodicData_AreFollowedForManyPeriods()
    {
        const string Wave = "exp(-x)*cos(2*t - x)";
        var job = Spacetime.Solve(
            $"outer: {{circle: {{radius: 0.5}}, dirichlet: {Wave}}}, diffusivity: 1, initial: {Wave}, exact: {Wave}, end_time: 30", Coarse);
        Assert.InRange(job.Number("max_error"), 0, 1e-5);
    }

    [Fact]
    public void Answers_DoNotDependOnUnitsOrPlace() =>
        Gen.Select(Gen.Double[-5, 5], Gen.Double[-100, 100], Gen.Double[-6, 6]).ForSeededCases(3, draw =>
        {
            var (length, shift, time) = (Math.Pow(10, draw.Item1), draw.Item2, Math.Pow(10, draw.Item3));
            string exact = FormattableString.Invariant($"exp(-2*t/{time})*sin(x/{length} - ({shift}))*cos(y/{length})");
            var job = Spacetime.Solve(
                FormattableString.Invariant($"outer: {{circle: {{radius: {length}, centre: [{shift * length}, 0]}}, dirichlet: {exact}}}, ")
                + FormattableString.Invariant($"diffusivity: {length * length / time}, end_time: {time}, initial: {exact}, exact: {exact}"),
                Coarse);
            Assert.InRange(job.Number("max_error"), 0, 1e-5);
        });

    [Theory]
    [InlineData(Disc + "initial: 1, end_time: 0.1", Coarse, "% ")]
    [InlineData(Disc + "initial: 1 - r^2, end_time: 1", "order: 8, time_points: 5", "swings")]
    [InlineData(Disc + "final: 1 - r^2, end_time: 0.1", Coarse, "may amplify")]
    [InlineData(Disc + "final: 0, end_time: 50", Coarse, "cannot recover")]
    [InlineData(Disc + "initial: 0, source: 'if(x > 0, 1, 0)', end_time: 0.1", Coarse, "`source` is met only")]
    public void PoorAnswers_CarryAWarning(string problem, string settings, string warning) =>
        Assert.Contains(Spacetime.Solve(problem, settings).Warnings, given => given.Contains(warning, StringComparison.Ordinal));

    [Fact]
    public void Breakdown_KeepsTheHistory()
    {
        var job = Runs.Solve(
            "diffusion",
            OfMode + $"outer: {{circle: {{radius: 1}}, dirichlet: 'if(t < 0.7, {Mode}, sqrt(-t))'}}, initial: {Mode}, "
                + "end_time: 1, times: 4",
            Coarse);
        Assert.Equal([0.25, 0.5], job.Series["history"][0]);
        Assert.Contains("broke down after t = 0.5", job.Warnings[0], StringComparison.Ordinal);
    }

    [Fact]
    public void LongRun_IsCancelled() => Runs.AssertCancelled(
        "diffusion", "outer: {circle: {radius: 1}, dirichlet: sin(100*t)}, diffusivity: 1, initial: 0, end_time: 1e9", Coarse);

    [Theory]
    [InlineData(Disc + "end_time: 1", "", "`initial` is missing")]
    [InlineData(Disc + "end_time: 1, initial: 0, direction: backward", "", "`final` is missing")]
    [InlineData(Disc + "end_time: 1, initial: 0", "points: 20", "cannot fix order 12")]
    [InlineData(Disc + "end_time: 1, initial: 0", "time_points: 2", "cannot fix 625 unknowns")]
    [InlineData(Disc + "end_time: 1, initial: 0", "wave_step: 100", "too large")]
    [InlineData(Disc + "end_time: 1, initial: 0, anisotropy: [[2, 0], [0, 1]]", "", "anisotropic")]
    [InlineData("outer: {sphere: {radius: 1}, dirichlet: 0}, diffusivity: 1, end_time: 1, initial: 0", "", "only in the plane")]
    [InlineData(
        "outer: {circle: {radius: 1}, motion: {x: x - t*x}, dirichlet: 0}, diffusivity: 1, end_time: 2, initial: 0", "", "inside out")]
    [InlineData(
        Disc + "holes: [{circle: {radius: 0.2}, motion: {x: x + t}, dirichlet: 0}], end_time: 1, initial: 0", "", "t = 1, hole 1")]
    public void BadInput_IsRefused(string problem, string settings, string cause) =>
        Assert.Contains(cause, Spacetime.Refusal(problem, settings), StringComparison.Ordinal);

    private static string Rectangle(string data) =>
        $"outer: {{rectangle: {{x: [0, 10], y: [0, 6]}}, dirichlet: {data}}}, diffusivity: 0.01, end_time: 60, "
        + "probes: {a: [1.5, 1.5], b: [5, 4.5]}, ";
}
