using System.Text.Json.Nodes;
using Sweep.Modeling;
using Sweep.Studies.Designs;

namespace Sweep.Analysis.Report;

/// <summary>An output over two parameters of a grid, with any others held at the featured job's values.</summary>
internal static class HeatMap
{
    private const int MostLabelledCells = 20, MostCells = 200;

    /// <summary>Null if no second parameter suits.</summary>
    public static Figure? Of(Subject subject, string output, string across)
    {
        var rows = subject.Solved;
        string? up = subject.Parameters.Intersect(subject.Plan.HeldAlong(across)).Where(name => !rows[name].IsText)
            .OrderByDescending(name => subject.Levels(name).Length).FirstOrDefault();
        if (subject.Study.Design.Kind != DesignKind.Grid || up is null || rows[across].IsText)
        {
            return null;
        }

        var figure = new Figure($"{output} over {across} and {up}");
        var fixedNames = subject.Parameters.Intersect(subject.Plan.HeldAlong(across)).Except([up]);
        var held = Setting.Of(subject.PointOf(subject.Featured), 0, fixedNames);
        var cells = new Dictionary<(double X, double Y), double>();
        double[] x = rows[across].Numbers, y = rows[up].Numbers, z = rows[output].Numbers;
        foreach (int row in Enumerable.Range(0, rows.RowCount).Where(row => held.All(each => rows[each.Name][row] == each.Value)))
        {
            cells[(x[row], y[row])] = z[row];
        }

        double[] Levels(string name)
        {
            double[] all = [.. subject.Levels(name).Select(level => level.Number)];
            figure.Notes.AddRange(all.Length > MostCells ? [$"{MostCells} values of {name}, evenly chosen."] : []);
            return Thinning.Spread(all, MostCells);
        }

        double[] columns = Levels(across), lines = Levels(up);
        bool isLog = Axes.SuitsLog(cells.Values, subject.Plan.IsError(output));
        double At(double column, double line) =>
            !cells.TryGetValue((column, line), out double value) ? double.NaN : isLog ? Math.Log10(value) : value;
        var (bottom, left) = (Side(across, columns), Side(up, lines));
        figure.Add(new JsonObject
        {
            ["type"] = "heatmap",
            ["x"] = bottom.Places,
            ["y"] = left.Places,
            ["z"] = Plotly.List(lines.Select(line => Plotly.Numbers(columns.Select(column => At(column, line))))),
            ["colorbar"] = isLog ? Axes.LogColourBar(output, cells.Values) : Axes.Linear(output),
            ["hovertemplate"] = $"%{{x}}, %{{y}}: {(isLog ? "10<sup>%{z:.2f}</sup>" : "%{z}")}<extra></extra>",
        });
        figure.Notes.AddRange(held.Count > 0 ? [$"At {Setting.Describe(held)}."] : []);
        return cells.Count == 0 ? null : figure.WithAxes(bottom.Axis, left.Axis);
    }

    /// <summary>A few levels get equal cells, each with its label. Many get a true axis.</summary>
    private static (JsonObject Axis, JsonArray Places) Side(string name, double[] levels)
    {
        string[] labels = [.. levels.Select(Prose.Number)];
        return levels.Length <= MostLabelledCells && labels.Distinct().Count() == labels.Length
            ? (Axes.Categories(name), Plotly.Labels(labels))
            : !Axes.SuitsLog(levels) ? (Axes.Linear(name), Plotly.Numbers(levels))
            : (Axes.Log(name, levels), Plotly.Numbers([levels[0], .. levels.Zip(levels.Skip(1), (a, b) => Math.Sqrt(a * b)), levels[^1]]));
    }
}
