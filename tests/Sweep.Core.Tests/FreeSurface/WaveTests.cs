using CsCheck;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.SourceWaves;
using Sweep.Core.Problems.FreeSurface;
using Sweep.Core.Tests.Geometry;
using Sweep.Core.Tests.Problems;
using Sweep.Numerics;
using static Sweep.Core.Tests.FreeSurface.Waves;

namespace Sweep.Core.Tests.FreeSurface;

public sealed class WaveTests
{
    private const string Hump = "sources: [{position: [0, 0, -1], strength: 0.05}]";

    // Cao, Schultz and Beck's moving pair, as a separate implementation computes it.
    [Theory]
    [InlineData(0.05, 3e-4, new[] { 0.00341, 0.00403, -0.01149, 0.00237, 0.00985, -0.01571 })]
    [InlineData(0.75, 3e-3, new[] { 0.0333, 0.0670, -0.1532, 0.0369, 0.1457, -0.2154 })]
    public void MovingPair_LeavesItsWake_OnFewFactorizations(double strength, double tolerance, double[] expected)
    {
        var job = Run(
            $$"""
            sources: [{position: [5.05 + t - (1 - exp(-4*t))/4, 0, -1], strength: {{strength}}*(1 - exp(-4*t))},
            {position: [4.95 + t - (1 - exp(-4*t))/4, 0, -1], strength: -{{strength}}*(1 - exp(-4*t))}],
            end_time: 10, probes: {a: [10, 0], b: [12, 0], c: [14, 0], d: [16, 0]}
            """,
            "extent: {x: [0, 20], y: [0, 7.5]}, symmetry: true, points: [40, 15], mesh_growth: 1.1");
        string[] columns = ["a_elevation", "b_elevation", "c_elevation", "d_elevation", "profile_crest", "profile_trough"];
        Assert.Equal(expected, columns.Select(job.Number), (a, b) => Math.Abs(a - b) <= tolerance);
        Assert.Equal(11.15, job.Number("profile_crest_x"), 0.1);
        Assert.Equal(13.5, job.Number("trough_x"), 0.1);
        Assert.Equal((656, 50), (job.Number("unknowns"), job.Number("steps")));
        Assert.InRange(job.Number("factorizations"), 1, 20);
        Assert.Empty(job.Warnings);
    }

    [Fact]
    public void DivingTurningSource_FollowsLinearTheory_WithNoSettings()
    {
        var source = new MovingSource(t => new(3 * Math.Cos(t), 3 * Math.Sin(t), -2 - t / 4), t => 1e-3 * Math.Sin(2 * t));
        var problem = new FreeSurfaceProblem([source], 1.5) { Gravity = 9.81 };
        using var workspace = new Workspace();
        var run = WaveRun.Solve(problem, new(), workspace);
        double height = run.Steps.Max(step => Math.Max(step.Crest.Z, -step.Trough.Z));
        Assert.All(
            new Point[] { new(0, 3), new(2.3, 1.1), new(-2, -1), new(5, 4) },
            point => Assert.Equal(LinearElevation(problem, point), run.Flow.Surface.Elevation(point), 0.01 * height));
    }

    // Before gravity acts, the surface has φ = 0, and the source with its image is the whole flow.
    [Fact]
    public void ImpulsiveStart_IsThatOfTheSourceAndItsImage()
    {
        var job = Run(
            $$"""
            {{Hump}}, end_time: 0.001, exact: 0.1*t/(1 + r^2)^1.5, probes: {top: [0, 0], deep: [0, 0, -3], air: [0, 0, 0.5]},
            fields: {cut: {line: {from: [0, 0, -3], to: [200, 0, -3], count: 2} } }
            """,
            Small);
        Assert.InRange(job.Number("max_error"), 0, 1e-7);
        Assert.Equal(1e-4, job.Number("crest"), 1e-7);
        Assert.Equal(0.1, job.Number("top_du_dz"), 1e-4);
        Assert.Equal(0.05 * (1.0 / 4 - 1.0 / 2), job.Number("deep_u"), 1e-5);
        Assert.Equal(0.05 * (1.0 / 16 - 1.0 / 4), job.Number("deep_du_dz"), 1e-5);
        Assert.Equal(double.NaN, job.Number("air_u"));
        Assert.Equal([job.Number("deep_u"), double.NaN], job.Series["cut"][4]);
        Assert.Equal(0.1, job.Series["nodes"][4].Max(), 1e-4);
    }

    [Fact]
    public void EarlierSurface_IsThatOfAShorterRun()
    {
        var (longer, shorter) = (Run($"{Hump}, end_time: 1, times: [0.5]", Small), Run($"{Hump}, end_time: 0.5", Small));
        Assert.Equal([0, 0.2, 0.4, 0.5, 0.6, 0.8, 1], longer.Series["history"][0]);
        Assert.Equal(shorter.Series["surface"][2], longer.Series["surface_1"][2]);
    }

    [Fact]
    public void MirroredSources_AreSolvedOnOneHalf_WithTheSameAnswer()
    {
        static string Pair(string other) => $$"""
            sources: [{position: [t/2, 3, -1], strength: 0.05}, {position: [t/2, 1, -1], strength: {{other}} }],
            end_time: 1, probes: {p: [0.7, 0.6]}
            """;
        var (even, nearly) = (Run(Pair("0.05"), Small), Run(Pair("0.05000000001"), Small));
        Assert.Equal((17 * 9, 17 * 17), (even.Number("unknowns"), nearly.Number("unknowns")));
        Assert.All(["p_elevation", "p_du_dy", "crest"], column => Assert.Equal(nearly.Number(column), even.Number(column), 1e-7));
    }

    [Fact]
    public void Waves_ObeyFroudesScaling_AnywhereOnTheSurface() =>
        Gen.Select(Gen.Double[-3, 3], Gen.Double[-1, 4], Gen.Double[-1e4, 1e4]).ForSeededCases(3, given =>
        {
            static double Elevation(double length, double gravity, double shift)
            {
                double time = Math.Sqrt(length / gravity), strength = 0.1 * Math.Pow(length, 3) / time;
                var source = new MovingSource(t => length * new Point3(shift + t / time, shift, -1), _ => strength);
                using var workspace = new Workspace();
                var run = WaveRun.Solve(new([source], time) { Gravity = gravity }, new(), workspace);
                return run.Flow.Surface.Elevation(length * new Point(shift + 0.6, shift - 0.3)) / length;
            }

            Assert.Equal(Elevation(1, 1, 0), Elevation(Math.Pow(10, given.Item1), Math.Pow(10, given.Item2), given.Item3), 1e-7);
        });

    [Fact]
    public void QuickStrength_ShortensTheUsualStep()
    {
        var problem = new FreeSurfaceProblem([new(_ => new(0, 0, -1), t => 1e-4 * Math.Sin(10 * Math.PI * t))], 0.5);
        using var workspace = new Workspace();
        double expected = LinearElevation(problem, default);
        Assert.Equal(expected, WaveRun.Solve(problem, new(), workspace).Flow.Surface.Elevation(default), 0.01 * Math.Abs(expected));
    }
}
