using Sweep.Numerics;

namespace Sweep.Core.Problems.WaterWaves;

/// <summary>
/// A linear wave of unit amplitude from the left: Δφ = λ²φ in the water, ∂φ/∂n = νφ on the surface, and ∂φ/∂n = 0 on solids. The
/// incident potential is exp(iκx) cosh k(y + h)/cosh kh, with κ = k cos θ and the time factor exp(-iσt).
/// </summary>
/// <param name="Channel">The water.</param>
/// <param name="Wavenumber">k, at the left.</param>
/// <param name="Angle">θ in degrees, from the x axis.</param>
internal sealed record WaveProblem(Channel Channel, double Wavenumber, double Angle = 0)
{
    /// <summary>ν = σ²/g.</summary>
    public double SurfaceFactor => Wavenumber * Math.Tanh(Wavenumber * Channel.LeftDepth);

    /// <summary>λ = k sin θ, the wavenumber along the structures.</summary>
    public double Lateral => Wavenumber * double.SinPi(Angle / 180);

    /// <summary>The shorter of the wavelengths at the two ends.</summary>
    public double Wavelength => Math.Tau / Math.Max(Wavenumber, WavenumberOf(SurfaceFactor, Channel.RightDepth));

    /// <summary>The root of k tanh kh = ν.</summary>
    public static double WavenumberOf(double surfaceFactor, double depth)
    {
        double target = surfaceFactor * depth, least = Math.Max(target, Math.Sqrt(target));
        return Bisection.Root(x => x * Math.Tanh(x) - target, least, 2 * least) / depth;
    }

    /// <summary>The root of k tan kh = -ν between (n - ½)π/h and nπ/h.</summary>
    public double EvanescentWavenumber(int mode, double depth)
    {
        double target = SurfaceFactor * depth, top = mode * Math.PI;
        return Bisection.Root(x => x - top + Math.Atan(target / x), top - Math.PI / 2, top) / depth;
    }
}
