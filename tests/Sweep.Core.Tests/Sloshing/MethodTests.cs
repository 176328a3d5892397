using Sweep.Modeling.Documents;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;
using Sweep.Modeling.Models;
using Sweep.Numerics;

namespace Sweep.Core.Tests.Sloshing;

public class MethodTests
{
    [Theory]
    [InlineData("0.5", "0")]
    [InlineData("0", "0.5")]
    public void Study_GetsEveryDeclaredColumnAndSeries(string problemDamping, string methodDamping)
    {
        // Two periods of the damped fundamental mode, whose undamped frequency is √(gπ tanh(π/2)).
        double end = 4 * Math.PI / Math.Sqrt(9.81 * Math.PI * Math.Tanh(Math.PI / 2) - 0.0625);
        var (method, job) = Solve(
            $$"""
            "initial_elevation": "1e-5*cos(pi*x)", "damping": "{{problemDamping}}", "end_time": "{{end}}", "density": "1000",
            "probes": {"floor": ["0.5", "-0.5"]}
            """,
            $$""" "damping": "{{methodDamping}}" """);

        Assert.Equal(method.Outputs.Select(output => output.Name).Order(), job.Outputs.Keys.Order());
        Assert.Equal(["elevation", "floor_history"], job.Series.Keys.Order());
        Assert.All(method.Series, series => Assert.Equal(series.Columns.Count, job.Series[series.Name].Count));
        Assert.Equal(-1e-5 * Math.Exp(-0.25 * end), job.Outputs["right_final"].Number, 1e-8);
        Assert.Equal(1000 * 9.81 * 0.5, job.Outputs["floor_p"].Number, 1e-3);
        Assert.Empty(job.Warnings);
    }

    [Fact]
    public void Breakdown_WarnsAndKeepsTheHistory()
    {
        var (_, job) = Solve(""" "forcing": "5.6*sin(5.29*t)" """, """ "order": "30" """);

        Assert.StartsWith("breakdown at t = ", Assert.Single(job.Warnings));
        Assert.Equal(job.Outputs["breakdown_time"].Number - 0.02, job.Series["elevation"][0][^1], 1e-12);
    }

    private static (PreparedMethod Method, Job Job) Solve(string problem, string settings)
    {
        var source = (MappingNode)NodeJson.Read($$"""
            {"problem": {"equation": "sloshing", "tank": {"width": "1", "depth": "0.5"}, {{problem}} },
             "method": {"name": "multiscale-trefftz", {{settings}} } }
            """);
        Model model = ModelReader.Read(source, new Reading([], new Mistakes()), new MethodCatalogue(BuiltInMethods.All));
        PreparedMethod method = model.Methods.Values.Single();
        using var workspace = new Workspace();
        Job job = method.JobAt(ParameterValues.None, workspace);
        method.Method.Solve(job);
        return (method, job);
    }
}
