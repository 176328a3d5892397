using Sweep.Modeling;
using Sweep.Modeling.Tables;
using Sweep.Results;
using Sweep.Results.Files;

namespace Sweep.Analysis.Report;

/// <summary>Histories, fields and other series, charted by the names of their columns alone. One job's series is held at a time.</summary>
internal sealed class SeriesCharts(Subject subject, StoredResults results, DomainChart domain)
{
    private const string Mode = "mode";
    private const int MostJobs = 5, MostQuantities = 6, MostModes = 6;

    private readonly FieldMap map = new(subject, domain);

    public async Task<List<Figure>> OfAsync(string name)
    {
        var files = await results.SeriesFilesAsync(name);
        double[] spread = Thinning.Spread(subject.Solved.Jobs, subject.Solved.RowCount > MostJobs ? MostJobs - 1 : MostJobs);
        long[] others = [.. spread.Select(job => (long)job).Where(job => job != subject.Featured)];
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
                    .Select(quantity => mode.Name == ""
                        ? map.Of($"{name}: {quantity}", mode.Rows, quantity, job, isMode: false)
                        : map.Of($"{name}: {quantity}, {mode.Name}", mode.Rows, quantity, job, isMode: true)))];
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
                pieces.Add((await group.ReadAsync()).WhereJob(other => other == job));
            }

            if (pieces.Exists(piece => piece.RowCount > 0))
            {
                return Table.Concat(pieces);
            }
        }

        return null;
    }
}
