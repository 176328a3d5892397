using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems.Stokes;

/// <summary>Creeping flow, μΔv = ∇p with ∇·v = 0, in a bounded plane region. Immutable.</summary>
internal sealed class StokesProblem
{
    private readonly Lazy<Point> pressureOrigin;

    /// <exception cref="ProblemException">The conditions have no solution, or more than one.</exception>
    public StokesProblem(Domain<Boundary<StokesCondition>> domain, double viscosity = 1)
    {
        (Domain, Viscosity, pressureOrigin) = (domain, viscosity, new(FindPressureOrigin));
        if (!(viscosity > 0) || !Region.IsBounded)
        {
            throw new ProblemException(
                "plane Stokes flow needs a bounded region and a viscosity above 0",
                    "Give an `outer` boundary and such a `viscosity`.");
        }

        RequireAnchored();
        foreach (var (border, boundary) in domain.Parts)
        {
            RequireIndependent(border, boundary);
        }

        Fluxes = [.. domain.Parts.Select(part => GivenFlux.Through(part.Border, part.Boundary))];
        if (Fluxes.All(flux => flux.IsWhole) && Math.Abs(NetFlux) > Fluxes.Sum(flux => flux.Uncertainty))
        {
            throw new ProblemException(
                $"the velocities carry a net flux of {Prose.Number(NetFlux)} out of the region, but the fluid is incompressible",
                "Balance inflow and outflow, or give the outlet a `traction`.")
            {
                Subject = "velocity",
            };
        }
    }

    public Domain<Boundary<StokesCondition>> Domain { get; }

    public Region Region => Domain.Region;

    public double Viscosity { get; }

    /// <summary>What the conditions say of the flow through each closed boundary.</summary>
    public IReadOnlyList<GivenFlux> Fluxes { get; }

    /// <summary>The flow out through all the parts on which the normal velocity is given.</summary>
    public double NetFlux => Fluxes.Sum(flux => flux.Net);

    /// <summary>
    /// Where p = 0, if no traction fixes its level: the centroid, or a deeper point if that is near a wall or in a hole.
    /// </summary>
    public Point? PressureOrigin => Fluxes.Any(flux => flux.FeelsPressure) ? null : pressureOrigin.Value;

    private static void RequireIndependent(Border border, Boundary<StokesCondition> boundary)
    {
        foreach (var (from, to, condition) in boundary.Pieces)
        {
            // A velocity along a straight side gives its own derivative along that side, and ∇·v = 0 then gives the other's.
            Point normal = border.Curve is Polygon polygon ? polygon.Normal(polygon.SideAt((from + to) / 2)) : new(1, 1);
            var (first, second) = (condition.X.Kind, condition.Y.Kind) switch
            {
                (Given.SlopeAlongX, Given.SlopeAlongY) => ("dvx_dx", "dvy_dy"),
                (Given.SlopeAlongX, Given.Velocity) when StokesCondition.IsNought(normal.Y) => ("dvx_dx", "vy"),
                (Given.Velocity, Given.SlopeAlongY) when StokesCondition.IsNought(normal.X) => ("dvy_dy", "vx"),
                _ => default,
            };
            if (first is not null)
            {
                throw new ProblemException(
                    $"`{first}` and `{second}` on {border.Name} are one condition twice, since ∇·v = 0 links them",
                    "For an outlet, give a traction in place of the derivative.")
                {
                    Subject = first,
                    DecidedBy = ["polygon"],
                };
            }
        }
    }

    private void RequireAnchored()
    {
        var conditions = Domain.Boundaries.SelectMany(boundary => boundary.Pieces).Select(piece => piece.Condition).ToList();
        for (int component = 0; component < 2; component++)
        {
            if (!conditions.Exists(condition => condition[component].Kind == Given.Velocity))
            {
                throw new ProblemException(
                    $"no boundary gives the velocity along {"xy"[component]}, so the fluid could drift at any speed",
                    $"Give `velocity` or `v{"xy"[component]}` on some part.")
                {
                    Subject = "outer",
                    DecidedBy = ["from", "to"],
                };
            }
        }
    }

    private Point FindPressureOrigin()
    {
        double Depth(Point point) => Region.Contains(point) ? Region.Borders.Min(border => border.Curve.DistanceTo(point)) : 0;
        var (centroid, inner) = (Region.Borders[0].Curve.Centroid, Region.InteriorPoints);
        Point deepest = Enumerable.Range(0, inner.Count).Select(i => inner[i]).Append(centroid).MaxBy(Depth);
        return Depth(centroid) >= Depth(deepest) / 2 ? centroid : deepest;
    }
}
