using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Numerics;
using Sweep.Studies;

namespace Sweep.Core.Tests.Problems;

/// <summary>Reads a study as a user writes it, and solves its jobs on this thread.</summary>
internal static class WrittenStudy
{
    public static Study Read(string text) => StudyReader.Read(new StudySource("study.yaml", text), new(BuiltInMethods.All));

    /// <summary>A Laplace study, given what stands between the braces of its problem and of its method.</summary>
    public static string LaplaceStudy(string problem, string settings = "", string parameters = "") =>
        $"problem: {{equation: laplace, {problem.ReplaceLineEndings(" ")}}}\nmethod: {{name: mfs, {settings}}}\n"
        + (parameters.Length > 0 ? $"parameters: {{{parameters}}}" : "");

    public static Job Solve(string text, int row = 0, bool complete = true)
    {
        var study = Read(text);
        var points = study.Design.PointsOf([row]);
        var prepared = study.Model.MethodAt(points, 0);
        using var workspace = new Workspace(1 << 30);
        var job = prepared.JobAt(ParameterValues.OfRow(points, 0), workspace);
        prepared.Method.Solve(job);
        var expected = prepared.Outputs.Where(output => complete || !output.Optional || job.Outputs.ContainsKey(output.Name));
        Assert.Equal(expected.Select(output => output.Name).Order(), job.Outputs.Keys.Order());
        return job;
    }

    /// <summary>The message with which a study is refused before it runs.</summary>
    public static string Refusal(string text) => Assert.Throws<StudyException>(() => Read(text)).Message;

    public static double Number(this Job job, string column) => job.Outputs[column].Number;
}
