using Sweep.Core.Geometry;
using Sweep.Modeling;

namespace Sweep.Core.Problems.Diffusion;

/// <summary>The symmetric positive definite matrix A of a plane material.</summary>
internal readonly record struct Anisotropy(double Xx, double Xy, double Yy)
{
    public static readonly Anisotropy None = new(1, 0, 1);

    public double Determinant => Xx * Yy - Xy * Xy;

    /// <summary>A^(1/2) = (A + √det·I)/√(trace + 2√det).</summary>
    public Anisotropy Root
    {
        get
        {
            double root = Math.Sqrt(Determinant), scale = Math.Sqrt(Xx + Yy + 2 * root);
            return new((Xx + root) / scale, Xy / scale, (Yy + root) / scale);
        }
    }

    public Anisotropy Inverse => new(Yy / Determinant, -Xy / Determinant, Xx / Determinant);

    public Point Times(Point vector) => new(Xx * vector.X + Xy * vector.Y, Xy * vector.X + Yy * vector.Y);
}

/// <summary>The coefficients of c·∂u/∂t = ∇·(k A ∇u).</summary>
/// <param name="Conductivity">k.</param>
/// <param name="Capacity">c.</param>
/// <param name="Anisotropy">A.</param>
internal sealed record Medium(ScalarField Conductivity, ScalarField Capacity, Anisotropy Anisotropy)
{
    public static readonly string[] Variables = ["x", "y", "z", "r", "theta"];

    public bool IsGraded => Variables.Any(name => Conductivity.Uses(name) || Capacity.Uses(name));

    /// <summary>k and c at some points.</summary>
    /// <exception cref="ProblemException">One is not above 0.</exception>
    public (double[] Conductivity, double[] Capacity) At(PointSet points) =>
        (Positive(Conductivity, "conductivity", points), Positive(Capacity, "capacity", points));

    /// <summary>The diffusivity k/c and the capacity c, for a method that needs them to be the same everywhere and every way.</summary>
    /// <exception cref="ProblemException">The medium is graded or anisotropic.</exception>
    public (double Diffusivity, double Capacity) RequireUniform(string method, IRegion region)
    {
        if (IsGraded || Anisotropy != Anisotropy.None)
        {
            throw new ProblemException(
                $"`{method}` cannot solve for {(IsGraded ? "a graded" : "an anisotropic")} material",
                region.Dimensions == 2 ? "Use `localized-trefftz`." : "Only `localized-trefftz` can, and only in the plane.")
            {
                Subject = !IsGraded ? "anisotropy" : Variables.Any(Conductivity.Uses) ? "conductivity" : "capacity",
                DecidedBy = IsGraded ? [] : ["anisotropy"],
            };
        }

        var (conductivity, capacity) = At(PointSet.Written([region.ViewCorners.Low]));
        return (conductivity[0] / capacity[0], capacity[0]);
    }

    private static double[] Positive(ScalarField field, string key, PointSet points)
    {
        double[] values = field.Values(points);
        int bad = Array.FindIndex(values, value => value <= 0);
        return bad < 0 ? values : throw new ProblemException(
            $"`{key}` is {Prose.Number(values[bad])} at {points.At(bad)}", "Keep it above 0 in the region and on its boundary.")
        {
            Subject = key,
            DecidedBy = [key, .. Region.ShapeKeys],
        };
    }
}
