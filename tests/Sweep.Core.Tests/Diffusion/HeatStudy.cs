using Sweep.Core.Tests.Problems;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Tests.Diffusion;

/// <summary>Studies of diffusion, from what stands between the braces of the problem and of the method.</summary>
internal static class HeatStudy
{
    public const string Localized = "localized-trefftz", Square = "rectangle: {x: [0, 1], y: [0, 1]}", Disc = "circle: {radius: 1}";

    public static string Text(string method, string problem, string settings = "") =>
        $"problem: {{equation: diffusion, {problem.ReplaceLineEndings(" ")}}}\nmethod: {{name: {method}, {settings}}}";

    public static Job Solve(string method, string problem, string settings = "") => WrittenStudy.Solve(Text(method, problem, settings));

    /// <summary>A job that is not yet solved, and may leave any column null.</summary>
    public static (Method Method, Job Job) Prepare(string text, Numerics.Workspace workspace)
    {
        var study = WrittenStudy.Read(text);
        var points = study.Design.PointsOf([0]);
        var prepared = study.Model.MethodAt(points, 0);
        return (prepared.Method, prepared.JobAt(Modeling.Forms.ParameterValues.OfRow(points, 0), workspace));
    }
}
