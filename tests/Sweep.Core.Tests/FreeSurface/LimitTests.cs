using Sweep.Core.Methods.SourceWaves;
using Sweep.Core.Problems.FreeSurface;
using Sweep.Core.Tests.Problems;
using Sweep.Numerics;
using static Sweep.Core.Tests.FreeSurface.Waves;

namespace Sweep.Core.Tests.FreeSurface;

public sealed class LimitTests
{
    private const string Runner = "sources: [{position: [t, 0, -1], strength: 0.01}], end_time: 2";

    [Theory]
    [InlineData("sources: [{position: [0, 0, 0], strength: 1}], end_time: 1", "", "source 1 is at or above the surface at t = 0")]
    [InlineData("sources: [{position: [0, 0, t - 1], strength: 1}], end_time: 2", "", "at or above the surface at t = 1")]
    [InlineData("sources: [{position: [0, 0, -1], strength: sin(t)/t}], end_time: 1", "", "source 1 is undefined at t = 0")]
    [InlineData("sources: [{position: [0, 0, -1], strength: 1}], end_time: 1e9", "", "the limit is 100,000 steps")]
    [InlineData(Runner, "extent: {x: [-3, 1], y: [-3, 3]}", "source 1 is not under the mesh")]
    [InlineData(Runner, "extent: {x: [1, 1], y: [-3, 3]}", "no sound area")]
    [InlineData(Runner + ", probes: {far: [9, 0]}", Small, "probe `far` at (9, 0) is outside the mesh")]
    [InlineData(Runner + ", times: [3]", "", "after `end_time`")]
    [InlineData(Runner + ", error_points: [[0, 0]]", "", "no `exact`")]
    [InlineData(Runner, "time_step: 1", "unstable")]
    [InlineData(Runner, "source_distance: 0", "above 0")]
    [InlineData(Runner, "formulation: direct", "indirect")]
    [InlineData("sources: [{position: [t, 1, -1], strength: 1}], end_time: 1", "symmetry: true", "not symmetric")]
    public void UnsoundInput_IsRefusedBeforeItRuns(string problem, string settings, string message) =>
        Assert.Contains(message, WrittenStudy.Refusal(Study(problem, settings)));

    [Theory]
    [InlineData(Runner, "extent: 6, points: [12, 12]", "the panels are 2 times as wide")]
    [InlineData(Runner, "extent: 2", "reach the edge")]
    [InlineData(Runner, Small + ", source_distance: 0.1", "the fit is poor")]
    [InlineData(Runner, Small + ", distance_exponent: 1", "does not fall to 0")]
    [InlineData("sources: [{position: [4*t, 0, -1], strength: 0.01}], end_time: 1", Small + ", time_step: 0.5", "shorter `time_step`")]
    public void PoorAnswer_CarriesAWarning(string problem, string settings, string warning) =>
        Assert.Contains(warning, string.Join(' ', Run(problem, settings).Warnings));

    [Theory]
    [InlineData("{position: [0, 0, -1], strength: -0.3}", "the surface falls to source 1")]
    [InlineData("{position: [0, 0, -1], strength: 1}", "the surface rises to the image of source 1")]
    [InlineData("{position: [t + 0.05, 0, -1], strength: 2}, {position: [t - 0.05, 0, -1], strength: -2}", "a panel folds over")]
    public void Breakdown_KeepsWhatCameBefore(string source, string reason)
    {
        const string Mesh = "extent: {x: [-3, 9], y: [-4, 4]}, points: [24, 16]";
        var job = Run($"sources: [{source}], end_time: 8, times: [0.2, 8], probes: {{p: [1, 0]}}", Mesh);
        double[] times = job.Series["history"][0];
        Assert.Contains(reason, job.Warnings[0]);
        Assert.Equal(times[^1] + 0.2, job.Number("breakdown_time"), 1e-12);
        Assert.Equal(times, job.Series["p_history"][0]);
        Assert.Equal((101 * 101, 0), (job.Series["surface_1"][0].Length, job.Series["surface_2"][0].Length));

        var shorter = Run($"sources: [{source}], end_time: {times[^1]}", Mesh);
        Assert.Equal(shorter.Series["nodes"][4], job.Series["nodes"][4], (a, b) => Math.Abs(a - b) < 1e-5);
    }

    [Fact]
    public void Cancellation_StopsWithinTheStageThatItInterrupts()
    {
        using var cancel = new CancellationTokenSource();
        using var workspace = new Workspace(cancellation: cancel.Token);
        double reached = 0;
        double CancelLate(double t)
        {
            // Only the solves have matrices; before them, the whole path is checked.
            if (workspace.BytesInUse > 0 && (reached = t) > 0.2)
            {
                cancel.Cancel();
            }

            return 0.01;
        }

        var problem = new FreeSurfaceProblem([new(_ => new(0, 0, -1), CancelLate)], 1000);
        Assert.Throws<OperationCanceledException>(() => WaveRun.Solve(problem, new() { Points = [20, 20] }, workspace));
        Assert.Equal(0.3, reached, 1e-12);
    }

    [Fact]
    public void HugeMesh_IsRefusedBeforeItIsLaid() => Assert.Throws<MemoryLimitException>(
        () => WaveRun.Solve(new([new(_ => new(0, 0, -1), _ => 1)], 1), new() { Points = [int.MaxValue] }, new Workspace(1 << 30)));
}
