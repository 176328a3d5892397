using Sweep.Modeling;
using Sweep.Studies;

namespace Sweep.Analysis.Convergence;

/// <summary>Judges one series, after Roache, "Perspective: a method for uniform reporting of grid refinement studies".</summary>
internal static class ConvergenceAnalysis
{
    private const double SafetyFactor = 1.25;

    /// <summary>A change so many times the one before it is the riser of a staircase.</summary>
    private const double Riser = 20;

    /// <summary>The largest ratio between the local orders of a law that is believed.</summary>
    private const double WidestSpread = 1.6;

    public static ConvergenceSeries Of(ConvergenceRequest request, IEnumerable<Level> rows)
    {
        bool isStep = request.StepSize ?? request.Parameter is "time_step" or "element_size";
        Level[] levels = [.. rows.Where(level => level.Setting > 0).OrderBy(level => isStep ? -level.Setting : level.Setting)];
        var series = new ConvergenceSeries(request.Parameter, request.Output, [], ConvergenceKind.TooShort)
        {
            IsStepSize = isStep,
            Levels = levels,
            Exact = request.Exact,
            Tolerance = request.Tolerance,
        };
        if (levels.Length < 3)
        {
            return WithErrors(series with { Remark = $"it has {Prose.Count(levels.Length, "usable level")}, and a rate needs 3" }, null);
        }

        double[] sizes = Array.ConvertAll(Signal(levels, request.Exact), Math.Abs);
        double? scale = request.Exact == 0 ? null
            : Math.Abs(request.Exact ?? levels.Skip(levels.Length / 2).Max(each => Math.Abs(each.Value)));
        if (RoundOff.Find(sizes, scale) is not var (first, clear))
        {
            return WithErrors(Classify(series, levels), null);
        }

        // Without the limit, each size is a change, which takes two levels.
        var usable = levels[..(request.Exact is null ? clear + 1 : clear)];
        var settled = levels[Math.Min(first, levels.Length - 1)];
        series = series with { RoundOffFrom = first < sizes.Length ? settled.Setting : null };
        series = usable.Length >= 3 ? Classify(series, usable)
            : series with { Kind = ConvergenceKind.Converged, Extrapolated = settled.Value };
        return WithErrors(series, settled.Value);
    }

    /// <summary>The errors if the limit is known, and else the changes from level to level.</summary>
    private static double[] Signal(Level[] levels, double? exact) => exact is { } limit
        ? Array.ConvertAll(levels, level => level.Value - limit)
        : [.. levels.Zip(levels.Skip(1), (coarse, fine) => fine.Value - coarse.Value)];

    private static ConvergenceSeries Classify(ConvergenceSeries series, Level[] levels)
    {
        var algebraic = new Law(ConvergenceKind.Algebraic, series.IsStepSize);
        double[] slopes = [.. levels.Zip(levels.Skip(1), (a, b) => Math.Abs(b.Value - a.Value) / (algebraic.X(b) - algebraic.X(a)))];
        int[] risers = [.. Enumerable.Range(2, slopes.Length - 2).Where(step => slopes[step] > Riser * slopes[step - 1])];
        if (risers.Length > 1 || (risers is [var only] && only >= slopes.Length / 3))
        {
            string at = string.Join(", ", risers.Take(4).Select(step => Prose.Number(levels[step + 1].Setting)));
            return series with { Kind = ConvergenceKind.Staircase, Remark = $"it jumps at {at}, so a plateau is no proof of convergence" };
        }

        bool[] signs = [.. Signal(levels, series.Exact).TakeLast(Math.Max(5, levels.Length / 2)).Select(value => value > 0)];
        if (signs[^1] != signs[^2] || signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second) > 1)
        {
            return series with { Kind = ConvergenceKind.Oscillating, Remark = "it goes up and down, so it cannot be extrapolated" };
        }

