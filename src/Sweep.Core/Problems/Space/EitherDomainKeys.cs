using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Space;

/// <summary>A boundary as written where both will do: a curve or a surface. The other is null.</summary>
internal sealed record EitherBoundary<TCondition>(Boundary<TCondition>? Plane, SurfaceBoundary<TCondition>? Space)
    where TCondition : class;

/// <summary>A domain of the plane or of space. The other is null.</summary>
internal sealed record EitherDomain<TCondition>(Domain<Boundary<TCondition>>? Plane, SpaceDomain<TCondition>? Space)
    where TCondition : class
{
    public IRegion Region => Plane?.Region ?? (IRegion)Space!.Region;

    public IReadOnlyList<IBorder> Borders => Plane?.Region.Borders ?? (IReadOnlyList<IBorder>)Space!.Region.Shells;

    /// <summary>Cuts the nodes of one of the <see cref="Borders"/> into runs under one condition.</summary>
    public IEnumerable<(int Start, Nodes Nodes, TCondition Condition)> Runs(int border, Nodes nodes) =>
        Plane?.Boundaries[border].Runs(nodes) ?? Space!.Boundaries[border].Runs(nodes);

    /// <inheritdoc cref="Domain{TBoundary}.WarnOfUnused"/>
    public void WarnOfUnused(Job job, params IReadOnlyList<Key> used)
    {
        Plane?.WarnOfUnused(job, used);
        Space?.WarnOfUnused(job, used);
    }
}

/// <summary>The keys <c>outer</c>, <c>holes</c> and <c>bodies</c> of an equation whose shapes decide its dimensions.</summary>
/// <param name="conditions">How its conditions are written.</param>
/// <param name="bodies">Whether the equation can be solved outside bodies.</param>
internal sealed class EitherDomainKeys<TCondition>(ConditionForms<TCondition> conditions, bool bodies = false)
    : RegionKeys<EitherBoundary<TCondition>>(conditions.CurveOrSurface, inclusion: null, bodies)
    where TCondition : class
{
    public EitherDomain<TCondition> Read(Section section)
    {
        bool areBodies = section.Has(Bodies);
        var all = areBodies ? section.Get(Bodies) : [section.Get(Outer), .. section.Find(Holes) ?? []];
        var curves = all.Select(boundary => boundary.Plane).OfType<Boundary<TCondition>>().ToArray();
        var surfaces = all.Select(boundary => boundary.Space).OfType<SurfaceBoundary<TCondition>>().ToArray();
        return (curves, surfaces) switch
        {
            (_, []) => new(areBodies ? Domain.Outside(curves) : Domain.Inside(curves[0], curves[1..]), null),
            ([], _) => new(null, new SpaceDomain<TCondition>(surfaces, areBodies)),
            _ => throw new ProblemException(
                $"`{curves[0].Curve.Kind}` is a shape of the plane, but `{surfaces[0].Surface.Kind}` is one of space",
                "Use shapes of one kind.")
            {
                Subject = areBodies ? Bodies.Name : Holes.Name,
                DecidedBy = [],
            },
        };
    }
}
