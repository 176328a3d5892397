using System.Runtime.InteropServices;

namespace Sweep.Benchmarks;

/// <summary>The peer: OpenBLAS and its LAPACK, from Debian's libopenblas0. Matrices are packed column by column.</summary>
internal static partial class OpenBlas
{
    private const string Library = "libopenblas.so.0";
    private static readonly double[] Work = new double[1 << 20];

    /// <summary>Loads the library on one thread and returns its description, or null if it is not installed.</summary>
    public static string? Load()
    {
        if (!NativeLibrary.TryLoad(Library, out _))
        {
            return null;
        }
        SetThreads(1);
        return Marshal.PtrToStringUTF8(Configuration());
    }

    public static void Multiply(double[] left, double[] right, double[] result, int n) =>
        Gemm((byte)'N', (byte)'N', n, n, n, 1, left, n, right, n, 0, result, n);

    public static void FactorLu(double[] matrix, int n)
    {
        Getrf(n, n, matrix, n, new int[n], out int status);
        Check(status);
    }

    /// <summary>Real and imaginary parts alternate in the matrix.</summary>
    public static void FactorComplexLu(double[] matrix, int n)
    {
        ComplexGetrf(n, n, matrix, n, new int[n], out int status);
        Check(status);
    }

    public static void FactorQr(double[] matrix, int n)
    {
        Geqrf(n, n, matrix, n, new double[n], Work, Work.Length, out int status);
        Check(status);
    }

    /// <summary>Overwrites the start of the right side with the least-squares solution.</summary>
    public static void SolveLeastSquares(double[] matrix, int rows, int columns, double[] rightSide, double rankTolerance)
    {
        Gelsy(rows, columns, 1, matrix, rows, rightSide, rows, new int[columns], rankTolerance, out _, Work, Work.Length,
            out int status);
        Check(status);
    }

    private static void Check(int status)
    {
        if (status != 0)
        {
            throw new InvalidOperationException($"LAPACK returned status {status}.");
        }
    }

    [LibraryImport(Library, EntryPoint = "openblas_set_num_threads")]
    private static partial void SetThreads(int count);

    [LibraryImport(Library, EntryPoint = "openblas_get_config")]
    private static partial nint Configuration();

    [LibraryImport(Library, EntryPoint = "dgemm_")]
    private static partial void Gemm(
        in byte transposeA, in byte transposeB, in int m, in int n, in int k, in double alpha, double[] a, in int lda,
        double[] b, in int ldb, in double beta, [In, Out] double[] c, in int ldc);

    [LibraryImport(Library, EntryPoint = "dgetrf_")]
    private static partial void Getrf(in int m, in int n, [In, Out] double[] a, in int lda, [Out] int[] pivots, out int status);

    [LibraryImport(Library, EntryPoint = "zgetrf_")]
    private static partial void ComplexGetrf(in int m, in int n, [In, Out] double[] a, in int lda, [Out] int[] pivots, out int status);

    [LibraryImport(Library, EntryPoint = "dgeqrf_")]
    private static partial void Geqrf(
        in int m, in int n, [In, Out] double[] a, in int lda, [Out] double[] taus, [Out] double[] work, in int workLength,
        out int status);

    [LibraryImport(Library, EntryPoint = "dgelsy_")]
    private static partial void Gelsy(
        in int m, in int n, in int rightSides, [In, Out] double[] a, in int lda, [In, Out] double[] b, in int ldb,
        [In, Out] int[] order, in double tolerance, out int rank, [Out] double[] work, in int workLength, out int status);
}
