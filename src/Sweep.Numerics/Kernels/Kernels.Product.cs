using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace Sweep.Numerics;

// The matrix product, after Goto and van de Geijn, "Anatomy of High-Performance Matrix Multiplication". A block of the left
// factor is packed to stay in the second cache, and a tile of the result is summed in registers. The right factor is not
// packed: its columns are already in the order in which a tile reads them.
internal sealed unsafe partial class Kernels<T>
{
    private const int Depth = 256, TilesInBlock = 10;

    private static int Height
    {
        [MethodImpl(Compile.Inline)]
        get => 3 * T.Count;
    }

    // 3 x 8 sums need 32 registers, and 3 x 4 need 16.
    private static int Width
    {
        [MethodImpl(Compile.Inline)]
        get => T.Count == 8 || AdvSimd.Arm64.IsSupported ? 8 : 4;
    }

    [MethodImpl(Compile.Hot)]
    public override void AddProduct(
        double factor, Matrix left, bool transposed, Matrix right, Matrix result, Workspace workspace)
    {
        int rows = result.Rows, inner = right.Rows;
        Shape.Require(right.Columns == result.Columns);
        Shape.Require(transposed ? left.Columns == rows && left.Rows == inner : left.Rows == rows && left.Columns == inner);
        if (rows == 0 || inner == 0 || result.Columns == 0)
        {
            return;
        }
        int depth = EvenShare(inner, Depth);
        int height = Height * EvenShare((rows + Height - 1) / Height, TilesInBlock * Depth / Math.Max(depth, 64));
        using var scope = workspace.Scope();
        fixed (double* a = left, packed = workspace.NewUninitializedVector(height * depth + Height * Width).Span)
        {
            for (int k = 0; k < inner; k += depth)
            {
                for (int row = 0; row < rows; row += height)
                {
                    workspace.Cancellation.ThrowIfCancellationRequested();
                    int blockRows = Math.Min(height, rows - row), blockDepth = Math.Min(depth, inner - k);
                    if (transposed)
                    {
                        PackTransposed(a + row * left.Stride + k, left.Stride, blockRows, blockDepth, packed);
                    }
                    else
                    {
                        Pack(a + k * left.Stride + row, left.Stride, blockRows, blockDepth, packed);
                    }
                    AddBlock(
                        factor,
                        packed,
                        right.Block(k, 0, blockDepth, right.Columns),
                        result.Block(row, 0, blockRows, result.Columns),
                        packed + height * depth);
                }
            }
        }
    }

    /// <summary>The size of the fewest equal shares, none above the limit, that cover a total.</summary>
    [MethodImpl(Compile.Inline)]
    private static int EvenShare(int total, int limit) => (total - 1) / ((total - 1) / limit + 1) + 1;

    /// <summary>Copies a block into strips of a tile's height, each stored column by column and padded with zeros.</summary>
    [MethodImpl(Compile.Hot)]
    private static void Pack(double* source, nint stride, nint rows, nint depth, double* packed)
    {
        for (nint k = 0; k < depth; k++, source += stride)
        {
            double* target = packed + k * Height;
            nint row = 0;
            for (; row <= rows - Height; row += Height, target += depth * Height)
            {
                Put(target, At(source + row));
                Put(target + T.Count, At(source + row + T.Count));
                Put(target + 2 * T.Count, At(source + row + 2 * T.Count));
            }
            if (row < rows)
            {
                Unsafe.InitBlockUnaligned(target, 0, (uint)Height * sizeof(double));
                for (; row < rows; row++)
                {
                    *target++ = source[row];
                }
            }
        }
    }

