using Sweep.Core.Geometry;
using Sweep.Modeling;
using Sweep.Modeling.Forms;
using Sweep.Modeling.Methods;

namespace Sweep.Core.Problems.Plates;

/// <summary>The free vibration of a thin plate, Δ²u = λ⁴u with λ⁴ = ω²ρh/D. Immutable.</summary>
/// <param name="Domain">The plate and how its edge is held.</param>
/// <param name="Material">D and ν.</param>
/// <param name="MassPerArea">ρh; null if only λ is wanted.</param>
internal sealed record VibrationProblem(Domain<Boundary<EdgeCondition>> Domain, PlateMaterial Material, double? MassPerArea = null)
{
    public Border Border => Domain.Region.Borders[0];

    public Boundary<EdgeCondition> Edge => Domain.Boundaries[0];

    /// <summary>Whether the study gave a stiffness, and so probably wants frequencies.</summary>
    public bool IsStiffnessGiven { get; init; }

    /// <summary>ω/2π; NaN without a mass.</summary>
    public double Frequency(double lambda) => lambda * lambda * Math.Sqrt(Material.Rigidity / (MassPerArea ?? double.NaN)) / Math.Tau;
}

/// <summary>How the free vibration of a plate is written in a study.</summary>
internal static class VibrationEquation
{
    public static readonly DomainKeys<Boundary<EdgeCondition>> Domain = new(EdgeCondition.Homogeneous.Boundary);

    public static readonly Key<double> Density = new("density", Form.Positive, "The mass ρ of each volume. It needs `thickness`.");

    public static readonly Key<double> MassPerArea = new("mass_per_area", Form.Positive, "ρh, in place of `density`.");

    public static readonly Equation<(VibrationProblem Problem, Survey Survey)> Definition = new(
        "plate-vibration",
        "The natural frequencies and modes of a thin plate, Δ²u = λ⁴u with λ⁴ = ω²ρh/D.",
        [.. Domain.Keys, .. PlateMaterial.Keys, Density, MassPerArea, .. Survey.Keys(Survey.ExactScalar)],
        Read,
        PlateMaterial.Rule,
        KeyRule.AtMostOneOf(Density, MassPerArea));

    private static (VibrationProblem, Survey) Read(Section section)
    {
        ProblemException Fault(Key key, string cause, string mend) => new(cause, mend) { Subject = key.Name, DecidedBy = [] };
        if (section.Has(Density) && !section.Has(PlateMaterial.ThicknessKey))
        {
            throw Fault(Density, "`density` gives the mass only with `thickness`", "Add it, or give `mass_per_area`.");
        }

        double? mass = section.Find(MassPerArea) ?? section.Find(Density) * section.Find(PlateMaterial.ThicknessKey);
        bool isStiffnessGiven = section.Has(PlateMaterial.RigidityKey) || section.Has(PlateMaterial.ModulusKey);
        if (mass is not null && !isStiffnessGiven)
        {
            throw Fault(
                section.Has(Density) ? Density : MassPerArea,
                "the plate has a mass but no stiffness, so it has no frequencies",
                "Add `youngs_modulus` with `thickness`, or `rigidity`.");
        }

        var domain = Domain.Read(section);
        var material = PlateMaterial.Read(section, hasMass: section.Has(Density));
        var problem = new VibrationProblem(domain, material, mass) { IsStiffnessGiven = isStiffnessGiven };
        return (problem, Survey.Read(section, domain.Region, Survey.ExactScalar));
    }
}
