using Sweep.Core.Geometry;
using Sweep.Core.Geometry.Space;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Space;

/// <summary>A region of space, with what the problem says about each of its surfaces.</summary>
internal sealed class SpaceDomain<TCondition>
    where TCondition : class
{
    /// <param name="boundaries">The outer boundary and then the holes; or the bodies.</param>
    /// <param name="areBodies">Whether the region lies outside them all.</param>
    /// <exception cref="Modeling.ProblemException">Two surfaces meet, or one lies in the wrong place.</exception>
    public SpaceDomain(IReadOnlyList<SurfaceBoundary<TCondition>> boundaries, bool areBodies)
    {
        Boundaries = boundaries;
        Region = new([.. boundaries.Select((boundary, index) => areBodies ? new Shell(boundary.Surface, Role.Body, index + 1)
            : index == 0 ? new Shell(boundary.Surface, Role.Outer) : new Shell(boundary.Surface, Role.Hole, index))]);
    }

    public SpaceRegion Region { get; }

    /// <summary>One for each of the region's <see cref="SpaceRegion.Shells"/>, in that order.</summary>
    public IReadOnlyList<SurfaceBoundary<TCondition>> Boundaries { get; }

    public IEnumerable<(Shell Shell, SurfaceBoundary<TCondition> Boundary)> Parts => Region.Shells.Zip(Boundaries);

    /// <inheritdoc cref="Domain{TBoundary}.WarnOfUnused"/>
    public void WarnOfUnused(Job job, params IReadOnlyList<Key> used)
    {
        foreach (var (shell, boundary) in Parts)
        {
            boundary.Own.WarnOfUnused(job, shell.Name, used);
        }
    }
}
