using Sweep.Core.Geometry;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Problems;

/// <summary>Declares and reports the errors, probes and fields of a method, given the names of its quantities.</summary>
internal sealed class FieldReport
{
    private readonly Output[] probes;
    private readonly Series table;

    /// <param name="quantities">
    /// What the solution evaluates, such as <c>u du_dx du_dy</c>. Those that <c>exact</c> gives come first.
    /// </param>
    public FieldReport(params IReadOnlyList<(string Name, string Meaning)> quantities)
    {
        probes = [.. quantities.Select(quantity =>
            new Output($"<probe>_{quantity.Name}", $"{quantity.Meaning}, at each probe.") { ForEach = Survey.ProbesKey })];
        table = new Series(
            "<field>",
            "The solution at the points of each field; null outside the region.",
            ["x", "y", .. quantities.Select(quantity => quantity.Name)])
        {
            ForEach = Survey.FieldsKey,
        };
    }

    /// <summary>The columns to list in the method: <c>max_error</c>, <c>rms_error</c> and those of the probes.</summary>
    public IReadOnlyList<Output> Outputs => [CommonOutputs.MaxError, CommonOutputs.RmsError, .. probes];

    /// <summary>The series to list in the method.</summary>
    public IReadOnlyList<Series> Series => [table];

    /// <summary>Reports all that the survey asks for.</summary>
    /// <param name="job">The job.</param>
    /// <param name="survey">What the user wants to see.</param>
    /// <param name="solution">The solution.</param>
    /// <param name="freshPoints">
    /// The points between the nodes (<see cref="Border.FreshPoints"/>), where errors are measured.
    /// </param>
    /// <param name="time">The time at which the solution holds.</param>
    public void Report(Job job, Survey survey, IFieldSolution solution, IReadOnlyList<PointSet> freshPoints, double time = 0)
    {
        if (survey.Exact.Count > 0)
        {
            var (max, rms) = survey.Errors(solution, freshPoints, job.Workspace, time);
            job.Report(CommonOutputs.MaxError, max);
            job.Report(CommonOutputs.RmsError, rms);
        }

        using var scope = job.Workspace.Scope();
        Matrix values = Evaluate(solution, survey.ProbePoints, job.Workspace);
        for (int probe = 0; probe < values.Rows; probe++)
        {
            for (int quantity = 0; quantity < probes.Length; quantity++)
            {
                job.Report(probes[quantity], survey.Probes[probe].Name, values[probe, quantity]);
            }
        }

        foreach (var (name, pattern) in survey.Fields)
        {
            job.Workspace.Require(pattern.Count, 2 * table.Columns.Count);
            job.Report(table, name, Tabulate(solution, survey.Place(pattern, job.Workspace), job.Workspace));
        }
    }

    private Matrix Evaluate(IFieldSolution solution, PointSet points, Workspace workspace)
    {
        Matrix values = workspace.NewMatrix(points.Count, probes.Length);
        if (points.Count > 0)
        {
            solution.Evaluate(points, values, workspace);
        }

        return values;
    }

    private List<double[]> Tabulate(IFieldSolution solution, PlacedPattern pattern, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix values = Evaluate(solution, pattern.Inside, workspace);
        List<double[]> columns = [pattern.All.X.ToArray(), pattern.All.Y.ToArray()];
        for (int quantity = 0; quantity < probes.Length; quantity++)
        {
            var column = new double[pattern.All.Count];
            Array.Fill(column, double.NaN);
            for (int i = 0; i < values.Rows; i++)
            {
                column[pattern.Indices[i]] = values[i, quantity];
            }

            columns.Add(column);
        }

        return columns;
    }
}
