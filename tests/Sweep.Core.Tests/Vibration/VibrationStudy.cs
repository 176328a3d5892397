using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Tests.Vibration;

/// <summary>Writes and reads studies of vibrating plates.</summary>
internal static class VibrationStudy
{
    public const string Disc = "outer: {circle: {radius: 1}, edge: clamped}";
    public const string Rectangle = "outer: {rectangle: {x: [0, 1.2], y: [0, 0.9]}, edge: clamped}";

    public static string Text(string problem, string settings = "") =>
        $"problem: {{equation: plate-vibration, {problem}}}\nmethod: {{name: radial-basis, {settings}}}\n";

    public static Job Solve(string problem, string settings = "") => WrittenStudy.Solve(Text(problem, settings), complete: false);

    /// <summary>Checks every mode's λ, so that a double root stands twice, and that nothing was in doubt.</summary>
    public static void AssertModes(this Job job, double tolerance, params double[] expected)
    {
        var spectrum = job.Series["spectrum"];
        double[] found = [.. spectrum[1].Zip(spectrum[2]).SelectMany(root => Enumerable.Repeat(root.First, (int)root.Second))];
        Assert.Equal(expected, found, (a, b) => Math.Abs(a - b) <= tolerance);
        Assert.Empty(job.Warnings);
    }
}
