using System.Runtime.CompilerServices;

namespace Sweep.Numerics;

// The loops over narrow panels, which do the part of a factorisation that is no matrix product.
internal sealed unsafe partial class Kernels<T>
{
    [MethodImpl(Compile.Hot)]
    public override void AddProduct(double factor, Matrix matrix, ReadOnlySpan<double> vector, Span<double> result)
    {
        Shape.Require(vector.Length == matrix.Columns && result.Length == matrix.Rows);
        nint stride = matrix.Stride, last = matrix.Rows - T.Count;
        int column = 0;
        fixed (double* a = matrix, y = result)
        {
            // Four columns share each load and store of the result.
            for (; last >= 0 && column <= vector.Length - 4; column += 4)
            {
                T x0 = factor * vector[column], x1 = factor * vector[column + 1];
                T x2 = factor * vector[column + 2], x3 = factor * vector[column + 3];
                double* a0 = a + column * stride, a1 = a0 + stride, a2 = a1 + stride, a3 = a2 + stride;
                T tail = T.Fma(x1, At(a1 + last), T.Fma(x0, At(a0 + last), At(y + last)));
                tail = T.Fma(x3, At(a3 + last), T.Fma(x2, At(a2 + last), tail));
                for (nint i = 0; i < last; i += T.Count)
                {
                    T sum = T.Fma(x1, At(a1 + i), T.Fma(x0, At(a0 + i), At(y + i)));
                    Put(y + i, T.Fma(x3, At(a3 + i), T.Fma(x2, At(a2 + i), sum)));
                }
                Put(y + last, tail);
            }
        }
        for (; column < vector.Length; column++)
        {
            Axpy(factor * vector[column], matrix.Column(column), result);
        }
    }

    [MethodImpl(Compile.Hot)]
    [SkipLocalsInit]
    public override void SolveSmallUnitLower(Matrix lower, Matrix rightSides)
    {
        int size = lower.Rows, batch = 4 * T.Count;
        Shape.Require(size <= SmallTriangle && lower.Columns == size && rightSides.Rows == size);
        nint stride = rightSides.Stride, lowerStride = lower.Stride;

        // Each lane takes one right side, so the substitution runs on a transposed copy.
        double* solved = stackalloc double[SmallTriangle * 4 * T.Count];
        fixed (double* l = lower, b = rightSides)
        {
            for (int start = 0; start < rightSides.Columns; start += batch)
            {
                int count = Math.Min(batch, rightSides.Columns - start);
                if (count < batch)
                {
                    new Span<double>(solved, size * batch).Clear();
                }
                Transpose(b + start * stride, stride, size, count, solved, batch);
                for (int i = 1; i < size; i++)
                {
                    double* row = solved + i * batch, entry = l + i;
                    T x0 = default, x1 = default, x2 = default, x3 = default;
                    for (double* known = solved; known < row; known += batch, entry += lowerStride)
                    {
                        T factor = *entry;
                        T.Accumulate(ref x0, factor, At(known));
                        T.Accumulate(ref x1, factor, At(known + T.Count));
                        T.Accumulate(ref x2, factor, At(known + 2 * T.Count));
                        T.Accumulate(ref x3, factor, At(known + 3 * T.Count));
                    }
                    Put(row, At(row) - x0);
                    Put(row + T.Count, At(row + T.Count) - x1);
                    Put(row + 2 * T.Count, At(row + 2 * T.Count) - x2);
                    Put(row + 3 * T.Count, At(row + 3 * T.Count) - x3);
                }
                Transpose(solved, batch, count, size, b + start * stride, stride);
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    public override void Reflect(ReadOnlySpan<double> v, double tau, Matrix matrix)
    {
        Shape.Require(v.Length == matrix.Rows);
        nint stride = matrix.Stride, last = v.Length - T.Count;
        int column = 0;
        fixed (double* u = v, a = matrix)
        {
            // Four columns share each load of v, and are still in the first cache when they are updated.
            for (; last >= 0 && column <= matrix.Columns - 4; column += 4)
            {
                double* a0 = a + column * stride, a1 = a0 + stride, a2 = a1 + stride, a3 = a2 + stride;
                T end = At(u + last), x = TailMask(v.Length) & end;
                T w0 = x * At(a0 + last), w1 = x * At(a1 + last), w2 = x * At(a2 + last), w3 = x * At(a3 + last);
                for (nint i = 0; i <= last; i += T.Count)
                {
                    x = At(u + i);
                    T.Accumulate(ref w0, x, At(a0 + i));
                    T.Accumulate(ref w1, x, At(a1 + i));
                    T.Accumulate(ref w2, x, At(a2 + i));
                    T.Accumulate(ref w3, x, At(a3 + i));
                }
                w0 = -tau * T.Sum(w0);
                w1 = -tau * T.Sum(w1);
                w2 = -tau * T.Sum(w2);
                w3 = -tau * T.Sum(w3);
                T tail0 = T.Fma(end, w0, At(a0 + last)), tail1 = T.Fma(end, w1, At(a1 + last));
                T tail2 = T.Fma(end, w2, At(a2 + last)), tail3 = T.Fma(end, w3, At(a3 + last));
                for (nint i = 0; i < last; i += T.Count)
                {
                    x = At(u + i);
                    Put(a0 + i, T.Fma(x, w0, At(a0 + i)));
                    Put(a1 + i, T.Fma(x, w1, At(a1 + i)));
                    Put(a2 + i, T.Fma(x, w2, At(a2 + i)));
                    Put(a3 + i, T.Fma(x, w3, At(a3 + i)));
                }
                Put(a0 + last, tail0);
                Put(a1 + last, tail1);
                Put(a2 + last, tail2);
                Put(a3 + last, tail3);
            }
        }
        for (; column < matrix.Columns; column++)
        {
            Span<double> target = matrix.Column(column);
            Axpy(-tau * Dot(v, target), v, target);
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void Transpose(double* source, nint sourceStride, nint rows, nint columns, double* target, nint targetStride)
    {
        nint column = 0;
        for (; column <= columns - 4; column += 4)
        {
            double* s0 = source + column * sourceStride, s1 = s0 + sourceStride, s2 = s1 + sourceStride, s3 = s2 + sourceStride;
            double* to = target + column;
            for (nint row = 0; row < rows; row++, to += targetStride)
            {
                to[0] = s0[row];
                to[1] = s1[row];
                to[2] = s2[row];
                to[3] = s3[row];
            }
        }
        for (; column < columns; column++)
        {
            for (nint row = 0; row < rows; row++)
            {
                target[row * targetStride + column] = source[column * sourceStride + row];
            }
        }
    }
}
