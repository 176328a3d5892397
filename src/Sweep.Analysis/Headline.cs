using Sweep.Analysis.Convergence;
using Sweep.Analysis.Sensitivity;
using Sweep.Analysis.Tuning;
using Sweep.Modeling;
using static Sweep.Analysis.Figures;

namespace Sweep.Analysis;

/// <summary>Puts findings into sentences.</summary>
internal static class Headline
{
    private const int MostOfAKind = 3;

    public static IReadOnlyList<string> Of(Findings findings) =>
    [
        .. findings.Convergence.GroupBy(series => (series.Parameter, series.Output))
            .SelectMany(group => group.Count() <= MostOfAKind ? group.Select(Of) : [OfMany([.. group])]),
        .. findings.Tuning.GroupBy(result => result.Parameter).Select(group => Of(group.MinBy(result => result.Best.Error)!)),
        .. findings.Sensitivity.GroupBy(result => result.Output).SelectMany(group => group.Take(MostOfAKind).Select(Of)
            .Concat(group.Count() > MostOfAKind
                ? [$"{group.Key} has {Prose.Count(group.Count() - MostOfAKind, "more combination")}."] : [])),
        .. findings.Notes,
    ];

    public static string Of(ConvergenceSeries series)
    {
        string[] parts =
        [
            $"{series.Output} {Verb(series.Kind)} in {series.Parameter}{At(series.Series)}{Speed([series])}"
                + (series is { Exact: not 0, Extrapolated: { } limit } ? $", to {Text(limit, 10)}" : "")
                + (series.Gci is { } gci ? $" (GCI {Text(100 * gci, 2)}%)" : ""),
            series.Remark,
            series.RoundOffFrom is { } from ? $"round-off takes over at {Prose.Number(from)}" : "",
            series.Tolerance is null ? ""
                : series.Cheapest is { } level ? $"{series.Parameter} = {Prose.Number(level.Setting)} meets the tolerance"
                : "no level is known to meet the tolerance",
        ];
        return string.Join("; ", parts.Where(part => part != "")) + ".";
    }

    public static string Of(TuningResult result) =>
        $"{result.Output} is least, {Text(result.Best.Error)}, for {result.Parameter} = {Prose.Number(result.Best.Setting)}"
        + At(result.Series)
        + (result.From < result.To ? $", and within a factor of 10 from {Prose.Number(result.From)} to {Prose.Number(result.To)}" : "")
        + (result.IsAtEdge ? "; that is the end of the range tried." : ".");

    public static string Of(SensitivityResult result)
    {
        string measure = result.Method switch
        {
            SensitivityMethod.Sobol => "total Sobol index",
            SensitivityMethod.Morris => "μ*",
            SensitivityMethod.MainEffects => "share of variance",
            _ => "rank correlation",
        };
        string[] leaders = [.. result.Influences.Where(each => each.Weight > 0).OrderByDescending(each => each.Weight).Take(MostOfAKind)
            .Select(each => $"{each.Parameter} ({Text(each.Correlation ?? each.Weight, 2)})")];
        return $"{result.Output}{At(result.Series)} "
            + (leaders.Length == 0 ? "shows no effect of any one parameter"
                : $"depends most, by {measure}, on {string.Join(", then ", leaders)}")
            + (result.Remark == "" ? "." : $"; {result.Remark}.");
    }

    private static string OfMany(ConvergenceSeries[] all) => $"Along {all[0].Parameter}, {all[0].Output} " + string.Join("; ", all
        .GroupBy(series => series.Kind).OrderByDescending(kind => kind.Count())
        .Select(kind => $"{Verb(kind.Key)} in {kind.Count()} of {all.Length} series{Speed([.. kind])}")) + ".";

    private static string Speed(ConvergenceSeries[] alike)
    {
        string Range(Func<ConvergenceSeries, double?> figure, int digits) =>
            string.Join(" to ", new[] { Text(alike.Min(figure), digits), Text(alike.Max(figure), digits) }.Distinct());
        return alike[0].Kind switch
        {
            ConvergenceKind.Algebraic => $", at order {Range(series => series.Order, 3)}",
            ConvergenceKind.Geometric =>
                $", by a factor of {Range(series => series.Rate, 4)} for each unit{(alike[0].IsStepSize ? " of its reciprocal" : "")}",
            _ => "",
        };
    }

    private static string At(IReadOnlyList<Setting> series) => series.Count == 0 ? "" : $" ({Setting.Describe(series)})";

    private static string Verb(ConvergenceKind kind) => kind switch
    {
        ConvergenceKind.Algebraic => "converges algebraically",
        ConvergenceKind.Geometric => "converges geometrically",
        ConvergenceKind.Converged => "has converged",
        ConvergenceKind.Oscillating => "oscillates",
        ConvergenceKind.Staircase => "is a staircase",
        ConvergenceKind.Diverging => "does not converge",
        ConvergenceKind.Irregular => "follows no one law",
        _ => "has too few levels",
    };
}