        // Four levels spread over the finer half: close neighbours would magnify noise, and coarse levels are not yet asymptotic.
        int span = Math.Min(levels.Length - 1, Math.Max(3, levels.Length / 2 - 1));
        Level[] picks = [.. Enumerable.Range(0, 4).Select(pick => levels[^(1 + (span * (3 - pick) + 1) / 3)]).Distinct()];
        var (law, orders) = new[] { algebraic, algebraic with { Kind = ConvergenceKind.Geometric } }
            .Select(each => (Law: each,
                Orders: each.Orders(picks, series.Exact)[^Math.Min(2, picks.Length - (series.Exact is null ? 2 : 1))..]))
            .MinBy(fit => Spread(fit.Orders));

        // Over a short stretch even √n looks like a slow exponential, so a series that no power bounds must fit one closely.
        bool isUnbounded = algebraic.Orders(picks, series.Exact).All(order => order <= 0);
        bool fits = isUnbounded ? orders.Length > 1 && Spread(orders) <= 1.001 : Spread(orders) <= WidestSpread;
        return fits ? Extrapolate(series, law, levels, picks, orders[^1])
            : isUnbounded
                ? series with { Kind = ConvergenceKind.Diverging, Remark = "refining does not bring it nearer to a limit" }
                : series with { Kind = ConvergenceKind.Irregular, Remark = "the observed order does not settle" };
    }

    private static double Spread(double[] orders) =>
        orders.All(order => order > 0 && double.IsFinite(order)) ? orders.Max() / orders.Min() : double.MaxValue;

    private static ConvergenceSeries Extrapolate(ConvergenceSeries series, Law law, Level[] levels, Level[] picks, double order)
    {
        // The finest three levels are used unless noise has spoilt their order. Just above round-off, they are the noisiest of all.
        var fine = levels[^1];
        double finest = law.Order(levels[^3], levels[^2], fine);
        bool isSound = Spread([finest, order]) < (series.Exact is not null ? WidestSpread : series.RoundOffFrom is null ? 1.05 : 1.01);

        // An order that was found from the exact value would only give that value back.
        double correction = isSound ? law.Correction(levels[^2], fine, finest)
            : series.Exact is null ? law.Correction(picks[^2], fine, order) : double.NaN;
        order = isSound && series.Exact is null ? finest : order;
        double error = Math.Abs(fine.Value - series.Exact ?? correction);
        Level Fit(Level level, int index) =>
            index < levels.Length ? level with { Fitted = Figures.Finite(error * Math.Exp(order * (law.X(fine) - law.X(level)))) } : level;
        return series with
        {
            Kind = law.Kind,
            Order = order,
            Extrapolated = Figures.Finite(fine.Value + correction),

            // As a fraction of a value that tends to 0, the index would say nothing.
            Gci = series.Exact == 0 ? null : Figures.Finite(SafetyFactor * Math.Abs(correction / fine.Value)),
            Levels = [.. series.Levels.Select(Fit)],
            Remark = levels.Length == 3 && series.Exact is null ? "3 levels give an order, but it takes a fourth to check it" : "",
        };
    }

    private static ConvergenceSeries WithErrors(ConvergenceSeries series, double? settled)
    {
        // A value at the level of round-off is nearer the limit than one extrapolated from coarser levels.
        double? limit = series.Exact ?? settled ?? series.Extrapolated;
        double? ErrorOf(Level level) => limit is null && level == series.Levels[^1] ? null
            : Figures.Finite(Math.Abs(level.Value - (limit ?? series.Levels[^1].Value)));
        Level[] levels = [.. series.Levels.Select(level => level with { Error = ErrorOf(level) })];

        // No tolerance is vouched for without a limit, nor by a level that meets it in passing.
        int end = series.RoundOffFrom is null ? levels.Length : Array.FindIndex(levels, level => level.Setting == series.RoundOffFrom) + 1;
        var meeting = levels.Take(end).Reverse().TakeWhile(level => limit is not null && level.Error <= series.Tolerance);
        return series with { Levels = levels, Cheapest = meeting.Select(level => (Level?)level).LastOrDefault() };
    }
}
