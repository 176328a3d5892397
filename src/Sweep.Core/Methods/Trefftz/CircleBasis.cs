using System.Runtime.CompilerServices;
using Sweep.Core.Fitting;
using Sweep.Core.Geometry;
using Sweep.Core.Methods.NullField;
using Sweep.Numerics;

namespace Sweep.Core.Methods.Trefftz;

/// <summary>The terms of a series, each with its coefficient, as basis functions. The first is c₀ + λ ln(ρ/a).</summary>
/// <param name="terms">The series.</param>
/// <param name="border">The border that it belongs to.</param>
internal sealed class CircleBasis(CircleSeries terms, Border border) : Basis
{
    private readonly CircleSeries local = terms with { Centre = default };

    public override int Count => terms.Coefficients.Length;

    /// <summary>∮ ∂/∂n of the first function round a hole or body, with n into it. The others have no flux.</summary>
    public double Flux => -Math.Tau * terms.Logarithm;

    /// <summary>
    /// Trefftz's functions: 1 and (ρ/length)ⁿ within the outer boundary, ln ρ and (length/ρ)ⁿ around a hole or body, with cos nφ
    /// and sin nφ.
    /// </summary>
    public static CircleBasis Harmonics(Border border, Point centre, double length, int order)
    {
        bool inside = border.Role == Role.Outer;
        double[] coefficients = [inside ? 1 : Math.Log(length), .. Enumerable.Repeat(1.0, 2 * order)];
        return new(new CircleSeries(centre, length, inside, coefficients, inside ? 0 : 1), border);
    }

    public override void Apply(BoundaryOperator rows, Matrix result, Workspace workspace)
    {
        using var scope = workspace.Scope();
        Lanes.Run(result.Rows, new RowKernel(local, Offsets(rows.Points, workspace), rows, result));
    }

    public override void Accumulate(PointSet points, ReadOnlySpan<double> coefficients, Matrix values, Workspace workspace)
    {
        using var scope = workspace.Scope();
        var products = new double[Count];
        for (int mode = 0; mode < products.Length; mode++)
        {
            products[mode] = terms.Coefficients[mode] * coefficients[mode];
        }

        var sum = local with { Coefficients = products, Logarithm = terms.Logarithm * coefficients[0] };
        sum.AddTo(Offsets(points, workspace), values);
    }

    /// <summary>
    /// The points less the centre. On the series' own circle they come from the normals, since subtracting the centre of a tiny
    /// hole would lose log₁₀(|centre|/radius) digits.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private Matrix Offsets(PointSet points, Workspace workspace)
    {
        Matrix offsets = workspace.NewMatrix(points.Count, 2);
        if (points is Nodes { Count: > 0 } nodes && border.Curve is Circle circle && circle.Centre == terms.Centre
            && circle.DistanceTo(nodes[0]) <= circle.Rounding && circle.DistanceTo(nodes[nodes.Count - 1]) <= circle.Rounding)
        {
            double outward = border.Role == Role.Outer ? circle.Radius : -circle.Radius;
            Vectors.Axpy(outward, nodes.NormalX.Span, offsets.Column(0));
            Vectors.Axpy(outward, nodes.NormalY.Span, offsets.Column(1));
            return offsets;
        }

        offsets.Column(0).Fill(-terms.Centre.X);
        offsets.Column(1).Fill(-terms.Centre.Y);
        Vectors.Axpy(1, points.X.Span, offsets.Column(0));
        Vectors.Axpy(1, points.Y.Span, offsets.Column(1));
        return offsets;
    }

    private readonly struct RowKernel(CircleSeries series, Matrix points, BoundaryOperator rows, Matrix result) : ILaneKernel
    {
        // Smaller powers would make subnormal products, which slow the factorisation.
        private const double Negligible = 1e-100;

        // The operator takes Zⁿ to Zⁿ⁻¹(value·Z + n·dZ). Along d, dZ is d/a inside and -Z²·conj(d)/a outside.
        [MethodImpl(Compile.Inline)]
        public void Run<T>(LaneCursor<T> at)
            where T : unmanaged, ILanes<T>
        {
            series.Locate(at, points, out T x, out T y, out T mean);
            T value = at.Load(rows.Value);
            T dx = at.Load(rows.AlongX) * (1 / series.Radius), dy = at.Load(rows.AlongY) * (1 / series.Radius);
            at.Store(result.Column(0), value * mean + (dx * x + dy * y) * series.Logarithm);
            if (!series.Inside)
            {
                T squareReal = x * x - y * y, squareImaginary = x * y * 2, turned = -(squareReal * dx + squareImaginary * dy);
                dy = squareReal * dy - squareImaginary * dx;
                dx = turned;
            }

            double[] coefficients = series.Coefficients;
            T real = 1, imaginary = 0, factorReal = value * x, factorImaginary = value * y;
            for (int mode = 1; mode < coefficients.Length; mode += 2)
            {
                factorReal += dx;
                factorImaginary += dy;
                at.Store(result.Column(mode), (real * factorReal - imaginary * factorImaginary) * coefficients[mode]);
                at.Store(result.Column(mode + 1), (real * factorImaginary + imaginary * factorReal) * coefficients[mode + 1]);
                T matters = T.LessThan(Negligible, T.Abs(real) + T.Abs(imaginary));
                T next = T.Fma(real, x, -(imaginary * y));
                imaginary = T.Fma(real, y, imaginary * x) & matters;
                real = next & matters;
            }
        }
    }
}
