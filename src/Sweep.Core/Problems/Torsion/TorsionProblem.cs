using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems.Torsion;

/// <summary>A curve of a bar's section with the shear modulus inside it, which is 0 for a hole.</summary>
internal sealed class BarPart(Curve curve, double shearModulus = 0) : Boundary(curve)
{
    public double ShearModulus { get; } = shearModulus;
}

/// <summary>Saint-Venant torsion of a bar of any section, with holes and perfectly bonded inclusions. Immutable.</summary>
internal sealed class TorsionProblem
{
    /// <param name="domain">The section. The outer boundary carries the modulus of the matrix.</param>
    /// <exception cref="ProblemException">A modulus is out of its range.</exception>
    public TorsionProblem(Domain<BarPart> domain)
    {
        Domain = domain;
        foreach (var (border, material) in domain.Parts)
        {
            double ratio = material.ShearModulus / ShearModulus;
            if (!(ShearModulus > 0 && ratio >= 0 && double.IsFinite(ratio)))
            {
                throw new ProblemException(
                    $"the shear modulus inside {border.Name} is {Prose.Number(material.ShearModulus)}",
                    "The bar's must be above 0, and an inclusion's a finite multiple of it, from 0 up.")
                {
                    Subject = "shear_modulus",
                    DecidedBy = ["shear_modulus"],
                };
            }
        }
    }

    public Domain<BarPart> Domain { get; }

    /// <summary>The modulus of the matrix, the material around the holes and inclusions.</summary>
    public double ShearModulus => Domain.Boundaries[0].ShearModulus;

    /// <summary>The point about which the bar twists. Another would only add a plane to the warping.</summary>
    public Point Axis => Domain.Boundaries[0].Curve.Centroid;

    /// <summary>The angle of twist per unit length, unless a <see cref="Torque"/> is given.</summary>
    public double TwistRate { get; init; } = 1;

    public double? Torque { get; init; }

    /// <summary>The twist per unit length that the load gives a bar of this rigidity.</summary>
    public double TwistRateFor(double rigidity) => Torque / rigidity ?? TwistRate;
}
