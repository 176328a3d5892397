using Sweep.Core.Tests.Problems;
using Sweep.Numerics;
using static Sweep.Core.Tests.Diffusion.HeatStudy;

namespace Sweep.Core.Tests.Diffusion;

public sealed class HeatBehaviourTests
{
    private const string Plain = "diffusivity: 1, initial: 0, end_time: 1, ", Held = "outer: {" + Disc + ", dirichlet: 1}";
    private const string Bare = "initial: 0, end_time: 1, " + Held;

    [Theory]
    [InlineData("mfs", "time_scheme: stehfest", 1e-3)]
    [InlineData("mfs", "", 5e-3)]
    [InlineData(Localized, "", 1e-4)]
    public void HoleSourceAndEveryCondition(string method, string settings, double tolerance)
    {
        // With k = 2 and c = 4, u = t(x² + y²) + x needs f = 4(x² + y²) - 8t.
        var job = Solve(
            method,
            """
            conductivity: 2, capacity: 4, source: 4*r^2 - 8*t, initial: x, exact: t*r^2 + x, end_time: 0.5, times: [0.23],
            outer: {circle: {radius: 1}, robin: {a: 3, b: 1, value: 5*t + 4*x}},
            holes: [{circle: {radius: 0.2, centre: [0.3, 0]}, flux: 2*(nx*(2*t*x + 1) + ny*2*t*y)}],
            probes: {p: [-0.5, 0]}, fields: {map: {grid: {count: 5}}}
            """,
            settings);
        Assert.Empty(job.Warnings);
        Assert.InRange(job.Number("max_error"), 0, tolerance);
        Assert.Equal(0.5, job.Number("p_du_dx"), 10 * tolerance);
        Assert.Equal(4 * Math.PI, job.Number("outer_flux"), 50 * tolerance);
        Assert.Equal([0, 0.23, 0.5], job.Series["p_history"][0]);
        Assert.Equal([-0.5, -0.4425, -0.375], job.Series["p_history"][1], (a, b) => Math.Abs(a - b) < tolerance);
    }

    [Theory]
    [InlineData("time_scheme: stehfest, centres: 200")]
    [InlineData("time_steps: 8, centres: {grid: {z: [-1, 1], count: 9}}")]
    public void Ball(string settings) => Assert.InRange(
        Solve(
            "mfs",
            "diffusivity: 1, initial: &u exp(-3*t)*cos(x)*cos(y)*cos(z), exact: *u, end_time: 0.3, "
                + "outer: {sphere: {radius: 1}, dirichlet: *u}",
            "points: 200, " + settings).Number("max_error"),
        0,
        5e-3);

    [Fact]
    public void RobinFactorsMayChangeWithTimeSteps() => Assert.InRange(
        Solve("mfs", Plain + $"source: 1, exact: t, outer: {{{Disc}, robin: {{a: 1 + t, b: 1, value: t + t^2}}}}", "centres: 100")
            .Number("max_error"),
        0,
        1e-8);

