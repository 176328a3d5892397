using System.Numerics;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Problems;
using Sweep.Core.Problems.Laplace;

namespace Sweep.Core.Methods.FundamentalSolutions;

/// <summary>
/// The harmonic functions that meet zero conditions on both sides of a corner of angle ω: r^μ cos μθ from a Neumann side, or
/// r^μ sin μθ between Dirichlet sides, with μ = jπ/ω for equal kinds and (j - ½)π/ω for different ones. Robin counts as Neumann.
/// </summary>
internal sealed class SingularTerms : AnalyticBasis
{
    public const int Usual = 4, Most = 12;

    private const int Corrections = 3;

    private readonly bool isMixed, isSine;
    private readonly double unit;

    // In ζ, the region is bisected by the positive axis, θ rises counter-clockwise or clockwise, and the cut ends at -1.
    private readonly Complex toLocal;
    private readonly int sense;
    private readonly bool cutEnds;

    private SingularTerms(Corner corner, Boundary<ScalarCondition> boundary, int count)
    {
        (Corner, Count) = (corner, count);
        bool before = boundary.GivesValueAt(corner.S - Corner.Aside), after = boundary.GivesValueAt(corner.S + Corner.Aside);
        (isMixed, isSine) = (before != after, before && after);
        sense = !isMixed ? 1 : after ? -corner.Side : corner.Side;
        double far = 2 * corner.Border.Curve.Size;
        unit = corner.Room(far);
        cutEnds = unit < far;
        toLocal = -Complex.Conjugate(AsComplex(corner.Outward)) / unit;
    }

    public Corner Corner { get; }

    public override int Count { get; }

    /// <summary>The terms at the named points, or else at every corner whose first μ is not whole, the strongest first.</summary>
    /// <exception cref="Modeling.ProblemException">A named point is not on the boundary.</exception>
    public static IReadOnlyList<SingularTerms> Of(LaplaceProblem problem, int? count, IReadOnlyList<Point>? named)
    {
        int terms = count ?? (named is null ? 0 : Usual);
        if (named is not null)
        {
            var marked = MarkedPoints.Find(problem.Domain, named, "singular_points");
            return terms == 0 ? [] : [.. marked.Select(mark => new SingularTerms(mark.Corner, mark.Boundary, terms))];
        }

        return terms == 0 ? [] : [.. problem.Domain.Parts
            .SelectMany(part => part.Boundary.Corners.Select(s => new SingularTerms(new Corner(part.Border, s), part.Boundary, terms)))
            .Where(found => Math.Abs(found.Exponent(0) - Math.Round(found.Exponent(0))) > 1e-6)
            .OrderBy(found => Math.Round(found.Exponent(0), 6))];
    }

    public double Exponent(int term) => (term + (isMixed ? 0.5 : 1)) * Math.PI / Corner.Opening;

    /// <summary>The factor of r^μ, in the user's unit of length, given the fitted coefficient.</summary>
    public double Intensity(int term, double coefficient) => coefficient / Math.Pow(unit, Exponent(term));

    protected override void Evaluate(Point point, Span<Complex> values, Span<Complex> slopes)
    {
        // At the corner itself the gradient is unbounded, and only the regular part of it is given.
        bool isAtCorner = (point - Corner.Point).Length <= 10 * Corner.Border.Curve.Rounding;
        Complex zeta = toLocal * AsComplex(point - Corner.Point), w = cutEnds ? zeta / (1 + zeta) : zeta;
        Complex logarithm = Complex.Log(w), rate = toLocal / (cutEnds ? zeta * (1 + zeta) : zeta);
        for (int term = 0; term < Count; term++)
        {
            // Where the bisector meets the region again, ζ^μ = w^μ (1 - w)^-μ is cut short after a few powers of w. That
            // has a finite cut, and is the same near the corner. Its value at infinity, where w = 1, is taken off.
            double exponent = Exponent(term), factor = 1, atInfinity = 0;
            Complex power = Complex.Exp(exponent * logarithm), sum = 0, slope = 0;
            for (int k = 0; k <= (cutEnds ? Corrections : 0); k++)
            {
                (sum, slope) = (sum + factor * power, slope + factor * (exponent + k) * power);
                atInfinity += cutEnds ? factor : 0;
                (power, factor) = (power * w, factor * (exponent + k) / (k + 1));
            }

            // θ = ω/2 ± arg ζ.
            var phase = Complex.FromPolarCoordinates(1, sense * exponent * Corner.Opening / 2 - (isSine ? Math.PI / 2 : 0));
            values[term] = phase * ((isAtCorner ? 0 : sum) - atInfinity);
            slopes[term] = isAtCorner ? 0 : phase * slope * rate;
        }
    }
}
