using Sweep.Core.Geometry;
using Sweep.Core.Problems.Space;
using Sweep.Modeling.Methods;
using Sweep.Numerics;

namespace Sweep.Core.Problems;

/// <summary>Declares and reports the errors, probes and fields of a method, given the names of its quantities.</summary>
internal sealed class FieldReport
{
    private readonly Output[] probes;
    private readonly Series table;
    private readonly int planeCount;

    /// <param name="quantities">
    /// What the solution evaluates, such as <c>u du_dx du_dy</c>. Those that <c>exact</c> gives come first.
    /// </param>
    public FieldReport(params IReadOnlyList<(string Name, string Meaning)> quantities)
        : this(quantities, inSpace: [])
    {
    }

    /// <param name="quantities">What the solution evaluates in the plane.</param>
    /// <param name="inSpace">What it evaluates after those in space, such as <c>du_dz</c>; none if it is always plane.</param>
    public FieldReport(IReadOnlyList<(string Name, string Meaning)> quantities, IReadOnlyList<(string Name, string Meaning)> inSpace)
    {
        static bool IsSpatial(Outline outline) => SurfaceForms.Keys.Any(outline.Mentions);
        static Output Probe((string Name, string Meaning) quantity) =>
            new($"<probe>_{quantity.Name}", $"{quantity.Meaning}, at each probe.") { ForEach = Survey.ProbesKey };
        probes = [.. quantities.Select(Probe), .. inSpace.Select(quantity => Probe(quantity) with { When = IsSpatial })];
        planeCount = quantities.Count;
        table = new Series(
            "<field>",
            "The solution at the points of each field; null outside the region.",
            ["x", "y", .. quantities.Select(quantity => quantity.Name)])
        {
            ForEach = Survey.FieldsKey,
            IsNeverEmpty = true,
        };
        var spatial = table with
        {
            Meaning = "The same in space.",
            Columns = ["x", "y", "z", .. quantities.Concat(inSpace).Select(quantity => quantity.Name)],
            When = IsSpatial,
        };
        Series = inSpace.Count == 0 ? [table] : [table with { When = outline => !IsSpatial(outline) }, spatial];
    }

    /// <summary>The columns to list in the method: <c>max_error</c>, <c>rms_error</c> and those of the probes.</summary>
    public IReadOnlyList<Output> Outputs => [CommonOutputs.MaxError, CommonOutputs.RmsError, .. probes];

    /// <summary>The series to list in the method.</summary>
    public IReadOnlyList<Series> Series { get; }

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
            for (int quantity = 0; quantity < values.Columns; quantity++)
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
        Matrix values = workspace.NewMatrix(points.Count, points.Dimensions == 3 ? probes.Length : planeCount);
        if (points.Count > 0)
        {
            solution.Evaluate(points, values, workspace);
        }

        return values;
    }

    /// <summary>The columns of a field's series.</summary>
    public List<double[]> Tabulate(IFieldSolution solution, PlacedPattern pattern, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Matrix values = Evaluate(solution, pattern.Inside, workspace);
        List<double[]> columns = [pattern.All.X.ToArray(), pattern.All.Y.ToArray()];
        if (pattern.All.Dimensions == 3)
        {
            columns.Add(pattern.All.Z.ToArray());
        }

        for (int quantity = 0; quantity < (pattern.All.Dimensions == 3 ? probes.Length : planeCount); quantity++)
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
