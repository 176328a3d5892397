using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems.Elasticity;

/// <summary>Whether a body is long or thin across the plane.</summary>
internal enum PlaneState
{
    Strain,
    Stress,
}

/// <summary>An isotropic material in a plane state.</summary>
internal sealed record Material
{
    /// <exception cref="ProblemException">The constants are not those of a stable, compressible material.</exception>
    public Material(double youngsModulus = 1, double poissonRatio = 0.3, PlaneState plane = PlaneState.Strain)
    {
        if (!(youngsModulus > 0 && poissonRatio is > -1 and < 0.5))
        {
            throw new ProblemException(
                $"no compressible material has E = {Prose.Number(youngsModulus)} and ν = {Prose.Number(poissonRatio)}",
                "Keep `youngs_modulus` above 0, and `poisson_ratio` above -1 and below 0.5.")
            {
                Subject = "poisson_ratio",
                DecidedBy = ["poisson_ratio"],
            };
        }

        (ShearModulus, Plane) = (youngsModulus / (2 * (1 + poissonRatio)), plane);
        Ratio = plane == PlaneState.Strain ? poissonRatio : poissonRatio / (1 + poissonRatio);
    }

    public double ShearModulus { get; }

    /// <summary>The ν with which the formulas of plane strain hold: ν/(1 + ν) in plane stress.</summary>
    public double Ratio { get; }

    public PlaneState Plane { get; }

    public double VonMises(Stress stress)
    {
        var (xx, yy, xy) = stress;
        double zz = Plane == PlaneState.Strain ? Ratio * (xx + yy) : 0;
        return Math.Sqrt(((xx - yy) * (xx - yy) + (yy - zz) * (yy - zz) + (zz - xx) * (zz - xx)) / 2 + 3 * xy * xy);
    }

    /// <summary>The stress at a surface, from its traction and the strain along it.</summary>
    public Stress AtSurface(Point normal, Point traction, double strain)
    {
        double across = traction.Dot(normal), shear = normal.Cross(traction);
        double along = (2 * ShearModulus * strain + Ratio * across) / (1 - Ratio);
        var (c, s) = normal;
        return new(
            across * c * c + along * s * s - 2 * shear * c * s,
            across * s * s + along * c * c + 2 * shear * c * s,
            (across - along) * c * s + shear * (c * c - s * s));
    }
}

/// <summary>The stress in the plane.</summary>
internal readonly record struct Stress(double XX, double YY, double XY)
{
    public Stress Towards(Stress other, double share) =>
        new(XX + share * (other.XX - XX), YY + share * (other.YY - YY), XY + share * (other.XY - XY));
}
