using System.Numerics;
using System.Runtime.CompilerServices;
using Sweep.Core.Problems.Sloshing;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Sloshing;

/// <summary>
/// The equations of motion. A state is the coefficients of the area a(s), then those of the surface potential p(s), then the
/// work done so far. The properties describe the state last given to <see cref="Rates"/>.
/// </summary>
internal sealed class SloshingFlow
{
    private readonly SloshingProblem problem;
    private readonly PotentialFit fit;
    private readonly int modes;

    // At the surface nodes: φ, ψ, dp/ds, da/dt, φ_t at a fixed point, and dp/dt along a spine.
    private readonly double[] potential, stream, potentialSlope, flux, fixedRate, spineRate;
    private readonly double[] coefficients, rateCoefficients;
    private double forcing;
    private bool rateFitted;

    public SloshingFlow(SloshingProblem problem, SloshingSettings settings, Workspace workspace)
    {
        (this.problem, modes) = (problem, settings.MostModes + 1);
        Surface = new LiquidSurface(problem.Tank, settings.MostModes, settings.SurfaceNodes, workspace);
        fit = new PotentialFit(problem, settings, Surface, workspace);
        double[] AtNodes() => new double[settings.SurfaceNodes];
        (potential, stream, potentialSlope) = (AtNodes(), AtNodes(), AtNodes());
        (flux, fixedRate, spineRate) = (AtNodes(), AtNodes(), AtNodes());
        (coefficients, rateCoefficients) = (new double[fit.Unknowns], new double[fit.Unknowns]);
    }

    public LiquidSurface Surface { get; }

    public int Unknowns => fit.Unknowns;

    /// <summary>Kinetic and potential energy, per unit density and breadth.</summary>
    public double Energy { get; private set; }

    public (double Misfit, double Size) Residual => fit.Residual(potential, coefficients);

    public double[] InitialState()
    {
        double[] state = new double[2 * modes + 1];
        Surface.Fit(problem.InitialElevation, state.AsSpan(0, modes));
        return state;
    }

    /// <summary>Levels the surface, for <see cref="AreaRates"/> of small waves.</summary>
    public void Level()
    {
        Surface.Place(new double[modes]);
        fit.Factor(Surface);
    }

    [MethodImpl(Compile.Hot)]
    public void Rates(double time, ReadOnlySpan<double> state, Span<double> rates)
    {
        ReadOnlySpan<double> p = state.Slice(modes, modes);
        Span<double> areaRates = rates[..modes], potentialRates = rates.Slice(modes, modes);
        Surface.Place(state[..modes]);
        fit.Factor(Surface);
        AreaRates(p, areaRates);
        Surface.Values(areaRates, flux);
        Surface.Slopes(p, potentialSlope);
        (forcing, rateFitted) = (problem.Forcing(time), false);

        double momentum = 0;
        for (int i = 0; i < flux.Length; i++)
        {
            // Along the surface df/ds = f′ dZ/ds, and dψ/ds = -da/dt.
            Complex point = Surface.Points[i], slope = new Complex(potentialSlope[i], -flux[i]) / Surface.Tangents[i];
            fixedRate[i] = Bernoulli(point, potential[i], slope);
            double rise = flux[i] / Surface.Spread(point.Imaginary);
            spineRate[i] = fixedRate[i] + rise * (Surface.Lean(i) * slope.Real - slope.Imaginary);
            momentum += Surface.Weights[i] * (point.Real - problem.Tank.Centre.Real) * flux[i];
        }

        Surface.Project(spineRate, potentialRates);

        // The constant in the potential moves nothing.
        potentialRates[0] = 0;
        double kinetic = Vectors.Dot(p, areaRates) / 2;
        Energy = kinetic + problem.Gravity * Surface.Moment;
        rates[^1] = forcing * momentum - 2 * problem.Damping * kinetic;
    }

    /// <summary>da_j/dt = ⟨ψ dL_j/ds⟩, by parts from da/dt = -dψ/ds, since ψ = 0 at both walls.</summary>
    public void AreaRates(ReadOnlySpan<double> p, Span<double> areaRates)
    {
        Surface.Values(p, potential);
        fit.Solve(potential, coefficients);
        fit.StreamFunction(coefficients, stream);
        Surface.ProjectOnSlopes(stream, areaRates);
    }

    /// <summary>The velocity, as vx + i vy, and the gauge pressure at a point of the liquid.</summary>
    public (Complex Velocity, double Pressure) Inside(Complex point)
    {
        // φ_t is harmonic and meets the same wall condition as φ, so it is a second fit with the same matrix.
        if (!rateFitted)
        {
            fit.Solve(fixedRate, rateCoefficients);
            rateFitted = true;
        }

        (Complex value, Complex slope) = fit.Evaluate(coefficients, point);
        double rate = fit.Evaluate(rateCoefficients, point).Value.Real;
        return (Complex.Conjugate(slope), problem.Density * (Bernoulli(point, value.Real, slope) - rate));
    }

    /// <summary>φ_t + pressure/density. Measuring x from the centre keeps digits in a tank far from the origin.</summary>
    [MethodImpl(Compile.Inline)]
    private double Bernoulli(Complex point, double phi, Complex slope) =>
        -(slope.Real * slope.Real + slope.Imaginary * slope.Imaginary) / 2 - problem.Gravity * point.Imaginary
        + forcing * (point.Real - problem.Tank.Centre.Real) - problem.Damping * phi;
}
