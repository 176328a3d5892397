using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

/// <summary>The inner loops at the width of <typeparamref name="T"/>. This part holds those over vectors.</summary>
internal sealed unsafe partial class Kernels<T> : Kernels
    where T : unmanaged, ILanes<T>
{
    // A loop's tail is the last whole vector, which overlaps the one before. An update computes it first and stores it last;
    // a sum masks the lanes that it has already counted.
    private static ReadOnlySpan<double> TailMasks => [0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1];

    [MethodImpl(Compile.Hot)]
    public override double Dot(ReadOnlySpan<double> x, ReadOnlySpan<double> y)
    {
        Shape.Require(x.Length == y.Length);
        nint length = x.Length, i = 0;
        if (length < T.Count)
        {
            double sum = 0;
            for (int k = 0; k < x.Length; k++)
            {
                sum = double.MultiplyAddEstimate(x[k], y[k], sum);
            }
            return sum;
        }
        fixed (double* left = x, right = y)
        {
            // Four sums hide the latency of the multiply-add.
            T sum0 = default, sum1 = default, sum2 = default;
            T sum3 = TailMask(length) & (At(left + length - T.Count) * At(right + length - T.Count));
            for (; i <= length - 4 * T.Count; i += 4 * T.Count)
            {
                T.Accumulate(ref sum0, At(left + i), At(right + i));
                T.Accumulate(ref sum1, At(left + i + T.Count), At(right + i + T.Count));
                T.Accumulate(ref sum2, At(left + i + 2 * T.Count), At(right + i + 2 * T.Count));
                T.Accumulate(ref sum3, At(left + i + 3 * T.Count), At(right + i + 3 * T.Count));
            }
            for (; i <= length - T.Count; i += T.Count)
            {
                T.Accumulate(ref sum0, At(left + i), At(right + i));
            }
            return T.Sum(sum0 + sum1 + (sum2 + sum3));
        }
    }

    [MethodImpl(Compile.Hot)]
    public override void Axpy(double factor, ReadOnlySpan<double> x, Span<double> y)
    {
        Shape.Require(x.Length == y.Length);
        if (x.Length < T.Count)
        {
            for (int i = 0; i < x.Length; i++)
            {
                y[i] = double.MultiplyAddEstimate(factor, x[i], y[i]);
            }
            return;
        }
        fixed (double* source = x, target = y)
        {
            nint last = x.Length - T.Count;
            T wide = factor, tail = T.Fma(wide, At(source + last), At(target + last));
            for (nint i = 0; i < last; i += T.Count)
            {
                Put(target + i, T.Fma(wide, At(source + i), At(target + i)));
            }
            Put(target + last, tail);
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
    public override void Swap(Span<double> x, Span<double> y)
    {
        Shape.Require(x.Length == y.Length);
        int i = 0;
        for (; i <= x.Length - T.Count; i += T.Count)
        {
            T first = T.Load(in x[i]);
            T.Store(T.Load(in y[i]), ref x[i]);
            T.Store(first, ref y[i]);
        }
        for (; i < x.Length; i++)
        {
            (x[i], y[i]) = (y[i], x[i]);
        }
    }

    [MethodImpl(Compile.Hot)]
    public override void Divide(Span<double> x, double divisor)
    {
        int i = 0;
        for (T wide = divisor; i <= x.Length - T.Count; i += T.Count)
        {
            T.Store(T.Load(in x[i]) / wide, ref x[i]);
        }
        for (; i < x.Length; i++)
        {
            x[i] /= divisor;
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

    [MethodImpl(Compile.Hot)]
    public override int IndexOfLargestMagnitude(ReadOnlySpan<double> x)
    {
        double largest = LargestMagnitude(x);
        int i = 0;
        for (T wide = largest; i <= x.Length - T.Count && T.All(T.LessThan(T.Abs(T.Load(in x[i])), wide));)
        {
            i += T.Count;
        }
        while (i < x.Length && Math.Abs(x[i]) < largest)
        {
            i++;
        }
        return i;
    }

    [MethodImpl(Compile.Inline)]
    private static T At(double* source) => *(T*)source;

    [MethodImpl(Compile.Inline)]
    private static void Put(double* target, T value) => *(T*)target = value;

    /// <summary>The lanes of the last whole vector that lie past the last multiple of the width.</summary>
    [MethodImpl(Compile.Inline)]
    private static T TailMask(nint length) => T.Equal(T.Load(in TailMasks[8 - T.Count + (int)(length & (T.Count - 1))]), 1);
}
