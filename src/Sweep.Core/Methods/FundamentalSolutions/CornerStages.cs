namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>Finds how many sources the corners need, for any kernel.</summary>
internal static class CornerStages
{
    // A smooth solution is fitted at once, and needless sources beside a corner would spoil the gradient there. The last
    // count is for needles. It is not worth its cost at a jump, where the largest misfit stays at half the jump.
    private static readonly (int Count, double GoodEnough, double Hopeless)[] Stages =
        [(6, 1e-10, double.MaxValue), (24, 1e-10, double.MaxValue), (45, 1e-5, 0.05), (90, 0, 0)];

    /// <summary>Solves on ever finer clusters until the fit is good, unless the user gave the counts, and keeps the best fit.</summary>
    public static (TSolution Solution, IReadOnlyList<SourceLayout> Layouts) Refine<TSolution>(
        MfsSettings settings,
        Func<MfsSettings, IReadOnlyList<SourceLayout>> lay,
        Func<IReadOnlyList<SourceLayout>, TSolution> solve,
        Func<TSolution, (double Relative, double Rms)> residuals)
    {
        var tried = new List<(TSolution Solution, IReadOnlyList<SourceLayout> Layouts)>();
        foreach (var (count, goodEnough, hopeless) in Stages)
        {
            var layouts = lay(settings with { UsualCornerSources = count });
            tried.Add((solve(layouts), layouts));
            double misfit = residuals(tried[^1].Solution).Relative;
            if (misfit < goodEnough || misfit > hopeless || !layouts.Any(layout => layout.CanRefine))
            {
                break;
            }
        }

        // At a jump the largest misfit never falls, but the mean does.
        return tried.MinBy(attempt => residuals(attempt.Solution).Rms);
    }
}
