using System.Text.Json.Nodes;
using Sweep.Modeling;
using Sweep.Modeling.Tables;
using Sweep.Studies.Designs;

namespace Sweep.Analysis.Report;

/// <summary>Outputs against parameters: curves for a grid or a zip, and points for samples and cases.</summary>
internal sealed class OutputCharts(Subject subject)
{
    private const int MostScatteredParameters = 4, MostCategories = 40;

    private readonly Table rows = subject.Solved;

    private bool IsOrdered => subject.Study.Design.Kind is DesignKind.Grid or DesignKind.Zip;

    /// <summary>A tuned setting, or else a resolution, or else the number with the most values.</summary>
    private string? Abscissa => field ??= subject.Plan.Tuning.Select(each => each.Parameter)
        .Concat(subject.Plan.Convergence.Select(each => each.Parameter))
        .Concat(subject.Parameters.OrderBy(name => rows[name].IsText).ThenByDescending(name => subject.Levels(name).Length))
        .FirstOrDefault(name => subject.Levels(name).Length > 1);

    public IEnumerable<Figure> Outputs()
    {
        if (Abscissa is not { } along)
        {
            yield break;
        }

        foreach (var (index, output) in subject.Outputs.Index())
        {
            if (!IsOrdered)
            {
                foreach (string parameter in Weightiest(output).Take(index == 0 ? MostScatteredParameters : 2))
                {
                    yield return Against(output, parameter);
                }

                continue;
            }

            // The chart of its convergence shows just this.
            if (!subject.Summary.Findings.Convergence.Any(series =>
                series is { Exact: 0, Levels.Count: > 1 } && series.Parameter == along && series.Output == output))
            {
                yield return Against(output, along);
            }

            // A value that has converged along a method's setting would make a map of plain stripes.
            bool settles = subject.Plan.Tuning.Count + subject.Plan.Convergence.Count > 0 && !subject.Plan.IsError(output);
            if (index < 2 && !settles && HeatMap.Of(subject, output, along) is { } map)
            {
                yield return map;
            }
        }
    }

    public IEnumerable<Figure> Cost()
    {
        string? along = subject.Plan.Convergence.Select(each => each.Parameter).FirstOrDefault() ?? Abscissa;
        if (along is null || rows[along].IsText || rows.RowCount < 2 || subject.Study.Model.Methods.Count == 0)
        {
            return [];
        }

        double[] x = rows[along].Numbers, seconds = rows[ResultColumns.Seconds.Name].Numbers;
        var figure = new Figure($"Time against {along}").WithAxes(Axes.For(along, x), Axes.Log("seconds for one job", seconds));
        figure.Notes.AddRange(subject.Parameters.Count > 1 ? ["Medians over the other parameters."] : []);
        figure.Notes.Add("A worker's first jobs include the compiling of the method.");
        string?[]? methods = subject.Study.Model.MethodParameter is { } method ? rows[method].Texts : null;
        foreach (var (style, jobs) in Enumerable.Range(0, rows.RowCount).GroupBy(row => methods?[row] ?? "").Index())
        {
            var levels = Thinning.Spread([.. jobs.GroupBy(row => x[row]).OrderBy(level => level.Key)], Thinning.MostCurvePoints);
            double[] medians = [.. levels.Select(level => Pick(seconds, level).Order().ElementAt((level.Count() - 1) / 2))];
            figure.Curve(jobs.Key, style, [.. levels.Select(level => level.Key)], medians, IsOrdered ? null : "markers");
        }

        return [figure];
    }

