using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Torsion;

/// <summary>How a torsion problem is written in a study, and the columns that its methods share.</summary>
internal static class TorsionEquation
{
    private static readonly Key<double> ShearModulus =
        new("shear_modulus", Form.Positive, "The shear modulus of the bar.") { Default = 1 };

    private static readonly Key<double> InclusionModulus =
        new("shear_modulus", Form.AtLeast(0), "The inclusion's shear modulus; 0 makes it a hole.") { Required = true };

    private static readonly Key<double> TwistRate =
        new("twist_rate", Form.Number, "The angle of twist per unit length. It multiplies the stresses.")
        {
            Default = 1,
            Aliases = ["twist"],
        };

    private static readonly Key<double> Torque = new("torque", Form.Number, "The torque, in place of `twist_rate`.");

    private static readonly Key<IReadOnlyList<Ring>> Rings =
        new("rings", Form.List(Ring.Written), "Rings of equal round holes or inclusions about the centre of the bar.");

    private static readonly DomainKeys<BarPart> DomainKeys = new(
        BoundaryForms.WithShapes(ShapeForms.KeysWithCusps, [], (curve, own, _) => new BarPart(curve) { Own = own }),
        BoundaryForms.WithShapes(ShapeForms.KeysWithCusps, [InclusionModulus], (curve, own, given) =>
            new BarPart(curve, given.Get(InclusionModulus)) { Own = own }));

    public static readonly Equation<(TorsionProblem Problem, Survey Survey)> Definition = new(
        "torsion",
        "Saint-Venant torsion of a bar with holes and bonded inclusions.",
        [.. DomainKeys.Keys, Rings, ShearModulus, TwistRate, Torque, .. Survey.Keys(Survey.ExactScalar)],
        Read,
        KeyRule.AtMostOneOf(TwistRate, Torque));

    public static readonly IReadOnlyList<(string Name, string Meaning)> Quantities =
    [
        ("warping", "The axial displacement per unit twist rate, with a mean of 0 on the outer boundary"),
        ("tau_xz", "The shear stress along x"),
        ("tau_yz", "The shear stress along y"),
        ("tau", "The magnitude of the shear stress"),
    ];

    public static readonly FieldReport Fields = new(Quantities);

    private static readonly Output Rigidity = new("torsional_rigidity", "The torque per unit twist rate.");

    private static readonly Output TorsionConstant = new("torsion_constant", "J, the rigidity over the bar's shear modulus.");

    private static readonly Output MaxShearStress = new("max_shear_stress", "The largest shear stress, in any material.");

    private static readonly Output ResultingTwistRate =
        new("twist_rate", "The angle of twist per unit length that `torque` gives.") { When = outline => outline.Has(Torque) };

    private static readonly Output ResultingTorque =
        new("torque", "The torque that the twist rate needs.") { When = outline => !outline.Has(Torque) };

    /// <summary>The columns that <see cref="ReportTorsion"/> sets.</summary>
    public static readonly IReadOnlyList<Output> Outputs = [Rigidity, TorsionConstant, MaxShearStress, ResultingTwistRate, ResultingTorque];

    public static void ReportTorsion(this Job job, TorsionProblem problem, double rigidity, double maxShearStress)
    {
        job.Report(Rigidity, rigidity);
        job.Report(TorsionConstant, rigidity / problem.ShearModulus);
        job.Report(MaxShearStress, maxShearStress);
        if (problem.Torque is null)
        {
            job.Report(ResultingTorque, rigidity * problem.TwistRate);
        }
        else
        {
            job.Report(ResultingTwistRate, problem.TwistRateFor(rigidity));
        }
    }

    private static (TorsionProblem, Survey) Read(Section section)
    {
        var given = section.Get(DomainKeys.Outer);
        var outer = new BarPart(given.Curve, section.Get(ShearModulus)) { Own = given.Own };
        BarPart[] ringed = [.. (section.Find(Rings) ?? []).SelectMany(ring => ring.About(outer.Curve.Centroid))];
        BarPart[] holes = [.. section.Find(DomainKeys.Holes) ?? [], .. ringed.Where(member => member.ShearModulus == 0)];
        BarPart[] inclusions =
            [.. section.Find(DomainKeys.Inclusions) ?? [], .. ringed.Where(member => member.ShearModulus > 0)];
        try
        {
            var domain = Domain.Inside(outer, holes, inclusions);
            var problem = new TorsionProblem(domain) { TwistRate = section.Get(TwistRate), Torque = section.Find(Torque) };
            return (problem, ReadSurvey(section, domain));
        }
        catch (ProblemException fault) when (ringed.Length > 0 && fault.DecidedBy is { } keys)
        {
            throw new ProblemException(fault.Cause, $"{fault.Mend} The members of `rings` are numbered after those listed.")
            {
                Subject = fault.Subject is "holes" or "inclusions" ? Rings.Name : fault.Subject,
                DecidedBy = [.. keys, Rings.Name],
            };
        }
    }

    /// <summary>An inclusion of no stiffness is a hole, so it has no values to show.</summary>
    private static Survey ReadSurvey(Section section, Domain<BarPart> domain)
    {
        var voids = domain.Parts.Where(part => part.Boundary.ShearModulus == 0).Select(part => part.Border).ToList();
        if (voids.TrueForAll(border => border.Role == Role.Hole))
        {
            return Survey.Read(section, domain.Region, Survey.ExactScalar);
        }

        var solid = Region.Inside(domain.Boundaries[0].Curve, voids.Select(border => border.Curve));
        foreach (var (name, point) in section.Find(Survey.ProbesKey) ?? [])
        {
            if (solid.Excluder(point.InPlane) is { Role: Role.Hole } hole && voids[hole.Number - 1] is { Role: Role.Inclusion } empty)
            {
                throw new ProblemException(
                    $"probe `{name}` at {point} lies inside {empty.Name}, which a shear modulus of 0 makes a hole",
                    "Move the probe, or give the inclusion some stiffness.")
                {
                    Subject = Survey.ProbesKey.Name,
                    DecidedBy = [Survey.ProbesKey.Name, InclusionModulus.Name, .. Region.ShapeKeys],
                };
            }
        }

        return Survey.Read(section, solid, Survey.ExactScalar);
    }
}
