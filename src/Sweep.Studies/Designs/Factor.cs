using Sweep.Modeling.Tables;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs;

/// <summary>One factor of a design's cross product: some levels, each of which sets one or more parameters.</summary>
internal abstract class Factor
{
    public abstract long Levels { get; }

    /// <summary>Text that is equal for two factors only if their levels are.</summary>
    public abstract string Identity { get; }

    /// <summary>Sets this factor's parameters in each row of <paramref name="points"/> to the level given for that row.</summary>
    public abstract void Fill(ReadOnlySpan<long> levels, Table points);
}

/// <summary>A listed parameter, varied by itself.</summary>
internal sealed class AxisFactor(ListedParameter parameter) : Factor
{
    public override long Levels => parameter.Axis.Count;

    public override string Identity => $"{parameter.Name}={parameter.Axis.Identity}";

    public override void Fill(ReadOnlySpan<long> levels, Table points)
    {
        var column = points[parameter.Name];
        for (int row = 0; row < levels.Length; row++)
        {
            column[row] = parameter.Axis[levels[row]];
        }
    }
}
