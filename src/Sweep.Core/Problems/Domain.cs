using Sweep.Core.Geometry;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems;

/// <summary>Makes domains.</summary>
internal static class Domain
{
    public static Domain<TBoundary> Inside<TBoundary>(
        TBoundary outer, IReadOnlyList<TBoundary>? holes = null, IReadOnlyList<TBoundary>? inclusions = null)
        where TBoundary : Boundary => new(
            Region.Inside(outer.Curve, holes?.Select(hole => hole.Curve), inclusions?.Select(inclusion => inclusion.Curve)),
            [outer, .. holes ?? [], .. inclusions ?? []]);

    public static Domain<TBoundary> Outside<TBoundary>(params IReadOnlyList<TBoundary> bodies)
        where TBoundary : Boundary => new(Region.Outside(bodies.Select(body => body.Curve)), bodies);
}

/// <summary>A region, with what the problem says about each of its curves.</summary>
/// <param name="Region">The geometry.</param>
/// <param name="Boundaries">One for each of the region's <see cref="Region.Borders"/>, in that order.</param>
internal sealed record Domain<TBoundary>(Region Region, IReadOnlyList<TBoundary> Boundaries)
    where TBoundary : Boundary
{
    public IEnumerable<(Border Border, TBoundary Boundary)> Parts => Region.Borders.Zip(Boundaries);

    /// <summary>Says which of the boundaries' own settings a method passes over. They may be meant for another method.</summary>
    /// <param name="job">The job to warn.</param>
    /// <param name="used">The keys of <see cref="OwnSettings"/> that the method does use.</param>
    public void WarnOfUnused(Job job, params IReadOnlyList<Key> used)
    {
        foreach (var (border, boundary) in Parts)
        {
            boundary.Own.WarnOfUnused(job, border.Name, used);
        }
    }
}

/// <summary>The keys that write an equation's domain: <c>outer</c> and <c>holes</c>, and if it allows them, the others.</summary>
/// <param name="boundary">How the outer boundary, a hole or a body is written.</param>
/// <param name="inclusion">How an inclusion is written; null if the equation has none.</param>
/// <param name="bodies">Whether the equation can be solved outside bodies.</param>
internal abstract class RegionKeys<TBoundary>(Form<TBoundary> boundary, Form<TBoundary>? inclusion, bool bodies)
{
    public Key<TBoundary> Outer { get; } = new("outer", boundary, "The outer boundary.") { Required = !bodies };

    public Key<IReadOnlyList<TBoundary>> Holes { get; } = new("holes", Form.List(boundary), "Holes inside the outer boundary.");

    public Key<IReadOnlyList<TBoundary>> Inclusions { get; } =
        new("inclusions", Form.List(inclusion ?? boundary), "Parts of another material, bonded to the rest.");

    public Key<IReadOnlyList<TBoundary>> Bodies { get; } =
        new("bodies", Form.List(boundary, 1), "Bodies, for the unbounded region outside them.");

    /// <summary>The keys to list in the equation.</summary>
    public IReadOnlyList<Key> Keys =>
        [.. new Key?[] { Outer, Holes, inclusion is null ? null : Inclusions, bodies ? Bodies : null }.OfType<Key>()];

    /// <summary>The rules to list in the equation.</summary>
    public IReadOnlyList<KeyRule> Rules =>
        bodies ? [KeyRule.OneOf(Outer, Bodies), KeyRule.AtMostOneOf(Holes, Bodies), KeyRule.AtMostOneOf(Inclusions, Bodies)] : [];
}

/// <summary>The keys of an equation that is solved only in the plane.</summary>
internal sealed class DomainKeys<TBoundary>(Form<TBoundary> boundary, Form<TBoundary>? inclusion = null, bool bodies = false)
    : RegionKeys<TBoundary>(boundary, inclusion, bodies)
    where TBoundary : Boundary
{
    public Domain<TBoundary> Read(Section section) => section.Has(Bodies)
        ? Domain.Outside(section.Get(Bodies))
        : Domain.Inside(section.Get(Outer), section.Find(Holes), section.Find(Inclusions));
}
