using System.Numerics;
using Sweep.Core.Geometry;

namespace Sweep.Core.Problems.WaterWaves;

/// <summary>
/// A vertical cut, beyond which φ is the incident wave and Σ aₙ ψₙ(y) exp(βₙ d) at a distance d. Mode 0 travels, unless the water
/// there is too deep for an oblique wave, and the others decay.
/// </summary>
internal sealed class OpenEnd
{
    private readonly double[] wavenumbers;
    private readonly double depth, x, outward;

    private OpenEnd(WaveProblem problem, WaveMesh mesh, Part part, int evanescentModes)
    {
        var element = Array.Find(mesh.Elements, element => element.Part == part);
        bool isLeft = part == Part.LeftEnd;
        Elements = [.. Enumerable.Range(element.First, element.Count)];
        (depth, outward, x) = (isLeft ? problem.Channel.LeftDepth : problem.Channel.RightDepth, isLeft ? -1 : 1, element.Middle.X);
        Clearance = (isLeft ? problem.Channel.From - x : x - problem.Channel.To) / depth;
        double k = depth == problem.Channel.LeftDepth ? problem.Wavenumber : WaveProblem.WavenumberOf(problem.SurfaceFactor, depth);
        double lateral = problem.Lateral, square = (k - lateral) * (k + lateral);
        wavenumbers = [k, .. Enumerable.Range(1, Math.Min(evanescentModes, element.Count))
            .Select(mode => problem.EvanescentWavenumber(mode, depth))];
        Complex travelling = square > 0 ? new Complex(0, Math.Sqrt(square)) : -Math.Sqrt(-square);
        Rates = [travelling, .. wavenumbers[1..].Select(wavenumber => -double.Hypot(wavenumber, lateral))];
        Incident = isLeft ? Complex.Exp(Rates[0] * x) : 0;
    }

    /// <summary>Its elements in the mesh.</summary>
    public int[] Elements { get; }

    /// <summary>The distance to the structures, in depths.</summary>
    public double Clearance { get; }

    /// <summary>βₙ.</summary>
    public Complex[] Rates { get; }

    /// <summary>The incident wave's factor of ψ₀ on the cut.</summary>
    public Complex Incident { get; }

    /// <summary>The energy that a wave of unit amplitude carries along x, up to a factor that both ends share.</summary>
    public double Flux => Rates[0].Imaginary * Norm(0);

    /// <summary>The left end and the right, each with no more decaying modes than elements.</summary>
    public static OpenEnd[] Both(WaveProblem problem, WaveMesh mesh, int evanescentModes) =>
        [new(problem, mesh, Part.LeftEnd, evanescentModes), new(problem, mesh, Part.RightEnd, evanescentModes)];

    /// <summary>ψ₀ = cosh k(y + h)/cosh kh, or ψₙ = cos kₙ(y + h).</summary>
    public double Shape(int mode, double y) => mode == 0 ? Hyperbolic(y, 1) : Math.Cos(wavenumbers[mode] * (y + depth));

    /// <summary>∫ψₙ² dy over the depth.</summary>
    public double Norm(int mode) => wavenumbers[mode] is var k && mode == 0
        ? (depth / Math.Pow(Math.Cosh(k * depth), 2) + Math.Tanh(k * depth) / k) / 2
        : depth / 2 + Math.Sin(2 * k * depth) / (4 * k);

    /// <summary>∫ψₙ dy over an element.</summary>
    public double Integral(int mode, Segment side)
    {
        double Primitive(double y) => mode == 0 ? Hyperbolic(y, -1) : Math.Sin(wavenumbers[mode] * (y + depth));
        return outward * (Primitive(side.To.Y) - Primitive(side.From.Y)) / wavenumbers[mode];
    }

    /// <summary>The outgoing wave's amplitude, with the phase that it would have at x = 0; 0 if it does not travel.</summary>
    /// <param name="modes">The factors of the ψₙ in φ on the cut.</param>
    public Complex Outgoing(Complex[] modes) => Flux > 0 ? (modes[0] - Incident) * Complex.Exp(-Rates[0] * outward * x) : 0;

    /// <summary>φ beyond the cut; null on the near side.</summary>
    public Complex? Beyond(Point point, Complex[] modes)
    {
        double distance = outward * (point.X - x);
        return distance <= 0 ? null : Enumerable.Range(0, modes.Length).Aggregate(
            Incident == 0 ? 0 : -2 * Incident * Complex.Sinh(Rates[0] * distance) * Shape(0, point.Y),
            (sum, mode) => sum + modes[mode] * Complex.Exp(Rates[mode] * distance) * Shape(mode, point.Y));
    }

    // cosh or sinh of k(y + h) over cosh kh, in a form that cannot overflow in deep water.
    private double Hyperbolic(double y, int sign) => (Math.Exp(wavenumbers[0] * y) + sign * Math.Exp(-wavenumbers[0] * (y + 2 * depth)))
        / (1 + Math.Exp(-2 * wavenumbers[0] * depth));
}
