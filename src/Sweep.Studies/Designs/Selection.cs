using Sweep.Modeling.Formulas;

namespace Sweep.Studies.Designs;

/// <summary>
/// The points that <c>where</c> keeps, numbered in design order. There is a bit for each combination of the factors that the condition
/// names; the other, free, factors only multiply the counts.
/// </summary>
internal sealed class Selection(Formula condition, IReadOnlyList<Factor> factors, IReadOnlyList<Factor> named, RankedBits kept)
{
    private readonly (long Levels, bool IsNamed)[] digits = [.. factors.Select(factor => (factor.Levels, named.Contains(factor)))];
    private readonly long combinations = (long)Design.Size(named), free = (long)Design.Size(factors.Except(named));

    public Formula Condition { get; } = condition;

    public long Count => kept.Count * free;

    /// <summary>Whether each run of so many levels of the last factor is kept or dropped as one.</summary>
    public bool KeepsWhole(int block)
    {
        for (long first = 0; block > 1 && digits[^1].IsNamed && first < combinations; first += block)
        {
            if ((kept.Rank(first + block) - kept.Rank(first)) % block != 0)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A job's place in the whole cross product, found one factor at a time.</summary>
    public long PointOf(long job)
    {
        // The levels chosen so far leave the bits from first to first + width, each of which stands for `each` jobs.
        long point = 0, first = 0, width = combinations, each = free, member = -1;
        foreach (var (levels, isNamed) in digits)
        {
            long level, before = kept.Rank(first);
            if (isNamed)
            {
                width /= levels;
                member = member < 0 ? kept.Select(before + job / each) : member;
                level = (member - first) / width;
                first += level * width;
                job -= (kept.Rank(first) - before) * each;
            }
            else
            {
                each /= levels;
                (level, job) = Math.DivRem(job, (kept.Rank(first + width) - before) * each);
                member = -1;
            }

            point = point * levels + level;
        }

        return point;
    }
}
