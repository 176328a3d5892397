using Sweep.Core.Problems;
using Sweep.Core.Problems.Plates;
using Sweep.Modeling;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Methods.PlateVibration;

/// <summary>Reports every mode in the fields, and the chosen one at the probes and against <c>exact</c>.</summary>
internal static class ModeReport
{
    private static readonly FieldReport Probes = new(PlateMaterial.Quantities);

    public static IEnumerable<Output> Outputs => Probes.Outputs.Select(output => output with { Optional = true });

    public static Series Shapes { get; } = Probes.Series[0] with
    {
        Meaning = "Each mode at the points of each field, scaled to a largest deflection of +1; null outside the plate.",
        Columns = [.. Probes.Series[0].Columns, "mode"],
        IsNeverEmpty = false,
    };

    /// <summary>Returns whether the survey asks for anything.</summary>
    public static bool Report(Job job, Survey survey, VibrationLayout layout, IReadOnlyList<Root> roots)
    {
        if (survey is { Probes: [], Fields: [], Exact: [] })
        {
            return false;
        }

        Lazy<ModeShape> Shape(Trial mode) => new(() => new ModeShape(layout, mode.Lambda, mode.Coefficients).Normalized(job.Workspace));
        var modes = roots.SelectMany(root => root.Modes.Select(mode => (Root: root, Shape: Shape(mode)))).ToList();
        foreach (var (name, pattern) in survey.Fields)
        {
            job.Workspace.Require(pattern.Count, 2L * Shapes.Columns.Count * modes.Count);
            var placed = survey.Place(pattern, job.Workspace);
            List<double[]>[] tables = [.. modes.Select((mode, index) => (List<double[]>)
                [.. Probes.Tabulate(mode.Shape.Value, placed, job.Workspace), [.. Enumerable.Repeat(index + 1.0, placed.All.Count)]])];
            job.Report(Shapes, name, [.. Shapes.Columns.Select((_, column) => tables.SelectMany(table => table[column]).ToArray())]);
        }

        if (layout.Settings.Mode > modes.Count)
        {
            job.Warn($"`mode` is {layout.Settings.Mode}, but the search found {Prose.Count(modes.Count, "mode")}");
            return true;
        }

        var (chosen, shape) = modes[layout.Settings.Mode - 1];
        if (survey.Probes.Count > 0)
        {
            Probes.Report(job, new Survey(survey.Region, survey.Probes), shape.Value, []);
        }

        if (survey.Exact is [var exact])
        {
            Probes.Report(
                job,
                new Survey(survey.Region, exact: survey.Exact, errorPoints: survey.ErrorPoints),
                ModeShape.Nearest(layout, chosen, exact),
                [layout.Problem.Border.FreshPoints(layout.Nodes.Count)]);
        }

        return true;
    }
}
