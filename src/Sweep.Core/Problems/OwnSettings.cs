using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems;

/// <summary>Settings of the method that one boundary overrides; null where it leaves the choice to the method.</summary>
internal sealed record OwnSettings(int? Points = null, int? Sources = null, double? SourceDistance = null, int? Order = null)
{
    public static readonly OwnSettings None = new();

    public static readonly Key<int> PointsKey = new("points", Form.Count(1), "Nodes on this boundary, in place of the method's.");

    public static readonly Key<int> SourcesKey =
        new("sources", Form.Count(1), "Sources for this boundary, in place of the method's.");

    public static readonly Key<double> SourceDistanceKey =
        new("source_distance", Form.Positive, "The distance of this boundary's sources, in place of the method's.");

    public static readonly Key<int> OrderKey =
        new("order", Form.Count(0), "The order of this boundary's series, in place of the method's.");

    public static readonly IReadOnlyList<Key> Keys = [PointsKey, SourcesKey, SourceDistanceKey, OrderKey];

    /// <summary>The keys that have a value.</summary>
    public IEnumerable<Key> Given => Keys.Zip(new object?[] { Points, Sources, SourceDistance, Order })
        .Where(pair => pair.Second is not null).Select(pair => pair.First);

    /// <summary>Says which of these settings, those of a named boundary, are not among the ones that a method uses.</summary>
    public void WarnOfUnused(Job job, string boundary, IReadOnlyList<Key> used)
    {
        if (this != None && Given.Except(used).Select(key => key.Name).ToList() is [_, ..] unused)
        {
            job.Warn($"this method does not use the {Prose.List(unused)} of {boundary}");
        }
    }

    public static OwnSettings Read(Section section) =>
        new(section.Find(PointsKey), section.Find(SourcesKey), section.Find(SourceDistanceKey), section.Find(OrderKey));
}
