using CsCheck;
using Dense = MathNet.Numerics.LinearAlgebra.Matrix<double>;

namespace Sweep.Numerics.Tests;

/// <summary>Awkward sizes, views and widths, and the bridge to MathNet.</summary>
public static class Samples
{
    /// <summary>Zero, one, primes, and both sides of every vector, tile and panel edge.</summary>
    public static readonly int[] Sizes =
        [0, 1, 2, 3, 4, 5, 7, 8, 9, 11, 12, 13, 17, 23, 24, 25, 31, 33, 47, 48, 49, 63, 64, 65, 89, 97, 119, 121];

    public static readonly Gen<int> Size = Gen.Int[0, Sizes.Length - 1].Select(index => Sizes[index]);

    public static TheoryData<int> Widths => [1, 2, 4, 8];

    public static Workspace WorkspaceWith(int lanes) => new() { Kernels = Kernels.WithLanes(lanes) };

    /// <summary>Checks a property on the same cases in every run. CsCheck's own seed would fix only the first.</summary>
    public static void ForAll<T>(this Gen<T> generator, int count, Action<T> property)
    {
        for (uint run = 1; run <= count; run++)
        {
            generator.Sample(property, seed: new PCG(run, run * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    }

    public static double[] Entries(int length, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, length).Select(_ => 2 * random.NextDouble() - 1)];
    }

    public static Dense RandomMatrix(int rows, int columns, int seed) =>
        Dense.Build.Dense(rows, columns, Entries(rows * columns, seed));

    /// <summary>The fundamental solutions of Laplace's equation from one circle, at points on the unit circle.</summary>
    public static Dense FundamentalSolutions(int rows, int columns, double radius) => Dense.Build.Dense(rows, columns,
        (i, j) => 0.5 * Math.Log(1 + radius * radius - 2 * radius * double.CosPi(2.0 * i / rows - 2.0 * j / columns)));

    public static void AssertClose(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance)
    {
        Assert.Equal(expected.Count(), actual.Count());
        Assert.InRange(expected.Zip(actual, (a, b) => Math.Abs(a - b)).Aggregate(0.0, Math.Max), 0, tolerance);
    }
}

/// <summary>A strided, unaligned view in a sea of NaN, which spoils any result that reads outside and shows any write.</summary>
internal sealed class Island
{
    private readonly double[] sea;

    public Island(Dense source, int margin = 3)
    {
        int stride = source.RowCount + margin;
        sea = new double[stride * (source.ColumnCount + 2) + margin];
        Array.Fill(sea, double.NaN);
        View = new Matrix(sea, stride + margin, source.RowCount, source.ColumnCount, stride);
        new Matrix(source.ToColumnMajorArray(), View.Rows, View.Columns).CopyTo(View);
    }

    public Matrix View { get; }

    /// <summary>The entries, column by column, once it is checked that the sea is untouched.</summary>
    public double[] Entries()
    {
        var entries = new double[View.Rows * View.Columns];
        View.CopyTo(new Matrix(entries, View.Rows, View.Columns));
        Assert.Equal(sea.Length - entries.Length, sea.Count(double.IsNaN));
        return entries;
    }
}
