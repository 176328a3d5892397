using Sweep.Modeling.Tables;
using Sweep.Studies.Parameters;

namespace Sweep.Studies.Designs;

/// <summary>One factor of a design's cross product: some levels, each of which sets one or more parameters.</summary>
internal abstract class Factor
{
    public abstract long Levels { get; }

    /// <summary>The parameters that it sets.</summary>
    public abstract IReadOnlyList<ColumnInfo> Columns { get; }

    /// <summary>Pieces of a text that is equal for two factors only if their levels are.</summary>
    public abstract IEnumerable<string> Identity { get; }

    /// <summary>Sets this factor's parameters in each row of <paramref name="points"/> to the level given for that row.</summary>
    public abstract void Fill(ReadOnlySpan<long> levels, Table points);
}

/// <summary>Lists that advance together: one parameter of a grid, all those of a zip, or the columns of a cases file.</summary>
internal sealed class AxisFactor(long count, IReadOnlyList<(string Name, Axis Axis)> axes) : Factor
{
    public AxisFactor(ListedParameter parameter)
        : this(parameter.Axis.Count, [(parameter.Name, parameter.Axis)])
    {
    }

    public override long Levels => count;

    public override IReadOnlyList<ColumnInfo> Columns => [.. axes.Select(named => new ColumnInfo(named.Name, named.Axis.Type))];

    public override IEnumerable<string> Identity =>
        StudyIdentity.Join("\u001d", axes.Select(named => named.Axis.Identity.Prepend($"{named.Name}=")));

    public override void Fill(ReadOnlySpan<long> levels, Table points)
    {
        foreach (var (name, axis) in axes)
        {
            var column = points[name];
            for (int row = 0; row < levels.Length; row++)
            {
                column[row] = axis[levels[row]];
            }
        }
    }
}