    /// <summary>As <see cref="Pack"/>, from the transpose. The padding repeats the last row.</summary>
    [MethodImpl(Compile.Hot)]
    private static void PackTransposed(double* source, nint stride, int rows, nint depth, double* packed)
    {
        for (int strip = 0; strip < rows; strip += Height, packed += depth * Height)
        {
            for (int row = 0; row < Height; row += 3)
            {
                double* first = source + Math.Min(strip + row, rows - 1) * stride;
                double* second = source + Math.Min(strip + row + 1, rows - 1) * stride;
                double* third = source + Math.Min(strip + row + 2, rows - 1) * stride;
                double* target = packed + row;
                for (nint k = 0; k < depth; k++, target += Height)
                {
                    target[0] = first[k];
                    target[1] = second[k];
                    target[2] = third[k];
                }
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private static void AddBlock(double factor, double* packed, Matrix right, Matrix result, double* spare)
    {
        nint depth = right.Rows, stride = result.Stride;
        fixed (double* b = right, c = result)
        {
            for (int column = 0; column < result.Columns; column += Width)
            {
                int columns = Math.Min(Width, result.Columns - column);
                for (int row = 0; row < result.Rows; row += Height)
                {
                    int rows = Math.Min(Height, result.Rows - row);
                    double* strip = packed + row * depth, panel = b + column * right.Stride, tile = c + column * stride + row;
                    if (rows == Height && columns == Width)
                    {
                        AddTile(factor, strip, panel, right.Stride, Width - 1, depth, tile, stride);
                        continue;
                    }

                    // A tile that hangs over the edge is summed in spare memory.
                    new Span<double>(spare, Height * Width).Clear();
                    AddTile(factor, strip, panel, right.Stride, columns - 1, depth, spare, Height);
                    for (int j = 0; j < columns; j++, tile += stride)
                    {
                        for (int i = 0; i < rows; i++)
                        {
                            tile[i] += spare[j * Height + i];
                        }
                    }
                }
            }
        }
    }

    /// <summary>Adds a packed strip times a few columns to a tile. Columns past the last repeat it.</summary>
    [MethodImpl(Compile.Hot)]
    private static void AddTile(double factor, double* a, double* b0, nint step, int last, nint depth, double* c, nint stride)
    {
        double* b1 = last > 0 ? b0 + step : b0, b2 = last > 1 ? b1 + step : b1, b3 = last > 2 ? b2 + step : b2;
        double* b4 = last > 3 ? b3 + step : b3, b5 = last > 4 ? b4 + step : b4;
        double* b6 = last > 5 ? b5 + step : b5, b7 = last > 6 ? b6 + step : b6;
        if (Sse.IsSupported)
        {
            for (double* column = c, end = c + Width * stride; column < end; column += stride)
            {
                Sse.Prefetch0(column);
                Sse.Prefetch0(column + Height / 3);
                Sse.Prefetch0(column + 2 * Height / 3);
                Sse.Prefetch0(column + Height - 1);
            }
        }

        // In memory, the factor leaves every register to the loop.
        double* saved = stackalloc double[1];
        *saved = factor;
        Sums s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default, s6 = default, s7 = default;
        for (nint k = 0; k < depth; k++, a += Height)
        {
            T top = At(a), middle = At(a + T.Count), bottom = At(a + 2 * T.Count);
            s0.Add(top, middle, bottom, b0[k]);
            s1.Add(top, middle, bottom, b1[k]);
            s2.Add(top, middle, bottom, b2[k]);
            s3.Add(top, middle, bottom, b3[k]);
            if (Width == 8)
            {
                s4.Add(top, middle, bottom, b4[k]);
                s5.Add(top, middle, bottom, b5[k]);
                s6.Add(top, middle, bottom, b6[k]);
                s7.Add(top, middle, bottom, b7[k]);
            }
        }
        T wide = *saved;
        s0.AddTo(c, wide);
        s1.AddTo(c + stride, wide);
        s2.AddTo(c + 2 * stride, wide);
        s3.AddTo(c + 3 * stride, wide);
        if (Width == 8)
        {
            s4.AddTo(c + 4 * stride, wide);
            s5.AddTo(c + 5 * stride, wide);
            s6.AddTo(c + 6 * stride, wide);
            s7.AddTo(c + 7 * stride, wide);
        }
    }

    /// <summary>One column of a tile, in three registers.</summary>
    private struct Sums
    {
        private T first, second, third;

        [MethodImpl(Compile.Inline)]
        public void Add(T top, T middle, T bottom, T factor)
        {
            T.Accumulate(ref first, top, factor);
            T.Accumulate(ref second, middle, factor);
            T.Accumulate(ref third, bottom, factor);
        }

        [MethodImpl(Compile.Inline)]
        public readonly void AddTo(double* column, T factor)
        {
            Put(column, T.Fma(first, factor, At(column)));
            Put(column + T.Count, T.Fma(second, factor, At(column + T.Count)));
            Put(column + 2 * T.Count, T.Fma(third, factor, At(column + 2 * T.Count)));
        }
    }
}