    [Fact]
    public void NothingCrossesASlitOrRunsAlongInsulatedWalls()
    {
        // Two arms, 0.002 apart, start at different levels. So early, their far ends know nothing of the bend that joins them.
        var job = Solve(
            Localized,
            """
            diffusivity: 1, end_time: 0.02, initial: "if(x > 0.5, if(y > 0, 1, -1), 0)", probes: {p: [1.9, 0.001]},
            outer: {polygon: [[0, -0.3], [2, -0.3], [2, -0.001], [0.3, -0.001], [0.3, 0.001], [2, 0.001], [2, 0.3], [0, 0.3]], flux: 0}
            """);
        Assert.Equal(1, job.Number("p_u"), 1e-6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void AnisotropicWavesDecayAtTheirRate(int seed)
    {
        var random = new Random(seed);
        double Next(double from, double to) => Math.Round(double.Lerp(from, to, random.NextDouble()), 2);
        double xx = Next(1, 4), xy = Next(-0.8, 0.8), a = Next(0.5, 2), b = Next(-2, 2);
        string wave = FormattableString.Invariant($"exp(-{xx * a * a + 2 * xy * a * b + b * b}*t)*#({a}*x + {b}*y)");
        var job = Solve(Localized, FormattableString.Invariant($$$"""
            diffusivity: 1, anisotropy: [[{{{xx}}}, {{{xy}}}], [{{{xy}}}, 1]], end_time: 0.1, initial: &u {{{wave.Replace("#", "sin")}}},
            exact: *u, outer: {ellipse: {semi_axes: [1, {{{Next(0.6, 1)}}}], angle: {{{Next(0, 3)}}}},
            flux: ({{{xx * a + xy * b}}}*nx + {{{xy * a + b}}}*ny)*{{{wave.Replace("#", "cos")}}}}
            """));
        Assert.InRange(job.Number("max_error"), 0, 1e-3);
    }

    [Theory]
    [InlineData("mfs", "time_scheme: stehfest", 1e-4)]
    [InlineData("mfs", "time_steps: 10, centres: 100", 1e-6)]
    [InlineData(Localized, "grid_points: 16", 1e-6)]
    public void UnitsAndPositionDoNotMatter(string method, string settings, double tolerance)
    {
        double Probe(string unit, string x, string size) => Solve(
            method,
            $$$"""
            conductivity: 1e6*{{{unit}}}^2, capacity: 1e6/{{{size}}}, end_time: 0.2/{{{size}}}, probes: {p: [{{{x}}}, 0]},
            initial: {{{size}}}*cos((x - {{{x}}})/{{{unit}}}),
            outer: {circle: {radius: {{{unit}}}, centre: [{{{x}}}, 0]}, robin: {a: 2, b: {{{unit}}}, value: 0}}
            """,
            settings).Number("p_u");
        Assert.Equal(Probe("1", "0", "1"), Probe("1e-3", "50", "1e8") / 1e8, tolerance);
    }

    [Theory]
    [InlineData("mfs", "time_steps: 10, centres: 60")]
    [InlineData(Localized, "grid_points: 14")]
    public void ABreakdownKeepsTheHistory(string method, string settings)
    {
        using var workspace = new Workspace();
        string problem = Plain + $"times: 5, probes: {{p: [0, 0]}}, outer: {{{Disc}, dirichlet: t + 1e-9*sqrt(0.5 - t)}}";
        var (solver, job) = Prepare(Text(method, problem, settings), workspace);
        solver.Solve(job);
        Assert.Equal([0, 0.2, 0.4], job.Series["p_history"][0]);
        Assert.Equal(0.4, job.Number("time_reached"));
        Assert.DoesNotContain("p_u", job.Outputs.Keys);
        Assert.Contains(job.Warnings, warning => warning.Contains("broke down after t = 0.4"));
    }

    [Theory]
    [InlineData("mfs", "time_steps: 10000000, centres: 50")]
    [InlineData("mfs", "stehfest_terms: 18, points: 1000")]
    [InlineData(Localized, "grid_points: 150")]
    public async Task LongSolvesStopWhenCancelled(string method, string settings)
    {
        // Left alone, each would take hours.
        using var cancellation = new CancellationTokenSource();
        using var workspace = new Workspace(1 << 30, cancellation.Token);
        var (solver, job) = Prepare(Text(method, "diffusivity: 1e4, times: 100000, " + Bare, settings), workspace);
        cancellation.CancelAfter(300);
        await Assert.ThrowsAsync<OperationCanceledException>(() => Task.Run(() => solver.Solve(job)).WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Theory]
    [InlineData("mfs", "points: 1000000")]
    [InlineData(Localized, "spacing: 1e-7")]
    public void HugeJobsAreRefusedBeforeAllocating(string method, string settings)
    {
        using var workspace = new Workspace(1 << 26);
        var (solver, job) = Prepare(Text(method, Plain + Held, settings), workspace);
        Assert.Throws<MemoryLimitException>(() => solver.Solve(job));
    }

    [Theory]
    [InlineData("dirichlet: sin(40*t)}", "time_scheme: stehfest", "boundary condition is missed")]
    [InlineData("dirichlet: 0}, source: sin(40*t)", "time_scheme: stehfest", "switched or periodic")]
    [InlineData("dirichlet: sin(10*t)}", "time_steps: 8, centres: 60", "more `time_steps`")]
    [InlineData("dirichlet: 1}", "time_steps: 200, centres: 40", "too far apart")]
    public void PoorAnswersWarn(string data, string settings, string warning) => Assert.Contains(
        Solve("mfs", Plain + $"outer: {{{Disc}, {data}", "points: 32, " + settings).Warnings, given => given.Contains(warning));

    [Theory]
    [InlineData("mfs", Bare + ", conductivity: 2 + x", "", "Use `localized-trefftz`")]
    [InlineData("mfs", Plain + Held + ", anisotropy: [[2, 0], [0, 1]]", "", "Use `localized-trefftz`")]
    [InlineData("mfs", Plain + Held, "stehfest_terms: 11", "odd")]
    [InlineData("mfs", Plain + "outer: {" + Disc + ", robin: {a: t, b: 1, value: 0}}", "stehfest_terms: 8", "bdf2")]
    [InlineData("mfs", Plain + Held + ", times: [2]", "", "past the `end_time`")]
    [InlineData(Localized, Bare + ", conductivity: x", "", "above 0")]
    [InlineData(Localized, Plain + Held + ", anisotropy: [[1, 2], [2, 1]]", "", "positive definite")]
    [InlineData(Localized, Plain + "outer: {sphere: {radius: 1}, dirichlet: 0}", "", "Use `mfs`")]
    [InlineData(Localized, Plain + "outer: {" + Disc + ", flux: 0}", "order: 3", "order 4")]
    [InlineData(Localized, Plain + "outer: {" + Disc + ", dirichlet: sin(40*t)}", "", "periodic")]
    [InlineData(Localized, Plain + Held + ", times: [1e-4]", "grid_points: 20", "too early")]
    [InlineData(Localized, Plain + Held, "neighbours: 12", "14 functions")]
    [InlineData(Localized, Plain + Held, "talbot_terms: 4, time_degree: 6", "at least as many")]
    [InlineData(Localized, Plain + Held, "spacing: 5", "in sight")]
    public void Refusals(string method, string problem, string settings, string message) =>
        Assert.Contains(message, WrittenStudy.Refusal(Text(method, problem, settings)));
}
