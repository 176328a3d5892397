using System.Numerics;
using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

// The loops of a complex factorisation that real loops would do in four passes.
internal sealed unsafe partial class Kernels<T>
{
    [MethodImpl(Compile.Hot)]
    public override double SumOfModuli(ComplexVector x)
    {
        T wide = default;
        int i = 0;
        for (; i <= x.Length - T.Count; i += T.Count)
        {
            T real = T.Load(in x.Real[i]), imaginary = T.Load(in x.Imaginary[i]);
            wide += T.Sqrt(T.Fma(real, real, imaginary * imaginary));
        }
        double sum = T.Sum(wide);
        if (sum is not (> 1e-140 and < double.PositiveInfinity))
        {
            // The squares may have left the range of doubles.
            (sum, i) = (0, 0);
        }
        for (; i < x.Length; i++)
        {
            sum += double.Hypot(x.Real[i], x.Imaginary[i]);
        }
        return sum;
    }

    [MethodImpl(Compile.Hot)]
    public override void Scale(Complex factor, ComplexVector x)
    {
        int i = 0;
        for (T a = factor.Real, b = factor.Imaginary; i <= x.Length - T.Count; i += T.Count)
        {
            T real = T.Load(in x.Real[i]), imaginary = T.Load(in x.Imaginary[i]);
            T.Store(T.Fma(a, real, -(b * imaginary)), ref x.Real[i]);
            T.Store(T.Fma(a, imaginary, b * real), ref x.Imaginary[i]);
        }
        for (; i < x.Length; i++)
        {
            x[i] *= factor;
        }
    }

    [MethodImpl(Compile.Hot)]
    public override void SubtractProduct(in ComplexMatrix matrix, ComplexVector vector, ComplexVector result, Span<double> sizes)
    {
        Shape.Require(vector.Length == matrix.Columns && result.Length == matrix.Rows && sizes.Length == matrix.Rows);
        nint realStride = matrix.Real.Stride, imaginaryStride = matrix.Imaginary.Stride, count = vector.Length;
        int i = 0;
        fixed (double* a = matrix.Real, b = matrix.Imaginary, x = vector.Real, y = vector.Imaginary)
        {
            for (; i <= result.Length - T.Count; i += T.Count)
            {
                T ax = default, ay = default, bx = default, by = default;
                for (nint k = 0; k < count; k++)
                {
                    T first = At(a + k * realStride + i), second = At(b + k * imaginaryStride + i), p = x[k], q = y[k];
                    T.Accumulate(ref ax, first, p);
                    T.Accumulate(ref ay, first, q);
                    T.Accumulate(ref bx, second, p);
                    T.Accumulate(ref by, second, q);
                }
                T real = T.Load(in result.Real[i]) - (ax - by), imaginary = T.Load(in result.Imaginary[i]) - (ay + bx);
                T.Store(real, ref result.Real[i]);
                T.Store(imaginary, ref result.Imaginary[i]);
                T.Store(T.Abs(real) + T.Abs(imaginary), ref sizes[i]);
            }
            for (; i < result.Length; i++)
            {
                double real = result.Real[i], imaginary = result.Imaginary[i];
                for (nint k = 0; k < count; k++)
                {
                    double first = a[k * realStride + i], second = b[k * imaginaryStride + i];
                    real -= first * x[k] - second * y[k];
                    imaginary -= first * y[k] + second * x[k];
                }
                (result.Real[i], result.Imaginary[i], sizes[i]) = (real, imaginary, Math.Abs(real) + Math.Abs(imaginary));
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    [SkipLocalsInit]
    public override void SolveSmallUnitLower(in ComplexMatrix lower, in ComplexMatrix rightSides)
    {
        int size = lower.Rows, half = 2 * T.Count, width = 2 * half;
        Shape.Require(size <= SmallTriangle && lower.Columns == size && rightSides.Rows == size);
        nint realStride = rightSides.Real.Stride, imaginaryStride = rightSides.Imaginary.Stride;
        nint aStride = lower.Real.Stride, bStride = lower.Imaginary.Stride;

        // As in the real solve, each lane takes one right side. A row of the copy holds real parts, then imaginary ones.
        double* solved = stackalloc double[SmallTriangle * 4 * T.Count];
        fixed (double* a = lower.Real, b = lower.Imaginary, real = rightSides.Real, imaginary = rightSides.Imaginary)
        {
            for (int start = 0; start < rightSides.Columns; start += half)
            {
                int count = Math.Min(half, rightSides.Columns - start);
                if (count < half)
                {
                    new Span<double>(solved, size * width).Clear();
                }
                Transpose(real + start * realStride, realStride, size, count, solved, width);
                Transpose(imaginary + start * imaginaryStride, imaginaryStride, size, count, solved + half, width);
                for (int i = 1; i < size; i++)
                {
                    double* row = solved + i * width, first = a + i, second = b + i;
                    T a0 = default, a1 = default, a2 = default, a3 = default, b0 = default, b1 = default, b2 = default, b3 = default;
                    for (double* known = solved; known < row; known += width, first += aStride, second += bStride)
                    {
                        T p = *first, q = *second;
                        T x0 = At(known), x1 = At(known + T.Count), y0 = At(known + half), y1 = At(known + half + T.Count);
                        T.Accumulate(ref a0, p, x0);
                        T.Accumulate(ref a1, p, x1);
                        T.Accumulate(ref a2, p, y0);
                        T.Accumulate(ref a3, p, y1);
                        T.Accumulate(ref b0, q, x0);
                        T.Accumulate(ref b1, q, x1);
                        T.Accumulate(ref b2, q, y0);
                        T.Accumulate(ref b3, q, y1);
                    }
                    Put(row, At(row) - (a0 - b2));
                    Put(row + T.Count, At(row + T.Count) - (a1 - b3));
                    Put(row + half, At(row + half) - (a2 + b0));
                    Put(row + half + T.Count, At(row + half + T.Count) - (a3 + b1));
                }
                Transpose(solved, width, count, size, real + start * realStride, realStride);
                Transpose(solved + half, width, count, size, imaginary + start * imaginaryStride, imaginaryStride);
            }
        }
    }
}
