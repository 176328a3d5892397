using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Core.Problems.WaterWaves;
using Sweep.Numerics;

namespace Sweep.Core.Methods.DualBem;

/// <summary>Integrals over an element of the kernel U and of T = ∂U/∂n, and their derivatives L and M at the field point.</summary>
internal struct Integrals<T>
    where T : unmanaged, ILanes<T>
{
    public T Single, Double, SingleSlope, DoubleSlope;
}

/// <summary>The kernel U = -K₀(λr), or ln(r/D) if λ = 0, integrated over straight elements.</summary>
/// <param name="Lateral">λ.</param>
/// <param name="Scale">D, which keeps the logarithm away from its degenerate scale.</param>
/// <param name="Order">The last term of the <see cref="Multipoles"/> that stand in for distant elements; null for none.</param>
internal sealed record ElementKernel(double Lateral, double Scale, int? Order)
{
    private static readonly GaussLegendre Gauss = GaussLegendre.Rule(4);

    /// <summary>Writes U and T at each point whose direction is zero, and at the others L and M along that direction.</summary>
    /// <param name="element">The element. On it, T has its principal value, 0.</param>
    /// <param name="points">The field points.</param>
    /// <param name="directions">A vector for each point; null if all are zero.</param>
    /// <param name="singles">Receives U or L.</param>
    /// <param name="doubles">Receives T or M.</param>
    public void Integrate(Element element, PointSet points, PointSet? directions, Span<double> singles, Span<double> doubles) =>
        Lanes.Run(points.Count, new Column(this, element, points, directions, singles, doubles));

    /// <summary>U and dU/dr.</summary>
    [MethodImpl(Compile.Inline)]
    public Orders<T> At<T>(in T r)
        where T : unmanaged, ILanes<T>
    {
        if (Lateral == 0)
        {
            return new(Elementary.LogOfPositive(r * (1 / Scale)), 1 / r);
        }

        Bessel.K(r * Lateral, out Orders<T> k);
        return new(-k.Zero, k.One * Lateral);
    }

    /// <summary>U at an element's own middle: the series of K₀, integrated term by term.</summary>
    private double AtOwnNode(double half)
    {
        if (Lateral == 0)
        {
            return 2 * half * (Math.Log(half / Scale) - 1);
        }

        double z = Lateral * half / 2, sum = 0, power = 1, harmonic = -BesselSeries.EulerGamma - Math.Log(z);
        for (int n = 0; power > 1e-18; n++, power *= z * z / (n * n), harmonic += 1.0 / n)
        {
            sum += power * (harmonic + 1.0 / (2 * n + 1)) / (2 * n + 1);
        }

        return -2 * half * sum;
    }

    private readonly ref struct Column(
        ElementKernel kernel, Element element, PointSet points, PointSet? directions, Span<double> singles, Span<double> doubles)
        : ILaneKernel
    {
        private readonly ReadOnlySpan<double> x = points.X.Span, y = points.Y.Span;
        private readonly ReadOnlySpan<double> alongX = directions is null ? [] : directions.X.Span;
        private readonly ReadOnlySpan<double> alongY = directions is null ? [] : directions.Y.Span;
        private readonly Span<double> singles = singles, doubles = doubles;
        private readonly Point middle = element.Middle, tangent = element.Tangent;
        private readonly double half = element.Length / 2, own = kernel.AtOwnNode(element.Length / 2);
        private readonly double rounding = 1e-12 * element.Length + 2e-15 * element.Middle.Length;
        private readonly Multipoles? series = kernel.Order is { } order ? new(kernel, element.Length / 2, order) : null;

        [MethodImpl(Compile.Hot)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            // The point ξ + iη and the direction w, along the element's tangent and normal.
            T dx = at.Load(x) - middle.X, dy = at.Load(y) - middle.Y;
            T xi = dx * tangent.X + dy * tangent.Y, eta = dx * tangent.Y - dy * tangent.X;
            T nx = alongX.IsEmpty ? 0 : at.Load(alongX), ny = alongX.IsEmpty ? 0 : at.Load(alongY);
            T along = nx * tangent.X + ny * tangent.Y, across = nx * tangent.Y - ny * tangent.X;
            T plain = T.Equal(T.Abs(nx) + T.Abs(ny), 0), far = T.LessThan(Multipoles.Reach * half, T.Sqrt(xi * xi + eta * eta));
            T single = 0, dipole = 0;
            if (series is null || !T.All(far))
            {
                var direct = Direct(xi, eta, along, across, !T.All(plain));
                (single, dipole) = (T.Select(plain, direct.Single, direct.SingleSlope), T.Select(plain, direct.Double, direct.DoubleSlope));
            }

            if (series is not null)
            {
                var distant = series.Sum(xi, eta, along, across);
                single = T.Select(far, T.Select(plain, distant.Single, distant.SingleSlope), single);
                dipole = T.Select(far, T.Select(plain, distant.Double, distant.DoubleSlope), dipole);
            }

            at.Store(singles, single);
            at.Store(doubles, dipole);
        }

        // The logarithm is integrated exactly, and what K₀ adds to it by Gauss's rule. L and M need only the element's ends.
        [MethodImpl(Compile.Hot)]
        private Integrals<T> Direct<T>(in T xi, in T eta, in T along, in T across, bool withSlopes)
            where T : unmanaged, ILanes<T>
        {
            T fromA = xi + half, fromB = xi - half, height = eta * eta, overScale = 1 / kernel.Scale;
            T toA = T.Sqrt(T.Fma(fromA, fromA, height)), toB = T.Sqrt(T.Fma(fromB, fromB, height));
            T dipole = Trigonometry.Atan2(eta * (-2 * half), T.Fma(fromA, fromB, height));
            T single = fromA * Elementary.LogOfPositive(toA * overScale) - fromB * Elementary.LogOfPositive(toB * overScale)
                - 2 * half - eta * dipole;
            for (int node = 0; kernel.Lateral > 0 && node < Gauss.Nodes.Length; node++)
            {
                T offset = xi - half * Gauss.Nodes[node], r = T.Max(T.Sqrt(T.Fma(offset, offset, height)), rounding), inverse = 1 / r;
                var value = kernel.At(r);
                single += (value.Zero - Elementary.LogOfPositive(r * overScale)) * (half * Gauss.Weights[node]);
                dipole -= eta * inverse * (value.One - inverse) * (half * Gauss.Weights[node]);
            }

            T isOn = T.LessThan(T.Abs(eta), rounding) & T.LessThan(T.Abs(xi), half);
            var result = new Integrals<T>
            {
                Single = T.Select(isOn & T.LessThan(T.Abs(xi), rounding), own, single),
                Double = T.Select(isOn, 0, dipole),
            };
            if (withSlopes)
            {
                Orders<T> a = kernel.At(toA), b = kernel.At(toB);
                T real = b.One * fromB / toB - a.One * fromA / toA, imaginary = eta * (b.One / toB - a.One / toA);
                result.SingleSlope = along * (a.Zero - b.Zero) - across * result.Double;
                result.DoubleSlope = along * imaginary - across * T.Fma(result.Single, kernel.Lateral * kernel.Lateral, real);
            }

            return result;
        }
    }
}
