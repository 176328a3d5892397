using System.Diagnostics;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.LocalizedTrefftz;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Diffusion;
using Sweep.Numerics;

namespace Sweep.Benchmarks;

/// <summary>
/// Localized Trefftz collocation on a graded square, with the paper's nodes and with ten times as many. It fails if the answer is wrong,
/// or if time grows faster than n^1.5 or memory faster than n^1.3.
/// </summary>
internal static class SparseBenchmark
{
    private const int Runs = 5;
    private const double Time = 0.05;

    public static int Run()
    {
        Console.WriteLine("| Nodes | Processor time, s | Matrices held, MB | One dense matrix, MB | Error |\n|--:|--:|--:|--:|--:|");
        var (small, large) = (Row(gridPoints: 32), Row(gridPoints: 101));
        double Power(double before, double after) => Math.Log(after / before) / Math.Log((double)large.Nodes / small.Nodes);
        double time = Power(small.Seconds, large.Seconds), memory = Power(small.Bytes, large.Bytes);
        Console.WriteLine($"\nTime grows as n^{time:0.00}, and memory as n^{memory:0.00}.");
        return time < 1.5 && memory < 1.3 && Math.Max(small.Error, large.Error) < 1e-6 ? 0 : 1;
    }

    private static (int Nodes, double Seconds, long Bytes, double Error) Row(int gridPoints)
    {
        ScalarField graded = ScalarField.Parse("exp(2*x)"), mode = ScalarField.Parse("exp(-x - (1 + 2*pi^2)*t)*sin(pi*x)*sin(pi*y)");
        var domain = Domain.Inside(new Boundary<ScalarCondition>(Polygon.Rectangle(0, 1, 0, 1), ScalarCondition.Dirichlet(0)));
        var problem = new DiffusionProblem(new(domain, null), new(graded, graded, Anisotropy.None), mode, [Time], new(domain.Region));
        var settings = new LocalizedSettings(GridPoints: gridPoints);
        var best = Enumerable.Range(0, Runs).Select(_ =>
        {
            using var workspace = new Workspace();
            TimeSpan start = Process.GetCurrentProcess().TotalProcessorTime;
            var data = new NodeData(problem, settings, coarsening: 1, workspace);
            double[] values = new LocalizedSolver(data, settings, workspace).Solve(Time).AtNodes();
            double seconds = (Process.GetCurrentProcess().TotalProcessorTime - start).TotalSeconds;
            Vectors.Axpy(-1, mode.Values(data.Cloud.Points, Time), values);
            return (Nodes: values.Length, Seconds: seconds, Bytes: workspace.BytesInUse, Error: Vectors.LargestMagnitude(values));
        }).MinBy(run => run.Seconds);
        double dense = 16e-6 * best.Nodes * best.Nodes;
        Console.WriteLine($"| {best.Nodes} | {best.Seconds:0.00} | {best.Bytes / 1e6:0.0} | {dense:0} | {best.Error:0.0e0} |");
        return best;
    }
}