    /// <summary>For a study that sweeps the method's name: each job as a point, and a line through each method's best.</summary>
    public IEnumerable<Figure> ErrorAgainstCost()
    {
        if (subject.Study.Model.MethodParameter is not { } method || subject.Outputs.FirstOrDefault(subject.Plan.IsError) is not { } error)
        {
            return [];
        }

        double[] seconds = rows[ResultColumns.Seconds.Name].Numbers, errors = [.. rows[error].Numbers.Select(Math.Abs)];
        var figure = new Figure($"{error} against cost").WithAxes(Axes.Log("seconds", seconds), Axes.Log(error, errors));
        figure.Notes.Add("Each point is a job. A line joins those that no faster job of their method beats.");
        var usable = Enumerable.Range(0, rows.RowCount).Where(row => seconds[row] > 0 && errors[row] > 0);
        foreach (var (style, jobs) in usable.GroupBy(row => rows[method].Texts[row]!).Index())
        {
            var front = new List<int>();
            foreach (int row in jobs.OrderBy(row => seconds[row]).Where(row => front.Count == 0 || errors[row] < errors[front[^1]]))
            {
                front.Add(row);
            }

            int[] rest = Thinning.Spread([.. jobs.Except(front)], Thinning.MostCurvePoints);
            figure.Curve(jobs.Key, style, Pick(seconds, front), Pick(errors, front), "lines+markers");
            figure.Curve("", style, Pick(seconds, rest), Pick(errors, rest), "markers")["opacity"] = 0.35;
        }

        return [figure];
    }

    private static double[] Pick(double[] values, IEnumerable<int> chosen) => [.. chosen.Select(row => values[row])];

    private IEnumerable<string> Weightiest(string output) => subject.Summary.Findings.Sensitivity.Where(result => result.Output == output)
        .Take(1).SelectMany(result => result.Influences.OrderByDescending(each => each.Weight)).Select(each => each.Parameter)
        .Concat(subject.Parameters).Intersect(subject.Parameters);

    private Figure Against(string output, string along)
    {
        var design = subject.Study.Design;
        var (figure, x, y) = (new Figure($"{output} against {along}"), rows[along], rows[output].Numbers);
        string[] held = [.. (IsOrdered ? subject.Plan.HeldAlong(along) : design.Listed.Select(each => each.Name))
            .Intersect(subject.Parameters).Where(name => name != along)];
        var all = Enumerable.Range(0, rows.RowCount).GroupBy(row => Setting.Describe(Setting.Of(rows, row, held))).ToList();
        var curves = Thinning.Spread(all, Figure.MostCurves);
        if (curves.Length < all.Count)
        {
            figure.Notes.Add($"{curves.Length} of {Prose.Count(all.Count, "combination")} of the other parameters, evenly chosen.");
        }

        double[] shown = Pick(y, curves.SelectMany(curve => curve));
        bool isLog = Axes.SuitsLog(shown, subject.Plan.IsError(output));
        foreach (var (style, curve) in curves.Index())
        {
            if (x.IsText)
            {
                int[] named = Thinning.Spread([.. curve], IsOrdered ? MostCategories : Thinning.MostCurvePoints);
                figure.Curve(curve.Key, style, [], Pick(y, named), "markers")["x"] = Plotly.Labels(named.Select(row => x.Texts[row] ?? ""));
                figure.Notes.AddRange(named.Length < curve.Count() ? [$"{named.Length} values of {along}, evenly chosen."] : []);
                continue;
            }

            int[] sorted = [.. curve.OrderBy(row => x.Numbers[row])];
            var points = (X: Pick(x.Numbers, sorted), Y: Pick(y, sorted));
            points = IsOrdered ? Thinning.Envelope(points.X, points.Y, figure) : points;
            double[] heights = isLog ? Array.ConvertAll(points.Y, value => value > 0 ? value : double.NaN) : points.Y;
            figure.Curve(curve.Key, style, points.X, heights, IsOrdered ? null : "markers");
        }

        figure.Notes.AddRange(isLog && shown.Contains(0) ? ["Values of exactly 0 have no place on this axis."] : []);
        JsonObject across = x.IsText ? Axes.Categories(along) : Axes.For(along, x.Numbers);
        return figure.WithAxes(across, isLog ? Axes.Log(output, shown) : Axes.Linear(output));
    }
}
