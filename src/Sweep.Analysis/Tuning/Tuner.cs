using Sweep.Analysis.Convergence;

namespace Sweep.Analysis.Tuning;

internal static class Tuner
{
    private const double Factor = 10;

    /// <summary>Null if there are not two levels to choose between.</summary>
    public static TuningResult? Tune(string parameter, string output, CollectedSeries series)
    {
        Level[] levels = [.. series.Levels.OrderBy(level => level.Setting).Select(level => level with { Error = Math.Abs(level.Value) })];
        if (levels.Length < 2)
        {
            return null;
        }

        var (index, best) = levels.Index().MinBy(level => level.Item.Error);
        bool IsNear(Level level) => level.Error <= Factor * best.Error;
        double from = levels.Take(index + 1).Reverse().TakeWhile(IsNear).Last().Setting;
        double to = levels.Skip(index).TakeWhile(IsNear).Last().Setting;
        return new TuningResult(parameter, output, series.Settings, levels, best, from, to);
    }
}
