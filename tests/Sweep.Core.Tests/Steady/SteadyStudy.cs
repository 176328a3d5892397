using System.Numerics;
using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Tests.Steady;

/// <summary>Studies of the equations with a source term, from what stands between the braces of the problem and of the method.</summary>
internal static class SteadyStudy
{
    public const string Disc = "circle: {radius: 1}", Ball = "sphere: {radius: 1}", Square = "rectangle: {x: [0, 1], y: [0, 1]}";

    public static string Text(string equation, string problem, string settings = "") =>
        $"problem: {{equation: {equation}, {problem.ReplaceLineEndings(" ")}}}\nmethod: {{name: mfs, {settings}}}";

    public static Job Solve(string equation, string problem, string settings = "") => WrittenStudy.Solve(Text(equation, problem, settings));

    /// <summary>For a job that may leave columns null.</summary>
    public static Job Attempt(string equation, string problem, string settings = "") =>
        WrittenStudy.Solve(Text(equation, problem, settings), complete: false);

    public static Complex ComplexNumber(this Job job, string column) => new(job.Number(column + "_re"), job.Number(column + "_im"));

    public static void HasErrorBelow(this Job job, double bound)
    {
        Assert.InRange(job.Number("max_error"), 0, bound);
        Assert.Empty(job.Warnings);
    }
}
