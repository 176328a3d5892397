using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Tests.Laplace;

/// <summary>Studies of one method, given what stands between the braces of its problem and of its settings.</summary>
internal sealed class SeriesStudies(string method, string equation = "laplace")
{
    public const string Kite = "sqrt((0.6*cos(theta) + 0.3*cos(2*theta) - 0.2)^2 + (0.6*sin(theta))^2)";

    public static void AssertRelative(double expected, double actual, double tolerance) =>
        Assert.Equal(expected, actual, tolerance * Math.Abs(expected));

    public Job Solve(string problem, string settings = "") => WrittenStudy.Solve(Text(problem, settings));

    public string Refusal(string problem, string settings = "") => WrittenStudy.Refusal(Text(problem, settings));

    private string Text(string problem, string settings) =>
        $"problem: {{equation: {equation}, {problem.ReplaceLineEndings(" ")}}}\nmethod: {{name: {method}, {settings}}}\n";
}
