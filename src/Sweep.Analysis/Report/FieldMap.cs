using System.Text.Json.Nodes;
using Sweep.Modeling;
using Sweep.Modeling.Tables;

namespace Sweep.Analysis.Report;

/// <summary>One quantity of a field, in colours over the plane: contours on a grid, and dots elsewhere.</summary>
internal sealed class FieldMap(Subject subject, DomainChart domain)
{
    private const int MostCells = 121;

    public Figure Of(string title, Table field, string quantity, long job, bool isMode)
    {
        var (rows, across, up) = FieldPoints.Flatten(field);
        var figure = new Figure(title).WithPlane(across, up);
        figure.Notes.AddRange(rows.RowCount < field.RowCount ? [$"At z = {Prose.Number(rows["z"].Numbers[0])}."] : []);
        figure.Notes.Add(subject.Caption(job));
        double[] x = rows[across].Numbers, y = rows[up].Numbers, z = rows[quantity].Numbers;
        double[] known = [.. z.Where(double.IsFinite)];
        if (known.Length == 0)
        {
            return figure;
        }

        JsonObject colours;
        if (FieldPoints.GridWidth(x, y) is { } width)
        {
            long[] columns = [.. Thinning.Indices(width, MostCells)], lines = [.. Thinning.Indices(x.Length / width, MostCells)];
            colours = figure.Add(new JsonObject
            {
                ["type"] = "contour",
                ["x"] = Plotly.Numbers(columns.Select(column => x[column])),
                ["y"] = Plotly.Numbers(lines.Select(line => y[line * width])),
                ["z"] = Plotly.List(lines.Select(line => Plotly.Numbers(columns.Select(column => z[line * width + column])))),
            });
            figure.Notes.AddRange(
                columns.Length * lines.Length < x.Length ? [$"Thinned to {columns.Length} by {lines.Length} points."] : []);
        }
        else
        {
            int[] kept = Thinning.Spread(
                [.. Enumerable.Range(0, z.Length).Where(row => double.IsFinite(z[row]))], Thinning.MostCurvePoints);
            colours = figure.Curve("", 0, [.. kept.Select(row => x[row])], [.. kept.Select(row => y[row])], "markers")
                ["marker"]!.AsObject();
            (colours["color"], colours["size"]) = (Plotly.Numbers(kept.Select(row => z[row])), 8);
            figure.Notes.AddRange(kept.Length < known.Length ? [$"Thinned to {kept.Length} points."] : []);
        }

        // A quantity that swings about 0 gets a scale that is pale there. So do all modes, to look alike.
        double largest = known.Max(Math.Abs);
        bool swings = largest > 0 && (isMode || Math.Min(known.Max(), -known.Min()) > 0.2 * largest);
        (colours["colorbar"], colours["colorscale"]) = (Axes.Linear(quantity), swings ? "RdBu" : "Viridis");
        if (swings)
        {
            // Given only `zmid`, plotly.js spreads a contour map's colours over the range of its data, unlike those of its bar.
            string axis = colours.ContainsKey("z") ? "z" : "c";
            (colours[axis + "min"], colours[axis + "max"]) = (-largest, largest);
        }

        if (job == subject.Featured && up == "y")
        {
            domain.AddOutlines(figure);
        }

        return figure;
    }
}
