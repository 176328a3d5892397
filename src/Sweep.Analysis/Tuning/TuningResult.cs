using Sweep.Analysis.Convergence;

namespace Sweep.Analysis.Tuning;

/// <summary>Where an error is least along one parameter, with the others held.</summary>
/// <param name="Parameter">The setting that is tuned.</param>
/// <param name="Output">The error.</param>
/// <param name="Series">The other parameters.</param>
/// <param name="Levels">The usable rows, by rising setting.</param>
/// <param name="Best">The one with the least error.</param>
/// <param name="From">The lowest setting of the unbroken range about the best whose errors are within a factor of 10 of it.</param>
/// <param name="To">The highest.</param>
internal sealed record TuningResult(
    string Parameter, string Output, IReadOnlyList<Setting> Series, IReadOnlyList<Level> Levels, Level Best, double From, double To)
{
    /// <summary>Whether a better value may lie outside those that were tried.</summary>
    public bool IsAtEdge => Best.Setting == Levels[0].Setting || Best.Setting == Levels[^1].Setting;
}
