using System.Runtime.CompilerServices;
using Sweep.Core.Geometry;
using Sweep.Numerics;

namespace Sweep.Core.Methods.NullField;

/// <summary>
/// A harmonic function on one side of a circle of radius a: c₀ + λ ln(ρ/a) + Σ qⁿ (aₙ cos nφ + bₙ sin nφ), where (ρ, φ) are
/// polar coordinates about its centre, and q is ρ/a inside and a/ρ outside. Only ratios are raised to powers, so none overflows.
/// </summary>
/// <param name="Centre">The circle's centre.</param>
/// <param name="Radius">Its radius.</param>
/// <param name="Inside">The side on which the series holds.</param>
/// <param name="Coefficients">c₀, a₁, b₁, a₂, b₂...</param>
/// <param name="Logarithm">λ, which is 0 inside.</param>
internal sealed record CircleSeries(Point Centre, double Radius, bool Inside, double[] Coefficients, double Logarithm = 0)
{
    /// <summary>The highest n whose term is not zero. Given data often have only the first.</summary>
    private int Order => (Coefficients.AsSpan().LastIndexOfAnyExcept(0) + 1) / 2;

    /// <summary>
    /// Adds the function to the first column of <paramref name="sums"/>, and its gradient to the next two, if any.
    /// </summary>
    /// <param name="points">The columns x and y.</param>
    /// <param name="sums">A row for each point.</param>
    public void AddTo(Matrix points, Matrix sums) => Lanes.Run(points.Rows, new Sum(this, Order, points, sums));

    /// <summary>Writes each term of the series, coefficient included, in a column of its own.</summary>
    public void WriteTerms(Matrix points, Matrix terms) => Lanes.Run(points.Rows, new Terms(this, points, terms));

    /// <summary>Z = q exp(iφ), whose powers are the modes, and the part c₀ + λ ln(ρ/a).</summary>
    [MethodImpl(Compile.Inline)]
    public void Locate<T>(LaneCursor<T> at, Matrix points, out T real, out T imaginary, out T mean)
        where T : unmanaged, ILanes<T>
    {
        real = (at.Load(points.Column(0)) - Centre.X) * (1 / Radius);
        imaginary = (at.Load(points.Column(1)) - Centre.Y) * (1 / Radius);
        mean = Coefficients[0];
        if (!Inside)
        {
            T inverse = 1 / (real * real + imaginary * imaginary);
            real *= inverse;
            imaginary *= inverse;
            if (Logarithm != 0)
            {
                mean -= Logarithm / 2 * Elementary.Log(inverse);
            }
        }
    }

    private readonly struct Terms(CircleSeries series, Matrix points, Matrix terms) : ILaneKernel
    {
        // Smaller powers add nothing, and their products would be subnormal numbers, which slow the factorisation.
        private const double Negligible = 1e-40;

        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            series.Locate(at, points, out T x, out T y, out T mean);
            at.Store(terms.Column(0), mean);
            double[] coefficients = series.Coefficients;
            T real = x, imaginary = y;
            for (int mode = 1; mode < coefficients.Length; mode += 2)
            {
                at.Store(terms.Column(mode), real * coefficients[mode]);
                at.Store(terms.Column(mode + 1), imaginary * coefficients[mode + 1]);
                T matters = T.LessThan(Negligible, T.Abs(real) + T.Abs(imaginary));
                T next = T.Fma(real, x, -(imaginary * y));
                imaginary = T.Fma(real, y, imaginary * x) & matters;
                real = next & matters;
            }
        }
    }

    private readonly struct Sum(CircleSeries series, int order, Matrix points, Matrix sums) : ILaneKernel
    {
        // The function is Re f, with f(Z) = Σ (aₙ - i bₙ) Zⁿ.
        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            series.Locate(at, points, out T x, out T y, out T mean);
            Quotient(x, y, differentiate: false, out T real, out T imaginary);
            at.Store(sums.Column(0), at.Load(sums.Column(0)) + mean + real * x - imaginary * y);
            if (sums.Columns > 1)
            {
                Quotient(x, y, differentiate: true, out T slopeReal, out T slopeImaginary);

                // a (u_x + i u_y) is the conjugate of f′ inside, and (λ - Z f′) Z outside.
                T alongX = slopeReal, alongY = -slopeImaginary;
                if (!series.Inside)
                {
                    real = series.Logarithm - (slopeReal * x - slopeImaginary * y);
                    imaginary = -(slopeReal * y + slopeImaginary * x);
                    alongX = real * x - imaginary * y;
                    alongY = real * y + imaginary * x;
                }

                at.Store(sums.Column(1), T.Fma(alongX, 1 / series.Radius, at.Load(sums.Column(1))));
                at.Store(sums.Column(2), T.Fma(alongY, 1 / series.Radius, at.Load(sums.Column(2))));
            }
        }

        // f(Z)/Z or f′(Z), by Horner's rule in Z² on the odd and the even n. Each step waits for the last, and two chains overlap.
        [MethodImpl(Compile.Inline)]
        private void Quotient<T>(T x, T y, bool differentiate, out T real, out T imaginary)
            where T : unmanaged, ILanes<T>
        {
            double[] c = series.Coefficients;
            T across = T.Fma(x, x, -(y * y)), up = 2 * x * y, down = -up, oddReal = 0, oddImaginary = 0, evenReal = 0, evenImaginary = 0;
            int n = order;
            if (n % 2 == 1)
            {
                double last = differentiate ? n : 1;
                (oddReal, oddImaginary) = (last * c[2 * n - 1], -last * c[2 * n]);
                n--;
            }

            for (double even = differentiate ? n : 1, step = differentiate ? 1 : 0; n > 0; n -= 2, even -= 2 * step)
            {
                T next = T.Fma(evenReal, across, T.Fma(evenImaginary, down, even * c[2 * n - 1]));
                evenImaginary = T.Fma(evenReal, up, T.Fma(evenImaginary, across, -even * c[2 * n]));
                evenReal = next;
                next = T.Fma(oddReal, across, T.Fma(oddImaginary, down, (even - step) * c[2 * n - 3]));
                oddImaginary = T.Fma(oddReal, up, T.Fma(oddImaginary, across, (step - even) * c[2 * n - 2]));
                oddReal = next;
            }

            real = oddReal + T.Fma(evenReal, x, -(evenImaginary * y));
            imaginary = oddImaginary + T.Fma(evenReal, y, evenImaginary * x);
        }
    }
}
