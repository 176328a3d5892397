using Sweep.Core.Geometry;
using Sweep.Core.Methods.FundamentalSolutions;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Plates;

/// <summary>How the bending of a plate is written in a study. Its probes hold <see cref="PlateMaterial.Quantities"/>.</summary>
internal static class PlateEquation
{
    public static readonly DomainKeys<Boundary<EdgeCondition>> Domain = new(EdgeCondition.Forms(complex: false).Boundary);

    public static readonly Key<ScalarField> Load =
        new("load", ScalarField.InRegion, "The force q on each area, in the direction of u.") { DefaultRule = "0" };

    public static readonly Key<double> FoundationStiffness =
        new("foundation_stiffness", Form.AtLeast(0), "The pressure k with which a foundation resists a unit deflection.") { Default = 0 };

    private static readonly Key<Point> At = new("at", ShapeForms.Point, "The corner.") { Required = true };

    private static readonly Key<double> Force = new("force", Form.Number, "The force, in the direction of u.") { Required = true };

    private static readonly Key<IReadOnlyList<(Point At, double Force)>> CornerForces = new(
        "corner_forces",
        Form.List(Form.Mapping([At, Force], section => (section.Get(At), section.Get(Force)))),
        "Concentrated forces on corners between free edges.");

    public static readonly Equation<(PlateProblem Problem, Survey Survey)> Definition = new(
        "plate",
        "The bending of a thin plate with holes, DΔ²u + ku = q, with or without an elastic foundation.",
        [.. Domain.Keys, .. PlateMaterial.Keys, Load, FoundationStiffness, CornerForces, .. Survey.Keys(Survey.ExactScalar)],
        Read,
        PlateMaterial.Rule);

    private static (PlateProblem, Survey) Read(Section section)
    {
        var domain = Domain.Read(section);
        var corners = FreeCorner.Of(domain);
        foreach (var (at, force) in section.Find(CornerForces) ?? [])
        {
            int index = corners.FindIndex(free => MarkedPoints.Meets(free.Corner, at));
            if (index < 0)
            {
                throw new ProblemException(
                    $"the force at {at} is not on a corner that is free to move", "Put it on a vertex between two free edges.")
                {
                    Subject = CornerForces.Name,
                    DecidedBy = [At.Name, "edge", "from", "to", .. Region.ShapeKeys],
                };
            }

            corners[index] = corners[index] with { Force = corners[index].Force + force };
        }

        var problem = new PlateProblem(domain, PlateMaterial.Read(section), section.Find(Load), section.Get(FoundationStiffness));
        return (problem with { FreeCorners = corners }, Survey.Read(section, domain.Region, Survey.ExactScalar));
    }
}
