using System.Runtime.CompilerServices;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Reciprocity;

/// <summary>The fundamental solution of Δ - k², as a function of ρ = kr: -K0(ρ)/2π in the plane, -k exp(-ρ)/(4πρ) in space.</summary>
internal readonly struct DecayKernel(double wavenumber, bool inSpace) : IRadial
{
    public static Basis Sources(PointSet sources, double wavenumber) =>
        new RadialBasis<DecayKernel>(sources, 1 / wavenumber, new DecayKernel(wavenumber, sources.Dimensions == 3));

    [MethodImpl(Compile.Inline)]
    public void At<T>(in T r, out T value, out T slope)
        where T : unmanaged, ILanes<T>
    {
        T inverse = 1 / r;
        if (inSpace)
        {
            value = Elementary.Exp(-r) * inverse * (-wavenumber / (4 * Math.PI));
            slope = -value * inverse * (inverse + 1);
        }
        else
        {
            Bessel.K(r, out Orders<T> k);
            value = k.Zero * (-1 / Math.Tau);
            slope = k.One * inverse * (1 / Math.Tau);
        }
    }
}
