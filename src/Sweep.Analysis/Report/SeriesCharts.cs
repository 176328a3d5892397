using System.Text.Json.Nodes;
using Sweep.Modeling;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Results.Files;

namespace Sweep.Analysis.Report;

/// <summary>Histories, fields and other series, charted by the names of their columns alone. One job's series is held at a time.</summary>
internal sealed class SeriesCharts(Subject subject, StoredResults results, DomainChart domain)
{
    private const string Mode = "mode";
    private const int MostJobs = 4, MostQuantities = 6, MostModes = 6, MostCells = 121;

    public async Task<List<Figure>> OfAsync(string name)
    {
        var files = await results.SeriesFilesAsync(name);
        long[] others = [.. Thinning.Spread(subject.Solved.Jobs, MostJobs).Select(job => (long)job).Where(job => job != subject.Featured)];
        var curves = new Dictionary<string, Figure>();
        int style = 0;
        foreach (long job in others.Prepend(subject.Featured))
        {
            if (await ReadAsync(files, job) is not { } table)
            {
                continue;
            }

            string[] columns = [.. table.Columns.Select(column => column.Name).Except([ResultColumns.Job.Name, Mode])];
            bool isField = columns is ["x", "y", ..];
            string[] quantities = [.. columns.Skip(columns is ["x", "y", "z", ..] ? 3 : isField ? 2 : 1).Take(MostQuantities)];
            var modes = Modes(table);
            if (quantities.Length == 0)
            {
                break;
            }

            (string Name, double[] Values)? Abscissa(Table part) =>
                isField ? FieldPoints.Path(part) : (columns[0], part[columns[0]].Numbers);
            if (style == 0 && Abscissa(modes[0].Rows) is null)
            {
                return [.. modes.SelectMany(mode => quantities.Take(Math.Max(1, MostQuantities / modes.Length))
                    .Select(quantity => Map($"{name}: {quantity}{(mode.Name == "" ? "" : ", " + mode.Name)}", mode.Rows, quantity, job)))];
            }

            foreach (var (mode, part) in modes)
            {
                if (Abscissa(part) is not var (along, x))
                {
                    continue;
                }

                foreach (string quantity in quantities.Where(quantity => part[quantity].Numbers.Any(double.IsFinite)))
                {
                    if (!curves.TryGetValue(quantity, out var figure))
                    {
                        curves[quantity] = figure = new Figure($"{name}: {quantity}").WithAxes(Axes.Linear(along), Axes.Linear(quantity));
                        figure.Notes.Add(mode != "" ? subject.Caption(job)
                            : subject.Summary.Rows > others.Length + 1 ? $"A few of {Prose.Count(subject.Summary.Rows, "job")}." : "");
                    }

                    var points = Thinning.Envelope(x, part[quantity].Numbers, figure);
                    figure.Curve(mode != "" ? mode : subject.Describe(job), style, points.X, points.Y)["line"]!["width"] = 1.2;
                }

                style++;
            }

            // The modes of one job fill a chart.
            if (modes[0].Name != "")
            {
                break;
            }
        }

        return [.. curves.Values];
    }

    private static (string Name, Table Rows)[] Modes(Table table) => table.Find(Mode)?.Numbers is not { } modes ? [("", table)]
        : [.. modes.Distinct().Take(MostModes).Select(mode => ($"mode {Prose.Number(mode)}", table.Where(row => modes[row].Equals(mode))))];

    /// <summary>Reads only the row groups that hold the job; null if none does.</summary>
    private static async Task<Table?> ReadAsync(List<TableFile> files, long job)
    {
        foreach (var file in files)
        {
            var pieces = new List<Table>();
            foreach (var group in file.Groups.Where(group => group.FirstJob <= job && job <= group.LastJob))
            {
                var rows = await group.ReadAsync();
                double[] jobs = rows.Jobs;
                pieces.Add(rows.Where(row => jobs[row] == job));
            }

            if (pieces.Exists(piece => piece.RowCount > 0))
            {
                return Table.Concat(pieces);
            }
        }

        return null;
    }

    private Figure Map(string title, Table field, string quantity, long job)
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

        // A quantity that swings about 0 gets a scale that is pale there.
        bool swings = Math.Min(known.Max(), -known.Min()) > 0.2 * Math.Max(known.Max(), -known.Min());
        (colours["colorbar"], colours["colorscale"]) = (Axes.Linear(quantity), swings ? "RdBu" : "Viridis");
        if (swings)
        {
            colours[colours.ContainsKey("z") ? "zmid" : "cmid"] = 0;
        }

        if (job == subject.Featured && up == "y")
        {
            domain.AddOutlines(figure);
        }

        return figure;
    }
}
