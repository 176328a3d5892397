using System.Buffers;
using System.Runtime.InteropServices;

namespace Sweep.Numerics;

/// <summary>Pooled scratch memory for one job on one thread. It is cheap to create.</summary>
/// <param name="memoryLimit">The most bytes that the job's matrices and vectors may hold at once.</param>
/// <param name="cancellation">Stops the long computations that use this workspace.</param>
public sealed class Workspace(long memoryLimit = long.MaxValue, CancellationToken cancellation = default) : IDisposable
{
    // Buffers of more doubles than this (16 MiB) go back to the garbage collector: one large job must not swell the pool.
    private const int LargestPooled = 1 << 21;
    private const int CacheLine = 8;

    private readonly List<double[]> buffers = [];
    private bool disposed;

    /// <summary>Stops the long computations that use this workspace.</summary>
    public CancellationToken Cancellation => cancellation;

    /// <summary>The inner loops that factorisations use. Tests choose other vector widths here.</summary>
    internal Kernels Kernels { get; init; } = Kernels.Widest;

    internal long BytesInUse { get; private set; }

    /// <summary>Checks that a matrix of doubles fits beside what is in use. A solver calls it before it allocates.</summary>
    /// <exception cref="MemoryLimitException">It does not fit.</exception>
    public void Require(long rows, long columns)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(rows);
        ArgumentOutOfRangeException.ThrowIfNegative(columns);
        double elements = (double)rows * columns;
        if (elements * sizeof(double) > (double)memoryLimit - BytesInUse || elements > Array.MaxLength - CacheLine)
        {
            throw Refusal(rows, columns);
        }
    }

    /// <summary>Returns all memory. Nothing that was taken from the workspace may be used afterwards.</summary>
    public void Dispose()
    {
        Release(0, 0);
        disposed = true;
    }

    /// <summary>A matrix of zeros.</summary>
    internal Matrix NewMatrix(int rows, int columns)
    {
        Matrix matrix = NewUninitializedMatrix(rows, columns);
        for (int column = 0; column < columns; column++)
        {
            // The first touch of a gigabyte takes seconds.
            cancellation.ThrowIfCancellationRequested();
            matrix.Column(column).Clear();
        }
        return matrix;
    }

    /// <summary>A matrix whose every entry the caller will write.</summary>
    internal Matrix NewUninitializedMatrix(int rows, int columns)
    {
        Require(rows, columns);

        // Columns start on a cache line, an odd number of lines apart, so that a row spreads over all the cache's sets.
        long padded = (((long)rows + CacheLine - 1) / CacheLine | 1) * CacheLine;
        int stride = rows >= 64 && padded * Math.Max(columns, 1) <= Array.MaxLength - CacheLine ? (int)padded : rows;
        var (buffer, offset) = Take(stride * columns, (long)rows * columns);
        return new Matrix(buffer, offset, rows, columns, stride);
    }

    /// <summary>A vector of zeros.</summary>
    internal Memory<double> NewVector(int length)
    {
        Memory<double> vector = NewUninitializedVector(length);
        vector.Span.Clear();
        return vector;
    }

    /// <summary>A vector whose every entry the caller will write.</summary>
    internal Memory<double> NewUninitializedVector(int length)
    {
        Require(length, 1);
        var (buffer, offset) = Take(length, length);
        return buffer.AsMemory(offset, length);
    }

    /// <summary>Disposing the scope returns what was taken since it began, factorisations included.</summary>
    internal Mark Scope() => new(this, buffers.Count, BytesInUse);

    private static string Describe(double bytes) => bytes switch
    {
        >= 1L << 30 => $"{bytes:N0} bytes ({bytes / (1L << 30):N1} GiB)",
        >= 1L << 20 => $"{bytes:N0} bytes ({bytes / (1L << 20):N1} MiB)",
        _ => $"{bytes:N0} bytes",
    };

    private MemoryLimitException Refusal(long rows, long columns)
    {
        double bytes = (double)rows * columns * sizeof(double);
        string inUse = BytesInUse > 0 ? $" beside the {Describe(BytesInUse)} in use" : "";
        string reason = bytes > (double)memoryLimit - BytesInUse && memoryLimit < long.MaxValue
            ? $"{inUse}, but the memory limit is {Describe(memoryLimit)}. Use fewer points or raise the limit."
            : $", but the limit for one matrix is {Describe((double)Array.MaxLength * sizeof(double))}. Use fewer points.";
        return new MemoryLimitException($"A {rows} x {columns} matrix needs {Describe(bytes)}{reason}", bytes + BytesInUse);
    }

    private (double[] Buffer, int Offset) Take(int length, long elements)
    {
        ObjectDisposedException.ThrowIf(disposed, this);
        int size = length + CacheLine - 1;
        double[] buffer = size <= LargestPooled
            ? ArrayPool<double>.Shared.Rent(size)
            : GC.AllocateUninitializedArray<double>(size);
        buffers.Add(buffer);
        BytesInUse += elements * sizeof(double);

        // The collector may move a small buffer off its cache line. That costs a little speed and changes no result.
        long address = Marshal.UnsafeAddrOfPinnedArrayElement(buffer, 0);
        return (buffer, (int)(-(address / sizeof(double)) & (CacheLine - 1)));
    }

    private void Release(int count, long bytes)
    {
        while (buffers.Count > count)
        {
            if (buffers[^1].Length <= LargestPooled)
            {
                ArrayPool<double>.Shared.Return(buffers[^1]);
            }
            buffers.RemoveAt(buffers.Count - 1);
        }
        BytesInUse = Math.Min(BytesInUse, bytes);
    }

    /// <summary>The start of a <see cref="Scope"/>.</summary>
    internal readonly struct Mark(Workspace workspace, int count, long bytes) : IDisposable
    {
        public void Dispose() => workspace.Release(count, bytes);
    }
}
