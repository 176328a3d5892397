using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>The inner loops at the width of <typeparamref name="T"/>. This part holds those over vectors.</summary>
internal sealed unsafe partial class Kernels<T> : Kernels
    where T : unmanaged, ILanes<T>
{
    [MethodImpl(Compile.Hot)]
    public override double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        Shape.Require(x.Length == y.Length);
        fixed (double* left = x, right = y)
        {
            return Dot(left, right, x.Length);
        }
    }

    [MethodImpl(Compile.Hot)]
    public override void Axpy(double factor, ReadOnlySpan<double> x, Span<double> y)
    {
        Shape.Require(x.Length == y.Length);
        fixed (double* source = x, target = y)
        {
            Axpy(factor, source, target, x.Length);
        }
    }

    [MethodImpl(Compile.Hot)]
    public override void Scale(double factor, Span<double> x)
    {
        int i = 0;
        for (T wide = factor; i <= x.Length - T.Count; i += T.Count)
        {
            T.Store(T.Load(in x[i]) * wide, ref x[i]);
        }
        for (; i < x.Length; i++)
        {
            x[i] *= factor;
        }
    }

    [MethodImpl(Compile.Hot)]
    public override double SumOfMagnitudes(ReadOnlySpan<double> x)
    {
        T first = default, second = default;
        int i = 0;
        for (; i <= x.Length - 2 * T.Count; i += 2 * T.Count)
        {
            first += T.Abs(T.Load(in x[i]));
            second += T.Abs(T.Load(in x[i + T.Count]));
        }
        double sum = T.Sum(first + second);
        for (; i < x.Length; i++)
        {
            sum += Math.Abs(x[i]);
        }
        return sum;
    }

    [MethodImpl(Compile.Hot)]
    public override double LargestMagnitude(ReadOnlySpan<double> x)
    {
        // The processor's maximum may drop a NaN, so a sum runs beside it to keep one.
        T wide = default, sum = default;
        int i = 0;
        for (; i <= x.Length - T.Count; i += T.Count)
        {
            T magnitude = T.Abs(T.Load(in x[i]));
            wide = T.Max(wide, magnitude);
            sum += magnitude;
        }
        T lanes = wide;
        double largest = 0, total = T.Sum(sum);
        for (int lane = 0; lane < T.Count; lane++)
        {
            largest = double.MaxNative(largest, ((double*)&lanes)[lane]);
        }
        for (; i < x.Length; i++)
        {
            largest = double.MaxNative(largest, Math.Abs(x[i]));
            total += Math.Abs(x[i]);
        }
        return double.IsNaN(total) ? total : largest;
    }

    [MethodImpl(Compile.Inline)]
    private static double Dot(double* x, double* y, nint length)
    {
        // Four sums hide the latency of the multiply-add.
        T sum0 = default, sum1 = default, sum2 = default, sum3 = default;
        nint i = 0;
        for (; i <= length - 4 * T.Count; i += 4 * T.Count)
        {
            sum0 = T.Fma(*(T*)(x + i), *(T*)(y + i), sum0);
            sum1 = T.Fma(((T*)(x + i))[1], ((T*)(y + i))[1], sum1);
            sum2 = T.Fma(((T*)(x + i))[2], ((T*)(y + i))[2], sum2);
            sum3 = T.Fma(((T*)(x + i))[3], ((T*)(y + i))[3], sum3);
        }
        for (; i <= length - T.Count; i += T.Count)
        {
            sum0 = T.Fma(*(T*)(x + i), *(T*)(y + i), sum0);
        }
        double tail = 0;
        for (; i < length; i++)
        {
            tail = double.MultiplyAddEstimate(x[i], y[i], tail);
        }
        return T.Sum(sum0 + sum1 + (sum2 + sum3)) + tail;
    }

    [MethodImpl(Compile.Inline)]
    private static void Axpy(double factor, double* x, double* y, nint length)
    {
        nint i = 0;
        for (T wide = factor; i <= length - T.Count; i += T.Count)
        {
            *(T*)(y + i) = T.Fma(wide, *(T*)(x + i), *(T*)(y + i));
        }
        for (; i < length; i++)
        {
            y[i] = double.MultiplyAddEstimate(factor, x[i], y[i]);
        }
    }
}
