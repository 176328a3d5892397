using CsCheck;
using Sweep.Core.Tests.Diffusion;
using Sweep.Core.Tests.Geometry;
using Sweep.Core.Tests.Laplace;
using Sweep.Core.Tests.Problems;

namespace Sweep.Core.Tests.Seepage;

public class SeepageTests
{
    private const string Dam = "upstream: {x: 0, level: 24}, downstream: {x: 16, level: 4}, ";
    private const string Probes = "probes: {a: [4, 8], b: [8, 8], c: [12, 8], dry: [12, 23]}, ";
    private const string Drawdown = Dam + Probes + "diffusivity: 86.4, initial: 24, ";
    private const string Fine = "order: 20, surface_degree: 8, points: 40, tolerance: 1e-6", Coarse = "order: 7, wave_count: 2";

    private static readonly SeriesStudies Spacetime = new("spacetime-trefftz", "seepage");

    [Fact]
    public void RectangularDam_MeetsPolubarinovaKochina()
    {
        var job = Spacetime.Solve(Dam + Probes + "discharge_at: 6, fields: {map: [[8, 8], [12, 23]]}", Fine);
        Assert.Equal(22.591, job.Number("a_surface"), 0.04);
        Assert.Equal(20.430, job.Number("b_surface"), 0.04);
        Assert.Equal(17.475, job.Number("c_surface"), 0.04);
        Assert.Equal(12.7059, job.Number("exit_height"), 0.1);
        Assert.Equal(17.5, job.Number("discharge"), 0.03);
        Assert.Equal(double.NaN, job.Number("dry_h"));
        Assert.Equal([job.Number("b_h"), double.NaN], job.Series["map"][2], (a, b) => a.Equals(b) || Math.Abs(a - b) < 1e-9);
        Assert.Empty(job.Warnings);
    }

    [Fact]
    public void TrapezoidalDam_AgreesWithASeparateImplementation()
    {
        var job = Spacetime.Solve("upstream: {x: y/4, level: 4}, downstream: {x: 4 - y/4, level: 3}, probes: {a: [2, 1]}", Fine);
        Assert.Equal(3.662, job.Number("a_surface"), 0.01);
        Assert.Equal(1.170, job.Number("discharge"), 0.01);
    }

