using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Tests.WaterWaves;

/// <summary>Writes and solves studies of water waves.</summary>
internal static class WaveStudy
{
    public const string Bem = "dual-bem", Mfs = "modified-mfs";
    public const string Block = "depth: 1, bodies: [{rectangle: {x: [-0.5, 0.5], y: [-1, -0.25]}}]";
    public const string Oblique = "depth: 1, wavenumber: 4, angle: 75, bodies: [{rectangle: {x: [-0.25, 0.25], y: [-1, -0.25]}}]";
    public const string Plate = "depth: 1, wavenumber: 2.136, angle: 20, barriers: [{from: [0, -1], to: [0, -0.3]}]";

    public static string Text(string problem, string settings = "", string method = Bem) =>
        $"problem: {{equation: water-waves, {problem}}}\nmethod: {{name: {method}, {settings}}}\n";

    public static Job Solve(string problem, string settings = "", string method = Bem) =>
        WrittenStudy.Solve(Text(problem, settings, method));

    public static void AssertWaves(this Job job, double reflection, double transmission, double tolerance)
    {
        Assert.Equal(reflection, job.Number("reflection"), tolerance);
        Assert.Equal(transmission, job.Number("transmission"), tolerance);
    }

    public static void AssertAgrees(this Job job, Job other, double tolerance, params string[] columns) =>
        Assert.All(columns, column => Assert.Equal(other.Number(column), job.Number(column), tolerance));
}
