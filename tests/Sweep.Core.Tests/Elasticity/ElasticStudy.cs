using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Tests.Elasticity;

/// <summary>Studies of elasticity, given what stands between the braces of their problem and of their method.</summary>
internal static class ElasticStudy
{
    public const string Square = "rectangle: {x: [-1, 1], y: [-1, 1]}";

    public static Job Solve(string problem, string settings = "") => WrittenStudy.Solve(Text(problem, settings));

    public static string Refusal(string problem, string settings = "") => WrittenStudy.Refusal(Text(problem, settings));

    public static void AssertWarns(this Job job, string part) =>
        Assert.Contains(job.Warnings, warning => warning.Contains(part, StringComparison.Ordinal));

    private static string Text(string problem, string settings) =>
        $"problem: {{equation: elasticity, {problem.ReplaceLineEndings(" ")}}}\nmethod: {{name: nonsingular-mfs, {settings}}}";
}