    [Fact]
    public void SuddenDrawdown_EndsInTheSteadyState()
    {
        var job = Spacetime.Solve(Drawdown + "end_time: 700, times: [0.16, 0.32, 0.64]");
        void Near(double[] expected, double[] actual, double tolerance) =>
            Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First, pair.Second, tolerance));
        Near([23.56, 22.67, 21.31, 20.44], job.Series["b_history"][4], 0.05);
        Near([19.14, 17.12, 14.62, 12.81], job.Series["history"][1], 0.2);
        Near([22.01, 19.72, 17.67], job.Series["b_history"][1], 0.05);
        Assert.InRange(job.Number("slabs"), 8, 12);
    }

    [Fact]
    public void FallingPlaneTable_IsExact()
    {
        const string Decay = "exp(0.3*(cos(4*pi/9)*x + sin(4*pi/9)*y - 1.2 + 0.3*t))", Head = $"y + sin(4*pi/9)/0.3*(1 - {Decay})";
        var job = Spacetime.Solve(
            $$"""
            upstream: {x: 0, dirichlet: {{Head}}}, downstream: {x: 1, dirichlet: {{Head}}}, base: {neumann: sin(4*pi/9)^2*{{Decay}} - 1},
            diffusivity: 1, initial: {{Head}}, exact: {{Head}}, end_time: 1, probes: {a: [0.5, 0.5]}
            """,
            "order: 8, tolerance: 1e-8, first_slab: 0.5, points: 12");
        Assert.Equal(0.825720, job.Number("a_surface"), 1e-5);
        Assert.InRange(job.Number("max_error"), 0, 1e-5);
        var (sine, cosine) = Math.SinCos(4 * Math.PI / 9);
        var table = job.Series["water_table"];
        Assert.All(table[0].Zip(table[1]), point => Assert.Equal((0.9 - cosine * point.First) / sine, point.Second, 1e-5));
    }

    // Charny showed that Dupuit's discharge is exact for any rectangle.
    [Fact]
    public void AnyRectangle_InAnyUnitAndPlace_PassesCharnysDischarge() =>
        Gen.Select(Gen.Double[-3, 3], Gen.Double[-1000, 1000], Gen.Double[0.3, 10], Gen.Double[0, 0.9]).ForSeededCases(20, draw =>
        {
            double depth = Math.Pow(10, draw.Item1), shift = draw.Item2 * depth, width = draw.Item3 * depth, tail = draw.Item4 * depth;
            var job = Spacetime.Solve(
                FormattableString.Invariant($"base: {{y: {shift}}}, upstream: {{x: {shift}, level: {shift + depth}}}, conductivity: 3, ")
                + FormattableString.Invariant($"downstream: {{x: {shift + width}, level: {shift + tail}}}"));
            SeriesStudies.AssertRelative(3 * (depth * depth - tail * tail) / (2 * width), job.Number("discharge"), 0.01);
        });

    [Theory]
    [InlineData(3)]
    [InlineData(7)]
    [InlineData(20)]
    public void LongDam_WithADryToe_PassesCharnysDischarge(int width)
    {
        var job = Spacetime.Solve($"upstream: {{x: 0, level: 1}}, downstream: {{x: {width}, level: 0}}");
        SeriesStudies.AssertRelative(0.5 / width, job.Number("discharge"), 0.005);
        SeriesStudies.AssertRelative(0.742 * 0.5 / width, job.Number("exit_height"), 0.1);
    }

    [Theory]
    [InlineData("upstream: {x: 0, level: 'min(6 + 4*t, 10)'}", 6)]
    [InlineData("upstream: {x: 0, level: 10}, initial_surface: 2", 0)]
    public void RisingReservoir_ReachesCharnysDischarge(string upstream, double steadyLevel)
    {
        var job = Spacetime.Solve(upstream + ", downstream: {x: 30, level: 2}, diffusivity: 100, end_time: 50", "wave_count: 2");
        Assert.Equal(1.6, job.Number("discharge"), 0.016);
        if (steadyLevel > 0)
        {
            Assert.Equal((steadyLevel * steadyLevel - 4) / 60, job.Series["history"][3][0], 0.006);
        }
    }

    [Fact]
    public void IterationThatDoesNotConverge_SaysSo()
    {
        var job = Runs.Solve("seepage", Dam, "max_iterations: 3");
        Assert.Equal((0, 3), (job.Number("converged"), job.Number("iterations")));
        Assert.Contains("did not converge: after 3 iterations", Assert.Single(job.Warnings), StringComparison.Ordinal);
        Assert.DoesNotContain("exit_height", job.Outputs.Keys);
    }

    [Theory]
    [InlineData("4 + sqrt(t - 3.9)", "not finite")]
    [InlineData("100", "faces have crossed")]
    public void Breakdown_KeepsTheHistory(string later, string cause)
    {
        var job = Runs.Solve(
            "seepage",
            $"upstream: {{x: y, level: 'if(t < 2.5, 4, {later})'}}, downstream: {{x: 12 - y, level: 2}}, "
                + "diffusivity: 1, end_time: 4, times: 4",
            Coarse);
        Assert.Equal([0, 1, 2], job.Series["history"][0]);
        Assert.Equal((0, 2), (job.Number("converged"), job.Number("time_reached")));
        Assert.Contains(cause, Assert.Single(job.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void JustAfterASuddenChange_TheFitIsCalledPoor() =>
        Assert.Contains("the fit is poor", Spacetime.Solve(Drawdown + "end_time: 0.02").Warnings[^1], StringComparison.Ordinal);

    [Fact]
    public void LongRun_IsCancelled() => Runs.AssertCancelled(
        "seepage", "upstream: {x: 0, level: 9 + sin(t)}, downstream: {x: 9, level: 2}, diffusivity: 9, end_time: 1e9", "");

    [Theory]
    [InlineData("upstream: {x: 0, level: 4}, downstream: {x: 9, level: 4}", "", "not below the upstream")]
    [InlineData("upstream: {x: y, level: 9}, downstream: {x: 9 - y, level: 1}", "", "the faces cross")]
    [InlineData("upstream: {x: 0, level: 9 - t}, downstream: {x: 9, level: 1}", "", "Add `end_time`")]
    [InlineData(Dam + "base: {y: 30}", "", "not above the base")]
    [InlineData(Dam + "end_time: 1", "", "`diffusivity` is missing")]
    [InlineData(Dam + "end_time: 1, diffusivity: 0", "", "above 0")]
    [InlineData(Dam + "initial_surface: 5 - x", "", "no water table")]
    [InlineData(Dam + "probes: {a: [17, 1]}", "", "outside the dam")]
    [InlineData(Dam + "discharge_at: 20", "", "off the base")]
    [InlineData(Dam + "direction: backward", "", "direction")]
    [InlineData(Dam, "points: 6", "at least 7")]
    [InlineData(Drawdown + "end_time: 1", "time_points: 6", "at least 10")]
    public void BadInput_IsRefused(string problem, string settings, string cause) =>
        Assert.Contains(cause, Spacetime.Refusal(problem, settings), StringComparison.Ordinal);
}
