using Sweep.Core.Geometry;
using Sweep.Core.Problems.Plates;
using Sweep.Core.Problems.Steady;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.PlateScattering;

/// <summary>How the scattering of flexural waves is written in a study, and what its probes hold.</summary>
internal static class ScatteringEquation
{
    public static readonly Key<IReadOnlyList<(string Name, double Value)>> Directions =
        new("directions", Form.Named(Form.Number), "Named angles, each of which gives columns of the far field.");

    private static readonly Key<IReadOnlyList<Boundary<EdgeCondition>>> Bodies =
        new("bodies", Form.List(EdgeCondition.Forms(complex: true).Boundary, 1), "The obstacles.") { Required = true };

    private static readonly Key<double> Wavenumber = new("wavenumber", Form.Positive, "κ, with κ⁴ = ω²ρh/D.") { Required = true };

    private static readonly Key<Point> At = new("at", ShapeForms.Point, "Where it stands.") { Required = true };

    private static readonly Key<Point> Direction =
        new("direction", ShapeForms.Point, "The vector along which the source is moved.") { Required = true };

    private static readonly Key<Incidence>[] Incidents =
    [
        new("incident_angle", Form.Number.Select<Incidence>(angle => new PlaneIncidence(angle)), "Where a plane wave heads, in radians.")
        {
            DefaultRule = "0, unless there is an emitter or an edge has values",
        },
        new("point_source", ShapeForms.Point.Select<Incidence>(at => new PointIncidence(at)), "Where a point force emits instead."),
        new(
            "dipole",
            Form.Mapping<Incidence>([At, Direction], section => new PointIncidence(section.Get(At), section.Get(Direction))),
            "A point moment that emits instead."),
    ];

    private static readonly Key<IReadOnlyList<ScalarField>> Exact = new(
        "exact",
        ComplexField.Written(ScalarField.RegionVariables, complex: true).Select(field => field.Parts),
        "The exact total field, to measure errors.");

    public static readonly Equation<(ScatteringProblem Problem, Survey Survey)> Definition = new(
        "plate-scattering",
        "Flexural waves, Δ²u = κ⁴u, scattered by obstacles in an infinite thin plate; and an obstacle's shape from its echoes.",
        [Bodies, Wavenumber, .. PlateMaterial.Keys, .. Incidents, Directions, .. Stations.Keys, .. Survey.Keys(Exact)],
        Read,
        PlateMaterial.Rule,
        KeyRule.AtMostOneOf(Incidents));

    public static readonly FieldReport Fields = new(
    [
        .. Parts("u", "the total field u"),
        ("u_abs", "|u|"),
        .. Parts("v", "the scattered field v"),
        ("v_abs", "|v|"),
        .. Parts("dv_dx", "∂v/∂x"),
        .. Parts("dv_dy", "∂v/∂y"),
    ]);

    /// <exception cref="ProblemException">The emitter is in an obstacle or on its edge.</exception>
    public static void RequireClear(Incidence? incident, Region region)
    {
        if (incident is PointIncidence { At: var at } emitter
            && region.Borders.FirstOrDefault(body => body.Curve.Locate(at, body.Curve.Tolerance) != Position.Outside) is { } body)
        {
            string key = Incidents[emitter.Direction is null ? 1 : 2].Name;
            throw new ProblemException($"the `{key}` at {at} lies inside {body.Name} or on its edge", "Move it out onto the plate.")
            {
                Subject = key,
                DecidedBy = [key, .. Region.ShapeKeys],
            };
        }
    }

    private static (string, string)[] Parts(string column, string meaning) =>
        [($"{column}_re", $"The real part of {meaning}"), ($"{column}_im", $"The imaginary part of {meaning}")];

    private static (ScatteringProblem, Survey) Read(Section section)
    {
        var domain = Domain.Outside(section.Get(Bodies));
        var incident = Incidents.FirstOrDefault(section.Has) is { } key ? section.Get(key) : null;
        RequireClear(incident, domain.Region);
        var problem = new ScatteringProblem(domain, PlateMaterial.Read(section), section.Get(Wavenumber), incident);
        return (
            problem with
            {
                Incident = incident ?? (problem.HasEdgeValues ? null : new PlaneIncidence(0)),
                Directions = section.Find(Directions) ?? [],
                Stations = Stations.Read(section, problem),
            },
            Survey.Read(section, domain.Region, Exact));
    }
}
