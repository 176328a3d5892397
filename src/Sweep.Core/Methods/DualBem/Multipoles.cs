using System.Runtime.CompilerServices;
using Sweep.Numerics;

namespace Sweep.Core.Methods.DualBem;

/// <summary>
/// An element's integrals as series in Wⱼ = Kⱼ(λρ) (ζ/ρ)ʲ about its middle, by the addition theorem: U takes the even terms and T the
/// odd. Each Wⱼ is scaled by zʲ, z = λa/2, and its factor by the inverse. Then nothing overflows, and z = 0 gives the logarithm's series.
/// </summary>
internal sealed class Multipoles
{
    /// <summary>The series serve beyond this many half-lengths a. They converge from 1, but too slowly. The excess settles ties.</summary>
    public const double Reach = 3 + 1e-6;

    private readonly ElementKernel kernel;
    private readonly double half, zSquared;
    private readonly double[] factors;

    public Multipoles(ElementKernel kernel, double half, int order)
    {
        (this.kernel, this.half, zSquared) = (kernel, half, Math.Pow(kernel.Lateral * half / 2, 2));
        factors = new double[2 * order + 2];

        // The moments Rₘ = Σ (-1)ⁿ I₂ₘ₊₂ₙ₊₁(λa)/λ, summed from the small end.
        double next = 0;
        for (int m = order + 10; m >= 0; m--)
        {
            double moment = half / 2 * ScaledI(2 * m + 1) - zSquared * next;
            if (m <= order)
            {
                (factors[2 * m], factors[2 * m + 1]) = ((m == 0 ? -4 : -8) * moment, -8 / half * (moment - zSquared * next));
            }

            next = moment;
        }
    }

    /// <summary>The integrals at ζ = ξ + iη, with slopes along w, by ∂Wⱼ/∂w = -λ(w Wⱼ₋₁ + w̄ Wⱼ₊₁)/2.</summary>
    [MethodImpl(Compile.Hot)]
    public Integrals<T> Sum<T>(in T xi, in T eta, in T along, in T across)
        where T : unmanaged, ILanes<T>
    {
        T rho = T.Max(T.Sqrt(xi * xi + eta * eta), half), inverse = 1 / rho, cosine = xi * inverse, sine = eta * inverse;
        var start = kernel.At(rho);
        T size = -start.Zero, nextSize = start.One * (half / 2), turnX = cosine, turnY = sine;
        T real = size, imaginary = 0, lastReal = nextSize * cosine, lastImaginary = -nextSize * sine;
        Integrals<T> sums = default;
        for (int j = 0; j < factors.Length; j++)
        {
            T nextReal = nextSize * turnX, nextImaginary = nextSize * turnY;
            if (j % 2 == 0)
            {
                sums.Single += real * factors[j];
                sums.SingleSlope -= (along * (lastReal + nextReal) + across * (nextImaginary - lastImaginary)) * (factors[j] / half);
            }
            else
            {
                sums.Double += imaginary * factors[j];
                sums.DoubleSlope -= (along * (lastImaginary + nextImaginary) + across * (lastReal - nextReal)) * (factors[j] / half);
            }

            (lastReal, lastImaginary, real, imaginary) = (real * zSquared, imaginary * zSquared, nextReal, nextImaginary);
            (size, nextSize) = (nextSize, size * zSquared + nextSize * inverse * ((j + 1) * half));
            (turnX, turnY) = (turnX * cosine - turnY * sine, turnX * sine + turnY * cosine);
        }

        return sums;
    }

    // Iₙ(2z)/zⁿ.
    private double ScaledI(int order)
    {
        double term = 1, sum = 0;
        for (int k = 2; k <= order; k++)
        {
            term /= k;
        }

        for (int k = 1; term > 1e-17 * sum; k++)
        {
            (sum, term) = (sum + term, term * zSquared / (k * (k + order)));
        }

        return sum;
    }
}
