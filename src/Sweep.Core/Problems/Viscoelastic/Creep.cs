using Sweep.Core.Problems.Elasticity;
using Sweep.Modeling;
using Sweep.Numerics;

namespace Sweep.Core.Problems.Viscoelastic;

/// <summary>A response J(t) to a unit step, given by J(0) and by J′(t) = Σ slope · exp(-rate · t). A dashpot has the rate 0.</summary>
internal sealed record Compliance(double Instant, IReadOnlyList<(double Rate, double Slope)> Terms)
{
    public Compliance Times(double factor) => new(factor * Instant, [.. Terms.Select(term => (term.Rate, factor * term.Slope))]);

    public Compliance Plus(double instant, params IEnumerable<(double Rate, double Slope)> terms) =>
        new(Instant + instant, [.. Terms, .. terms]);
}

/// <summary>The two step responses of an isotropic, linear viscoelastic plane.</summary>
/// <param name="Shear">That of 1/G.</param>
/// <param name="Kolosov">That of κ/G, where κ is Kolosov's constant.</param>
internal sealed record Creep(Compliance Shear, Compliance Kolosov)
{
    /// <summary>A spring in series with Kelvin units. A unit with a modulus of 0 is a plain dashpot.</summary>
    /// <exception cref="ProblemException">A rate or a compliance overflows.</exception>
    public static Compliance Chain(double modulus, IEnumerable<(double Modulus, double Viscosity)> units)
    {
        // Units of one rate act as one, and would leave no room for a root between them.
        var terms = new List<(double Rate, double Slope)>();
        foreach (var (rate, slope) in units.Select(unit => (unit.Modulus / unit.Viscosity, 1 / unit.Viscosity)).Order())
        {
            if (terms.Count > 0 && rate <= terms[^1].Rate * (1 + 1e-12))
            {
                terms[^1] = (terms[^1].Rate, terms[^1].Slope + slope);
            }
            else
            {
                terms.Add((rate, slope));
            }
        }

        return double.IsFinite(1 / modulus + terms.Sum(term => term.Rate + term.Slope)) ? new(1 / modulus, terms)
            : throw new ProblemException("a modulus or a viscosity is too small for double precision", "Change the units.");
    }

    public static Creep WithPoissonRatio(Compliance shear, double ratio, PlaneState plane) =>
        new(shear, shear.Times(plane == PlaneState.Strain ? 3 - 4 * ratio : (3 - ratio) / (1 + ratio)));

    /// <summary>κ/G is 1/G + 6/(3K + G) in plane strain, and 5/3G + 8/9K in plane stress.</summary>
    public static Creep WithBulkModulus(Compliance shear, double bulk, PlaneState plane) => new(shear, plane == PlaneState.Stress
        ? shear.Times(5.0 / 3).Plus(8 / (9 * bulk))
        : shear.Plus(6 / (1 / shear.Instant + 3 * bulk), shear.Terms.Select((_, index) => Pole(shear, bulk, index))));

    /// <summary>
    /// The term of 6/(3K + G) whose rate r lies just above that of a unit. There 1/3K + J(0) + Σ slope/(rate - r) rises through 0,
    /// once. Its slope is 2/(3K² Σ slope/(rate - r)²).
    /// </summary>
    private static (double Rate, double Slope) Pole(Compliance shear, double bulk, int index)
    {
        var terms = shear.Terms;
        double level = 1 / (3 * bulk) + shear.Instant, start = terms[index].Rate;
        double high = index + 1 < terms.Count ? terms[index + 1].Rate - start : 2 * terms.Sum(term => term.Slope) / level;

        // The unknown is the distance from the unit's rate, which keeps its digits when the root is close to that.
        double root = Bisection.Root(distance => level + terms.Sum(term => term.Slope / (term.Rate - start - distance)), 0, high);
        return (start + root, 2 / (3 * terms.Sum(term => term.Slope * Math.Pow(bulk / (term.Rate - start - root), 2))));
    }
}
