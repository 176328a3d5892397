using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Elasticity;

/// <summary>How a problem of plane elasticity is written in a study.</summary>
internal static class ElasticityEquation
{
    public static readonly Key<IReadOnlyList<Pin>> Pins =
        new("pins", Form.List(Pin.Written), "Points of the boundary that are held, to stop rigid motions.");

    public static readonly IReadOnlyList<(string Name, string Meaning)> Components =
    [
        ("ux", "The displacement along x"),
        ("uy", "The displacement along y"),
        ("sigma_xx", "The normal stress along x"),
        ("sigma_yy", "The normal stress along y"),
        ("sigma_xy", "The shear stress"),
    ];

    public static readonly FieldReport Fields = new([.. Components, ("von_mises", "The von Mises stress")]);

    private static readonly Key<double> Modulus = new("youngs_modulus", Form.Positive, "Young's modulus E.") { Default = 1 };

    private static readonly Key<double> Ratio =
        new("poisson_ratio", Form.Number, "Poisson's ratio ν, above -1 and below 0.5.") { Default = 0.3 };

    private static readonly Key<double> OwnModulus = new(Modulus.Name, Form.Positive, "This material's E.") { Required = true };

    private static readonly Key<double> OwnRatio = new(Ratio.Name, Form.Number, "This material's ν.") { DefaultRule = "the body's" };

    public static readonly Key<PlaneState> Plane =
        new("plane", Form.Choice<PlaneState>(), "Strain for a long body, stress for a thin sheet.") { Default = PlaneState.Strain };

    private static readonly Form<MaterialPatch> Patch = BoundaryForms.With(
        [OwnModulus, OwnRatio], (curve, own, given) => new MaterialPatch(curve, given.Get(OwnModulus), given.Find(OwnRatio)) { Own = own });

    private static readonly Key<IReadOnlyList<MaterialPatch>> Regions = new(
        "regions", Form.List(Patch), "Shapes within which the body is of another material. They may touch or cross any curve.");

    private static readonly DomainKeys<Boundary> Domain =
        new(ElasticCondition.Forms.Boundary.Select<Boundary>(boundary => boundary), Patch.Select<Boundary>(patch => patch));

    public static readonly Equation<(ElasticityProblem Problem, Survey Survey)> Definition = new(
        "elasticity",
        "Plane strain or stress of an isotropic body with holes and bonded materials.",
        [.. Domain.Keys, Regions, Pins, Modulus, Ratio, Plane, .. Survey.Keys(Survey.ExactVector)],
        Read);

    private static (ElasticityProblem, Survey) Read(Section section)
    {
        var domain = Domain.Read(section);
        return (
            new(domain, section.Get(Modulus), section.Get(Ratio), section.Get(Plane), section.Find(Regions), section.Find(Pins)),
            Survey.Read(section, domain.Region, Survey.ExactVector));
    }
}
