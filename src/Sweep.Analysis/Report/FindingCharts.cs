using System.Text.Json.Nodes;
using Sweep.Analysis.Convergence;
using Sweep.Analysis.Sensitivity;
using Sweep.Modeling;

namespace Sweep.Analysis.Report;

/// <summary>The charts of convergence and of sensitivity.</summary>
internal static class FindingCharts
{
    private const int MostBars = 20, MostCombinations = 3;

    public static IEnumerable<Figure> Convergence(Findings findings) => findings.Convergence
        .Where(series => series.Levels.Count(level => level.Error > 0) > 1)
        .GroupBy(series => (series.Parameter, series.Output)).Select(group => Of([.. group]));

    public static IEnumerable<Figure> Sensitivity(Findings findings) => findings.Sensitivity
        .Where(result => result.Influences.Any(each => each.Weight > 0))
        .GroupBy(result => result.Output).SelectMany(group => group.Take(MostCombinations)).Select(Of);

    private static Figure Of(ConvergenceSeries[] all)
    {
        var (first, shown) = (all[0], Thinning.Spread(all, Figure.MostCurves));
        var figure = new Figure($"Convergence of {first.Output} in {first.Parameter}");
        foreach (var (style, series) in shown.Index())
        {
            string rate = series.Kind == ConvergenceKind.Algebraic ? $"order {Figures.Text(series.Order)}"
                : series.Rate is { } factor ? $"rate {Figures.Text(factor)}" : "";
            string name = Setting.Describe(series.Series);
            Level[] levels = [.. series.Levels.Where(level => level.Error > 0)];
            Level[] fitted = Thinning.Spread([.. series.Levels.Where(level => level.Fitted > 0)], Thinning.MostCurvePoints);
            var (x, y) = Thinning.Envelope(
                [.. levels.Select(level => level.Setting)], [.. levels.Select(level => level.Error!.Value)], figure);
            figure.Curve(name == "" || rate == "" ? name + rate : $"{name} ({rate})", style, x, y, fitted.Length > 1 ? "markers" : null);
            if (fitted.Length > 1)
            {
                var law = figure.Curve(
                    "", style, [.. fitted.Select(level => level.Setting)], [.. fitted.Select(level => level.Fitted!.Value)], "lines");
                (law["line"]!["dash"], law["line"]!["width"], law["hoverinfo"]) = ("5px,3px", 1.2, "skip");
                figure.Notes.Add("Dashed lines are the fitted laws.");
            }
        }

        // Each law is a straight line on its own axes: a power on log-log, and a geometric one on semi-log.
        int geometric = shown.Count(series => series.Kind == ConvergenceKind.Geometric);
        double[] settings = [.. shown.SelectMany(series => series.Levels).Select(level => level.Setting)];
        bool isLog = settings.Min() > 0
            && (first.IsStepSize || geometric <= shown.Count(series => series.Kind == ConvergenceKind.Algebraic));
        figure.Notes.AddRange(geometric > 0
            ? [$"A rate is the factor gained for each unit of {(first.IsStepSize ? "1/" : "")}{first.Parameter}."] : []);
        figure.Notes.AddRange(first.Exact is null ? ["The error is the distance from the best estimate of the limit."] : []);
        figure.Notes.AddRange(shown.Length < all.Length ? [$"{shown.Length} of {Prose.Number(all.Length)} series, evenly chosen."] : []);
        return figure.WithAxes(
            isLog ? Axes.Log(first.Parameter, settings) : Axes.Linear(first.Parameter),
            Axes.Log(
                first.Exact == 0 ? first.Output : $"{(first.Exact is null ? "estimated " : "")}error of {first.Output}",
                shown.SelectMany(series => series.Levels).Select(level => level.Error ?? 0)));
    }

    private static Figure Of(SensitivityResult result)
    {
        var figure = new Figure($"What {result.Output} depends on");
        Influence[] ranked = [.. result.Influences.OrderByDescending(each => each.Weight).Take(MostBars)];
        void Bars(string name, int style, Func<Influence, double?> measure, Func<Influence, Interval?>? interval = null)
        {
            var bars = figure.Add(new JsonObject
            {
                ["type"] = "bar",
                ["orientation"] = "h",
                ["name"] = name,
                ["showlegend"] = name != "",
                ["y"] = Plotly.Labels(ranked.Select(each => each.Parameter)),
                ["x"] = Plotly.Numbers(ranked.Select(each => measure(each) ?? double.NaN)),
                ["marker"] = new JsonObject { ["color"] = Figure.Colour(style) },
            });
            if (interval is not null)
            {
                bars["error_x"] = new JsonObject
                {
                    ["array"] = Plotly.Numbers(ranked.Select(each => interval(each)?.High - measure(each) ?? 0)),
                    ["arrayminus"] = Plotly.Numbers(ranked.Select(each => measure(each) - interval(each)?.Low ?? 0)),
                    ["color"] = "#222",
                    ["thickness"] = 1,
                };
            }
        }

        string title;
        switch (result.Method)
        {
            case SensitivityMethod.Sobol:
                title = "Sobol index";
                Bars("first order", 5, each => each.FirstOrder, each => each.FirstOrderInterval);
                Bars("total", 4, each => each.Total, each => each.TotalInterval);
                figure.Notes.Add("Whiskers are 95% confidence intervals.");
                break;
            case SensitivityMethod.Morris:
                title = "elementary effect";
                Bars("μ*", 5, each => each.MuStar);
                Bars("σ", 4, each => each.Sigma);
                break;
            default:
                title = result.Method == SensitivityMethod.MainEffects ? "share of variance" : "rank correlation";
                Bars("", 0, each => each.Correlation ?? each.FirstOrder);
                break;
        }

        figure.Notes.AddRange(result.Series.Count > 0 ? [$"At {Setting.Describe(result.Series)}."] : []);
        figure.Notes.AddRange(ranked.Length < result.Influences.Count ? [$"The {MostBars} weightiest parameters."] : []);
        var names = Axes.Categories("");
        names["autorange"] = "reversed";
        return figure.WithAxes(Axes.Linear(title), names);
    }
}
